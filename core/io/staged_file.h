#pragma once

#include <filesystem>

namespace sordino {

enum class IfExists { Refuse, Replace };

/// A file that is written beside its target and takes the target's name only on commit().
/// Until then the target is untouched, and destroying this leaves nothing behind.
class StagedFile {
public:
    /// Throws at once if the target cannot be written, so that no work is wasted.
    StagedFile(std::filesystem::path target, IfExists ifExists);
    ~StagedFile();
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;

    int descriptor() const { return descriptor_; }
    void commit();

    /// Throws the Error for a failed write.
    [[noreturn]] void fail(const std::string& reason) const;

private:
    void checkTarget() const;

    std::filesystem::path target_;
    std::filesystem::path destination_; // the target with links followed
    IfExists ifExists_;
    std::filesystem::path staged_;
    int descriptor_ = -1;
};

/// All at once, through a StagedFile.
void writeFile(const std::filesystem::path& path, std::string_view bytes, IfExists ifExists);

} // namespace sordino
