#include "core/io/video/video.h"

namespace sordino {

Video Video::forSound(double startSeconds, std::optional<double> endSeconds, int sourceRate,
                      int newRate) const
{
    const auto soundTimeOf = [=](const TimeAnchor& anchor) { return secondsIn(anchor.frame, sourceRate); };
    const auto anchorAfter = [&](double seconds) {
        return std::ranges::upper_bound(timing, seconds, {}, soundTimeOf);
    };
    const auto clockAt = [&](double seconds) {
        const TimeAnchor& anchor = anchorAfter(seconds)[-1];
        return anchor.seconds + seconds - soundTimeOf(anchor);
    };
    Video part = *this;
    const double origin = startSeconds > 0 ? clockAt(startSeconds) : 0;
    if (startSeconds > 0 || endSeconds) {
        part.shown = ShownSpan{origin, endSeconds ? clockAt(*endSeconds) : ShownSpan().endSeconds};
    }
    part.timing = {{0, clockAt(startSeconds) - origin}};
    for (auto anchor = anchorAfter(startSeconds); anchor != timing.end(); ++anchor) {
        part.timing.push_back(
            {framesIn(soundTimeOf(*anchor) - startSeconds, newRate), anchor->seconds - origin});
    }
    return part;
}

} // namespace sordino
