#include "core/audio/sparse_block.h"

#include "core/audio/range_set.h"
#include "core/audio/stretches.h"

namespace sordino {
namespace {

class SparseBlock final : public Block {
public:
    SparseBlock(const AudioBuffer& samples, const RangeSet& filled, const BlockStore& store)
        : Block(samples.channels(), samples.frames())
    {
        for (const FrameRange range : filled.ranges()) {
            AudioBuffer part(channels(), range);
            for (int channel = 0; channel < channels(); ++channel) {
                std::ranges::copy(samples.channel(channel, range), part.channel(channel).begin());
            }
            parts_.push_back({range.shifted(-samples.range().start), store.keep(std::move(part))});
        }
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        gather(channel, offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        gather(channel, offset, samples);
    }

private:
    struct Part {
        FrameRange range;
        SharedBlock samples;
    };

    template <typename Sample>
    void gather(int channel, Frames offset, std::span<Sample> samples) const
    {
        std::ranges::fill(samples, Sample{0});
        for (const Part& part : parts_) {
            if (const FrameRange shared = part.range.within({offset, offset + std::ssize(samples)});
                !shared.empty()) {
                part.samples->read(channel, shared.start - part.range.start,
                                   samples.subspan(shared.start - offset, shared.length()));
            }
        }
    }

    std::vector<Part> parts_;
};

bool isAllZeros(std::span<const float> samples)
{
    // Counting has no branch, and so vectorises.
    int others = 0;
    for (const float sample : samples) {
        others += sample != 0 ? 1 : 0;
    }
    return others == 0;
}

} // namespace

SharedBlock keptSparsely(AudioBuffer samples, const BlockStore& store)
{
    constexpr Frames kShortestGap = 1024;
    RangeSet filled;
    forEachStretch(samples.range(), kShortestGap, {}, [&](FrameRange stretch) {
        for (int channel = 0; channel < samples.channels(); ++channel) {
            if (!isAllZeros(samples.channel(channel, stretch))) {
                return filled.add(stretch);
            }
        }
    });
    if (filled.length() == 0) {
        return nullptr;
    }
    return 2 * filled.length() > samples.frames() ? store.keep(std::move(samples))
                                                  : std::make_shared<SparseBlock>(samples, filled, store);
}

} // namespace sordino
