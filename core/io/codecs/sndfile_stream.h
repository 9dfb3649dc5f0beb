#pragma once

#include "core/base/system/file.h"

#include <sndfile.h>

namespace sordino {

/// Lets libsndfile either read or write a File, from a position of its own. Both must outlive the SNDFILE.
/// libsndfile moves 8 kB at a time, which is slow on Windows, so this gathers them.
class SndfileStream {
public:
    explicit SndfileStream(const File& file) : file_(file) {}

    /// Null if that fails.
    SNDFILE* open(int mode, SF_INFO& header);
    /// Writes what has been gathered. Call it after sf_close().
    void flush();
    /// Of the first read or write that failed, which libsndfile cannot know.
    std::error_code error() const { return error_; }

private:
    sf_count_t size();
    sf_count_t read(std::span<char> bytes);
    sf_count_t write(std::string_view bytes);

    const File& file_;
    sf_count_t position_ = 0;
    std::error_code error_;
    /// Both start at `gatheredAt_`.
    std::string readAhead_;
    std::string unwritten_;
    sf_count_t gatheredAt_ = 0;
};

} // namespace sordino
