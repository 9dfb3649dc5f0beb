#include "core/base/system/staged_file.h"

#include "core/base/file_name.h"
#include "core/base/message.h"
#include "core/base/system/standard_streams.h"
#include "core/base/system/user_folder.h"

namespace sordino {
namespace {

/// Where writing to `path` would put a file: also through a link whose target does not exist yet.
std::filesystem::path withLinksFollowed(std::filesystem::path path, std::error_code& error)
{
    constexpr int kMostLinks = 40;
    for (int links = 0; links < kMostLinks; ++links) {
        path = weakly_canonical(absolute(path, error), error);
        if (std::error_code ignored; error || !is_symlink(path, ignored)) {
            return path;
        }
        path = path.parent_path() / read_symlink(path, error);
    }
    error = std::make_error_code(std::errc::too_many_symbolic_link_levels);
    return path;
}

} // namespace

StagedFile::StagedFile(std::filesystem::path target, IfExists ifExists)
    : target_(std::move(target)), ifExists_(ifExists)
{
    std::error_code error;
    if (target_ == kStandardOutput) {
        destination_ = madeFolder(userCacheFolder()) / "pipe";
    } else {
        destination_ = withLinksFollowed(target_, error);
        require(error);
        checkTarget();
    }
    file_ = File::nameless(destination_.parent_path());
    if (!file_) {
        staged_ = hiddenName();
        file_ = File::create(staged_, error);
        require(error);
    }
}

StagedFile::~StagedFile()
{
    file_ = File();
    if (std::error_code ignored; !staged_.empty()) {
        remove(staged_, ignored);
    }
}

std::filesystem::path StagedFile::pathSoFar() const
{
    return staged_.empty() ? file_.pathWhileNameless() : staged_;
}

void StagedFile::writeAt(std::int64_t offset, std::string_view bytes) const
{
    require(file_.write(offset, bytes));
}

std::int64_t StagedFile::appendAligned(std::string_view bytes) const
{
    writeAt(size() + size() % 2, bytes);
    return size();
}

void StagedFile::cutOffAt(std::int64_t size) const
{
    require(file_.resize(size));
}

void StagedFile::startWritingBack()
{
    constexpr std::int64_t kStepBytes = 4 << 20;
    for (const std::int64_t end = size(); writtenBack_ + kStepBytes <= end; writtenBack_ += kStepBytes) {
        file_.startWritingBack(writtenBack_, kStepBytes);
    }
}

void StagedFile::commit(const std::stop_token& stop)
{
    if (target_ == kStandardOutput) {
        return sendToStandardOutput(file_, stop);
    }
    checkTarget();
    // Without the sync, a power cut could leave the new name on an empty file.
    require(file_.sync());
    if (staged_.empty()) {
        staged_ = hiddenName();
        require(file_.giveName(staged_));
    }
    require(file_.closeAndReplace(staged_, destination_));
    staged_.clear();
}

void StagedFile::fail(const std::string& reason) const
{
    throw Error(MessageId::TargetUnwritable, {target_.string(), reason});
}

void StagedFile::require(std::error_code error) const
{
    if (error) {
        fail(error.message());
    }
}

void StagedFile::checkTarget() const
{
    std::error_code error;
    const auto status = std::filesystem::status(destination_, error);
    if (exists(status) && !is_regular_file(status)) {
        throw Error(MessageId::NotAFile, {target_.string()});
    }
    if (exists(status) && ifExists_ == IfExists::Refuse) {
        throw Error(MessageId::TargetExists, {target_.string()});
    }
    // Renaming would get past a file's write protection.
    require(writeRefusal(destination_));
}

std::filesystem::path StagedFile::hiddenName() const
{
    return destination_.parent_path() / uniqueName(".sordino-").append(".part");
}

std::filesystem::path madeFolder(const std::filesystem::path& folder)
{
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw Error(MessageId::TargetUnwritable, {folder.string(), error.message()});
    }
    return folder;
}

void writeFile(const std::filesystem::path& path, std::string_view bytes, IfExists ifExists)
{
    StagedFile file(path, ifExists);
    file.writeAt(0, bytes);
    file.commit();
}

} // namespace sordino
