#include "core/io/staged_file.h"

#include "core/message.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>

namespace sordino {

StagedFile::StagedFile(std::filesystem::path target, IfExists ifExists)
    : target_(std::move(target)), ifExists_(ifExists)
{
    std::error_code error;
    destination_ = std::filesystem::weakly_canonical(std::filesystem::absolute(target_, error), error);
    if (error) {
        fail(error.message());
    }
    checkTarget();

    static std::atomic<int> serial = 0;
    do {
        staged_ = destination_.parent_path() /
                  (".sordino-" + std::to_string(getpid()) + "-" + std::to_string(serial++) + ".part");
        descriptor_ = open(staged_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor_ < 0 && errno == EEXIST);
    if (descriptor_ < 0) {
        fail(systemReason(errno));
    }
}

StagedFile::~StagedFile()
{
    close(descriptor_);
    if (!staged_.empty()) {
        unlink(staged_.c_str());
    }
}

void StagedFile::commit()
{
    checkTarget();
    struct stat old {};
    if (stat(destination_.c_str(), &old) == 0) {
        fchmod(descriptor_, old.st_mode & ACCESSPERMS);
    }
    // Without the sync, a power cut could leave the new name on an empty file.
    if (fdatasync(descriptor_) != 0 || rename(staged_.c_str(), destination_.c_str()) != 0) {
        fail(systemReason(errno));
    }
    staged_.clear();
}

void StagedFile::fail(const std::string& reason) const
{
    throw Error(MessageId::TargetUnwritable, {target_.string(), reason});
}

void StagedFile::checkTarget() const
{
    std::error_code error;
    const auto status = std::filesystem::status(destination_, error);
    if (!exists(status)) {
        return;
    }
    if (!is_regular_file(status)) {
        throw Error(MessageId::NotAFile, {target_.string()});
    }
    if (ifExists_ == IfExists::Refuse) {
        throw Error(MessageId::TargetExists, {target_.string()});
    }
    // Renaming would get past a file's write protection.
    if (access(destination_.c_str(), W_OK) != 0) {
        fail(systemReason(errno));
    }
}

void writeFile(const std::filesystem::path& path, std::string_view bytes, IfExists ifExists)
{
    StagedFile file(path, ifExists);
    while (!bytes.empty()) {
        const ssize_t written = write(file.descriptor(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            file.fail(systemReason(errno));
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    file.commit();
}

} // namespace sordino
