#include "core/document/journal.h"

#include "core/base/system/staged_file.h"
#include "core/document/revision.h"

namespace sordino {
namespace {

constexpr std::string_view kJournalPrefix = "unsaved-work-";
constexpr const char* kJournalProjectName = "recovered.sordino";
constexpr const char* kTakeName = "take.au";
constexpr const char* kSubjectName = "subject";

} // namespace

std::vector<std::shared_ptr<Journal>> Journal::abandonedIn(const std::filesystem::path& root)
{
    std::multimap<std::filesystem::file_time_type, std::shared_ptr<Journal>, std::greater<>> byTime;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(root, error)) {
        auto journal = std::make_shared<Journal>(root);
        journal->lock_ = isJournalFolder(entry.path()) ? FolderLock::tryOn(entry.path()) : nullptr;
        if (!journal->lock_) {
            continue;
        }
        if (const auto time = last_write_time(journal->takePath().value_or(journal->projectPath()), error);
            !error) {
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
    if (!lock_) {
        lock_ = FolderLock::onNewFolder(madeFolder(root_), kJournalPrefix);
    }
    writeFile(lock_->folder() / kSubjectName, project.revision->source->file.path().filename().string(),
              IfExists::Replace);
    saveProject(lock_->folder() / kJournalProjectName, project, job);
}

std::filesystem::path Journal::keepTake(const std::string& name)
{
    const std::scoped_lock lock(mutex_);
    lock_ = FolderLock::onNewFolder(madeFolder(root_), kJournalPrefix);
    writeFile(lock_->folder() / kSubjectName, name, IfExists::Replace);
    return lock_->folder() / kTakeName;
}

std::optional<std::filesystem::path> Journal::takePath() const
{
    constexpr std::uintmax_t kHeaderAndOneFrame = 128;
    const std::filesystem::path path = projectPath().replace_filename(kTakeName);
    std::error_code missing;
    const bool hasSound = path.has_parent_path() && file_size(path, missing) > kHeaderAndOneFrame && !missing;
    return hasSound ? std::optional(path) : std::nullopt;
}

Recording Journal::loadTake(const BlockStore& store, const Job& job) const
{
    Recording take = loadRecording(projectPath().replace_filename(kTakeName), store, job);
    take.file = SourceFile(std::filesystem::path(subject()));
    take.isTake = true;
    return take;
}

void Journal::clear()
{
    const std::scoped_lock lock(mutex_);
    if (std::error_code ignored; lock_) {
        remove(lock_->folder() / kJournalProjectName, ignored);
        remove_all(lock_->folder(), ignored);
        lock_.reset();
    }
}

std::filesystem::path Journal::projectPath() const
{
    const std::scoped_lock lock(mutex_);
    return (lock_ ? lock_->folder() : "") / kJournalProjectName;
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

bool Journal::isJournalFolder(const std::filesystem::path& folder)
{
    return folder.filename().string().starts_with(kJournalPrefix);
}

} // namespace sordino
