#pragma once

#include "core/base/system/file.h"

#include <stop_token>

namespace sordino {

enum class IfExists { Refuse, Replace };

/// A file that is written beside its target and takes the target's name only on commit().
/// Until then the target is untouched, and destroying this leaves nothing behind. Nor does a kill, on file
/// systems that have nameless files. A target of kStandardOutput gets the bytes on commit().
class StagedFile {
public:
    /// Throws at once if the target cannot be written, so that no work is wasted.
    StagedFile(std::filesystem::path target, IfExists ifExists);
    ~StagedFile();
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;

    const File& file() const { return file_; }
    /// Opens what has been written, until commit().
    std::filesystem::path pathSoFar() const;
    std::int64_t size() const { return file_.stamp().size; }

    void writeAt(std::int64_t offset, std::string_view bytes) const;
    /// At the first even offset past the end, as chunks are. Returns the new size.
    std::int64_t appendAligned(std::string_view bytes) const;
    void cutOffAt(std::int64_t size) const;

    /// Has the disk begin on what is there, so that commit() need not wait for all of it. Cheap to call
    /// often.
    void startWritingBack();
    /// See File::closeAndReplace().
    void commit(const std::stop_token& stop = {});

    /// Throws the Error for a failed write.
    [[noreturn]] void fail(const std::string& reason) const;

private:
    void checkTarget() const;
    void require(std::error_code error) const;
    std::filesystem::path hiddenName() const;

    std::filesystem::path target_;
    std::filesystem::path destination_; // the target with links followed
    IfExists ifExists_;
    std::filesystem::path staged_; // empty while the file has no name
    File file_;
    std::int64_t writtenBack_ = 0;
};

/// Makes the folder if it is not there, and returns it. Throws an Error if it cannot.
std::filesystem::path madeFolder(const std::filesystem::path& folder);

/// All at once, through a StagedFile.
void writeFile(const std::filesystem::path& path, std::string_view bytes, IfExists ifExists);

} // namespace sordino
