#pragma once

#include "core/base/system/file.h"

#include <sndfile.h>

namespace sordino {

/// Lets libsndfile read or write a File, from a position of its own. Both must outlive the SNDFILE.
class SndfileStream {
public:
    explicit SndfileStream(const File& file) : file_(file) {}

    /// Null if that fails.
    SNDFILE* open(int mode, SF_INFO& header);
    /// Of the first read or write that failed, which libsndfile cannot know.
    std::error_code error() const { return error_; }

private:
    const File& file_;
    sf_count_t position_ = 0;
    std::error_code error_;
};

} // namespace sordino
