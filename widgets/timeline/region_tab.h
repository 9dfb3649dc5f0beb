#pragma once

#include "widgets/timeline/time_axis.h"

#include <QRect>

namespace sordino {

/// The label at the top of a noise region: the handle that moves it, with a button that removes it.
struct RegionTab {
    static constexpr int kHeight = 18;

    QRect whole;
    /// Empty if the region is too narrow for one.
    QRect closeButton;

    RegionTab(FrameRange region, const TimeAxis& axis)
        : whole(QPoint(std::max(axis.pixelOf(region.start), TimeAxis::kLeftMargin), 0),
                QPoint(std::min(axis.pixelOf(region.end), axis.right()) - 1, kHeight - 1))
    {
        if (whole.width() >= 3 * kHeight + 4) {
            closeButton = {whole.right() + 1 - kHeight, 0, kHeight, kHeight};
        }
    }
};

} // namespace sordino
