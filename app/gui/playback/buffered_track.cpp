#include "app/gui/playback/buffered_track.h"

#include "core/dsp/stereo_fold.h"

#include <optional>

namespace sordino {

BufferedTrack::BufferedTrack(Track track)
    : track_(std::move(track)), pageFrames_(std::max(track_.audio.sampleRate() / kPagesPerSecond, 1))
{
}

bool BufferedTrack::readNextPage(Frames position, FrameRange loop, double seconds)
{
    ++clock_;
    std::optional<std::int64_t> missing;
    for (const std::int64_t page : pagesAhead(position, loop, seconds)) {
        if (auto* const slot = std::ranges::find(slots_, page, &Slot::page); slot != slots_.end()) {
            slot->lastWanted = clock_;
        } else if (!missing) {
            missing = page;
        }
    }
    if (!missing) {
        return false;
    }
    // If the stalest page is being played after all, the next call tries another.
    Slot& stalest = *std::ranges::min_element(slots_, {}, &Slot::lastWanted);
    stalest.lastWanted = clock_;
    if (stalest.take(stalest.page)) {
        readInto(stalest, *missing);
    }
    return true;
}

bool BufferedTrack::copy(Frames start, std::span<float> stereo)
{
    while (!stereo.empty()) {
        const std::int64_t page = start / pageFrames_;
        auto* const slot = std::ranges::find_if(
            slots_, [page](Slot& each) { return each.offered == page && each.take(page); });
        if (slot == slots_.end()) {
            return false;
        }
        const auto rest = std::span(slot->stereo).subspan(start % pageFrames_ * kChannels);
        const std::size_t count = std::min(rest.size(), stereo.size());
        std::ranges::copy(rest.first(count), stereo.begin());
        slot->offered = page;
        stereo = stereo.subspan(count);
        start = (page + 1) * pageFrames_;
    }
    return true;
}

/// In the order in which they are played.
std::vector<std::int64_t> BufferedTrack::pagesAhead(Frames position, FrameRange loop, double seconds) const
{
    std::vector<std::int64_t> pages;
    const auto add = [&](FrameRange range) {
        // A fade goes on past the place where playback turns or ends, so one more page is needed.
        for (auto page = range.start / pageFrames_; !range.empty() && page <= range.end / pageFrames_ + 1;
             ++page) {
            pages.push_back(page);
        }
    };
    loop = loop.within(track_.audio.range());
    const Frames start = loop.empty() || loop.contains(position) ? position : loop.start;
    const FrameRange ahead{start, start + framesIn(seconds, track_.audio.sampleRate())};
    add(ahead.within(loop.empty() ? track_.audio.range() : loop));
    add(FrameRange{loop.start, ahead.end - loop.length()}.within(loop));
    return pages;
}

void BufferedTrack::readInto(Slot& slot, std::int64_t page) const
{
    slot.page = kNoPage;
    const AudioBuffer samples = track_.audio.read({page * pageFrames_, (page + 1) * pageFrames_});
    slot.stereo.assign(pageFrames_ * kChannels, 0);
    for (int channel = 0; channel < samples.channels(); ++channel) {
        const auto source = samples.channel(channel);
        const auto [left, right] = track_.microphones.empty()
                                       ? stereoGainsOf(channel, samples.channels(), track_.speakers)
                                       : mixGainsOf(channel, track_.microphones);
        for (Frames frame = 0; frame < pageFrames_; ++frame) {
            slot.stereo[frame * kChannels] += left * track_.gain * source[frame];
            slot.stereo[frame * kChannels + 1] += right * track_.gain * source[frame];
        }
    }
    slot.page = page;
    slot.offered = page;
}

} // namespace sordino
