#include "core/stages/repair/dropout_search.h"

#include "core/dsp/peak_magnitude.h"

#include <optional>

namespace sordino {
namespace {

// Times are in blocks, of about a millisecond.
constexpr std::int64_t kLongestHole = 197;
constexpr std::int64_t kShortestHole = 2;
/// The sound on each side is judged over this much. It holds a period of the lowest voice.
constexpr std::int64_t kBesideHole = 24;
/// The sound must be at its level within this much of the hole.
constexpr std::int64_t kAtHole = 6;

/// A hole lies 30 dB under both sides. It is not always silent: a lossy codec smears sound into it.
constexpr float kHoleDepth = 0.03F;
/// Its middle lies 50 dB under them, which the closure of a p or a t seldom does.
constexpr float kDepthAtCentre = 0.003F;

Frames dropoutBlockLength(int sampleRate)
{
    return std::max(sampleRate / 1000, 4);
}

class HoleSearch {
public:
    HoleSearch(const AudioBuffer& samples, int sampleRate)
        : length_(dropoutBlockLength(sampleRate)),
          origin_(ceilDivide(samples.range().start, length_) * length_),
          peaks_((samples.range().end - origin_) / length_)
    {
        for (int channel = 0; channel < samples.channels(); ++channel) {
            const auto all = samples.channel(channel, {origin_, samples.range().end});
            for (std::size_t block = 0; block < peaks_.size(); ++block) {
                peaks_[block] = std::max(peaks_[block], peakMagnitude(all.subspan(block * length_, length_)));
            }
        }
    }

    std::vector<FrameRange> holesStartingIn(FrameRange range) const
    {
        std::vector<FrameRange> holes;
        for (std::int64_t block = (range.start - origin_) / length_; block <= (range.end - origin_) / length_;
             ++block) {
            // This first test is cheap, and nearly every block fails it.
            if (peaks_[block] < kHoleDepth * peakIn({block - kAtHole, block}) &&
                peaks_[block - 1] > 2 * peaks_[block]) {
                if (const auto hole = holeFrom(block)) {
                    holes.push_back(framesOf(*hole));
                    block = hole->end;
                }
            }
        }
        return holes;
    }

private:
    float peakIn(IndexRange blocks) const
    {
        return std::ranges::max(std::span(peaks_).subspan(blocks.start, blocks.length()));
    }

    std::optional<IndexRange> holeFrom(std::int64_t start) const
    {
        // Ratios of amplitudes. Speech changes by 15 dB across a hole often enough.
        constexpr float kMostChange = 6;
        constexpr float kLeastAtEdge = 0.3F;
        // About -66 dBFS. Under that, the last bits of a 16-bit file come and go by themselves.
        constexpr float kFaintest = 5e-4F;
        const float before = peakIn({start - kBesideHole, start});
        IndexRange hole{start, start};
        while (hole.length() <= kLongestHole && peaks_[hole.end] < kHoleDepth * before) {
            ++hole.end;
        }
        if (hole.length() < kShortestHole || hole.length() > kLongestHole) {
            return std::nullopt;
        }
        const float after = peakIn({hole.end, hole.end + kBesideHole});
        const float quieter = std::min(before, after);
        const bool goesOn = quieter > kFaintest && std::max(before, after) < kMostChange * quieter;
        const bool isAbrupt = peakIn({start - kAtHole, start}) > kLeastAtEdge * before &&
                              peakIn({hole.end, hole.end + kAtHole}) > kLeastAtEdge * after;
        return goesOn && isAbrupt && peaks_[hole.centre()] < kDepthAtCentre * quieter &&
                       peakIn(hole) < kHoleDepth * quieter && !recurs(hole, quieter)
                   ? std::optional(hole)
                   : std::nullopt;
    }

    /// Whether a similar hole lies close by, as in a buzz or a rattle. Those are not dropouts.
    bool recurs(IndexRange hole, float level) const
    {
        for (const IndexRange side : {IndexRange{hole.start - kBesideHole, hole.start - 1},
                                      IndexRange{hole.end + 1, hole.end + kBesideHole}}) {
            for (std::int64_t block = side.start; block + kShortestHole <= side.end; ++block) {
                if (peakIn({block, block + kShortestHole}) < 2 * kHoleDepth * level) {
                    return true;
                }
            }
        }
        return false;
    }

    /// With the block on each side, in which it starts or ends.
    FrameRange framesOf(IndexRange hole) const
    {
        return FrameRange{hole.start * length_, hole.end * length_}.widened(length_).shifted(origin_);
    }

    Frames length_;
    /// Of the first block. Blocks are counted from the recording's start, so every search finds the same
    /// edges.
    Frames origin_;
    std::vector<float> peaks_;
};

} // namespace

Frames dropoutContext(int sampleRate)
{
    return (kLongestHole + kBesideHole + 4) * dropoutBlockLength(sampleRate);
}

std::vector<FrameRange> dropoutsStartingIn(FrameRange range, const AudioBuffer& samples, int sampleRate)
{
    return HoleSearch(samples, sampleRate).holesStartingIn(range);
}

} // namespace sordino
