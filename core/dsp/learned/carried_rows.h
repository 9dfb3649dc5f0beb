#pragma once

#include "core/dsp/rows.h"

namespace sordino::learned {

/// Lets a network go on where its last run ended. Wherever it looks back in time, this holds the last rows
/// that passed there. Every run must call join() at the same points, in the same order.
class CarriedRows {
public:
    /// If the run does not go on from the last, its first frames have nothing before them.
    void startRun(bool goesOn)
    {
        goesOn_ = goesOn;
        point_ = 0;
    }

    /// Puts the rows that were kept at this point before `rows`, and keeps the last `count` for the next run.
    void join(Rows& rows, FrameIndex count)
    {
        kept_.resize(std::max(kept_.size(), point_ + 1));
        Rows& kept = kept_[point_++];
        if (goesOn_) {
            rows.prepend(kept);
        }
        kept.assign(rows, {rows.frames().end - count, rows.frames().end});
    }

private:
    std::vector<Rows> kept_;
    std::size_t point_ = 0;
    bool goesOn_ = false;
};

} // namespace sordino::learned
