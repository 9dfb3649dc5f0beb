#pragma once

#include "core/audio/frame_range.h"

namespace sordino {

/// Maps frames to pixels across a widget. Ruler, overview and lanes share its margins, and so line up.
struct TimeAxis {
    /// Room for a lane's labels.
    static constexpr int kLeftMargin = 44;
    static constexpr int kRightMargin = 8;

    FrameRange visible;
    int widgetWidth;

    int width() const { return std::max(widgetWidth - kLeftMargin - kRightMargin, 1); }
    int right() const { return kLeftMargin + width(); }
    double framesPerPixel() const
    {
        return static_cast<double>(std::max<Frames>(visible.length(), 1)) / width();
    }
    double xOf(Frames position) const
    {
        return kLeftMargin + static_cast<double>(position - visible.start) / framesPerPixel();
    }
    Frames frameAt(double x) const
    {
        return visible.start + std::llround((x - kLeftMargin) * framesPerPixel());
    }

    /// A whole pixel, held near enough to the widget for a painter's integers.
    int pixelOf(Frames position) const
    {
        return static_cast<int>(std::lround(std::clamp(xOf(position), -100.0, widgetWidth + 100.0)));
    }

    /// The visible frames, widened to whole columns of one grid, so that a picture does not shimmer as it
    /// scrolls.
    FrameRange onGrid(Frames framesPerColumn) const
    {
        return {floorDivide(visible.start, framesPerColumn) * framesPerColumn,
                (ceilDivide(visible.end, framesPerColumn) + 1) * framesPerColumn};
    }
};

} // namespace sordino
