#include "core/audio/silent_audio.h"

#include "core/audio/block.h"

namespace sordino {
namespace {

class SilentBlock final : public Block {
public:
    using Block::Block;

    void read(int /*channel*/, Frames /*offset*/, std::span<float> samples) const override
    {
        std::ranges::fill(samples, 0);
    }

    void read(int /*channel*/, Frames /*offset*/, std::span<double> samples) const override
    {
        std::ranges::fill(samples, 0);
    }
};

} // namespace

Audio silenceLike(const Audio& audio)
{
    return silenceLike(audio, audio.frames());
}

Audio silenceLike(const Audio& audio, Frames frames)
{
    // Block::peaks() reads a whole block into memory, so one short block is repeated instead of making a long
    // one.
    constexpr Frames kSamples = Frames{1} << 21;
    const SharedBlock zeros = std::make_shared<SilentBlock>(audio.channels(), kSamples / audio.channels());
    Audio silence(audio.sampleRate(), audio.channels());
    while (silence.frames() < frames) {
        silence.append(zeros);
    }
    return silence.slice({0, frames});
}

} // namespace sordino
