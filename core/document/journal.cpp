#include "core/document/journal.h"

#include "core/document/revision.h"
#include "core/io/staged_file.h"
#include "core/io/user_folder.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <utility>

namespace sordino {
namespace {

constexpr std::string_view kJournalPrefix = "unsaved-work-";
constexpr const char* kJournalProjectName = "recovered.sordino";
constexpr const char* kSubjectName = "subject";

} // namespace

Journal::~Journal()
{
    close(lock_);
}

std::vector<std::shared_ptr<Journal>> Journal::abandonedIn(const std::filesystem::path& root)
{
    std::multimap<std::filesystem::file_time_type, std::shared_ptr<Journal>, std::greater<>> byTime;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(root, error)) {
        auto journal = std::make_shared<Journal>(root);
        if (!isJournalFolder(entry.path()) || !journal->tryToLock(entry.path())) {
            continue;
        }
        if (const auto time = last_write_time(journal->projectPath(), error); !error) {
            byTime.emplace(time, std::move(journal));
        } else if (error == std::errc::no_such_file_or_directory) {
            journal->clear();
        }
    }
    std::vector<std::shared_ptr<Journal>> journals;
    std::ranges::transform(byTime, std::back_inserter(journals),
                           [](const auto& each) { return each.second; });
    return journals;
}

void Journal::keep(const Project& project, const Job& job)
{
    const std::scoped_lock lock(mutex_);
    throwIfStopped(job.stop);
    // Another copy that is starting may clear a new folder away before it is locked.
    for (int attempt = 0; folder_.empty(); ++attempt) {
        std::string name = madeFolder(root_) / (std::string(kJournalPrefix) + "XXXXXX");
        if (mkdtemp(name.data()) == nullptr || (!tryToLock(name) && attempt > 2)) {
            throw Error(MessageId::TargetUnwritable, {name, systemReason(errno)});
        }
    }
    writeFile(folder_ / kSubjectName, project.revision->source->file.path().filename().string(),
              IfExists::Replace);
    saveProject(folder_ / kJournalProjectName, project, job);
}

void Journal::clear()
{
    const std::scoped_lock lock(mutex_);
    if (std::error_code ignored; !folder_.empty()) {
        remove(folder_ / kJournalProjectName, ignored);
        remove_all(std::exchange(folder_, {}), ignored);
        close(std::exchange(lock_, -1));
    }
}

std::filesystem::path Journal::projectPath() const
{
    const std::scoped_lock lock(mutex_);
    return folder_ / kJournalProjectName;
}

std::string Journal::subject() const
{
    constexpr std::size_t kLongestName = 255;
    try {
        return InputFile(projectPath().replace_filename(kSubjectName)).bytes(0, kLongestName);
    } catch (const Error&) {
        return {};
    }
}

std::filesystem::path Journal::userRoot()
{
    const std::filesystem::path folder = userFolder("XDG_STATE_HOME", ".local/state");
    return folder.empty() ? "/var/tmp/sordino-" + std::to_string(getuid()) : folder.string();
}

bool Journal::isJournalFolder(const std::filesystem::path& folder)
{
    return folder.filename().string().starts_with(kJournalPrefix);
}

bool Journal::tryToLock(const std::filesystem::path& folder)
{
    const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    if (std::error_code error;
        descriptor < 0 || flock(descriptor, LOCK_EX | LOCK_NB) != 0 || !exists(folder, error)) {
        close(descriptor);
        return false;
    }
    folder_ = folder;
    lock_ = descriptor;
    return true;
}

} // namespace sordino
