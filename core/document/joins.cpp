#include "core/document/joins.h"

#include "core/audio/block.h"
#include "core/audio/silent_audio.h"
#include "core/dsp/fade.h"

namespace sordino {
namespace {

/// Frames of a recording, which may be played backwards.
struct JoinSide {
    Audio audio;
    bool isMirrored = false;

    AudioBuffer samples() const
    {
        AudioBuffer samples = audio.read(audio.range());
        for (int channel = 0; isMirrored && channel < samples.channels(); ++channel) {
            std::ranges::reverse(samples.channel(channel));
        }
        return samples;
    }
};

/// It is worked out when it is first read, so that an edit reads no sound and never has to be waited for. The
/// gains add up to one, so it never passes the peaks of its two sides.
class CrossfadeBlock final : public Block {
public:
    CrossfadeBlock(JoinSide leaving, JoinSide coming)
        : Block(coming.audio.channels(), coming.audio.frames()), leaving_(std::move(leaving)),
          coming_(std::move(coming))
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        copy(channel, offset, samples);
    }
    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        copy(channel, offset, samples);
    }

private:
    template <typename Sample>
    void copy(int channel, Frames offset, std::span<Sample> samples) const
    {
        const std::scoped_lock lock(mutex_);
        if (faded_.frames() == 0) {
            faded_ = crossfaded();
        }
        std::ranges::copy(faded_.channel(channel).subspan(offset, samples.size()), samples.begin());
    }

    AudioBuffer crossfaded() const
    {
        const AudioBuffer leaving = leaving_.samples();
        AudioBuffer faded = coming_.samples();
        for (int channel = 0; channel < channels(); ++channel) {
            for (Frames index = 0; index < frames(); ++index) {
                float& sample = faded.channel(channel)[index];
                sample = std::lerp(leaving.channel(channel)[index], sample, fadeInAt(index, {0, frames()}));
            }
        }
        return faded;
    }

    JoinSide leaving_;
    JoinSide coming_;
    mutable std::mutex mutex_;
    mutable AudioBuffer faded_;
};

/// Lays a crossfade over `audio` from `start` on.
Audio withCrossfade(const Audio& audio, Frames start, JoinSide leaving, JoinSide coming)
{
    if (coming.audio.frames() == 0) {
        return audio;
    }
    Audio faded(audio.sampleRate(), audio.channels());
    faded.append(std::make_shared<CrossfadeBlock>(std::move(leaving), std::move(coming)));
    return audio.overwritten(start, faded);
}

} // namespace

Audio withoutPart(const Audio& audio, FrameRange range, Frames crossfade)
{
    Audio joined = audio.slice({0, range.start});
    joined.append(audio.slice({range.end, audio.frames()}));
    const Frames after = joined.frames() - range.start;
    if (range.start == 0 || after == 0) {
        const FrameRange edge =
            FrameRange{range.start, range.start}.widened(crossfade / 2).within(joined.range());
        const JoinSide sound{joined.slice(edge)};
        const JoinSide silence{silenceLike(sound.audio)};
        return withCrossfade(joined, edge.start, after == 0 ? sound : silence, after == 0 ? silence : sound);
    }
    // The middle of what is deleted, such as a click, must not be heard in the crossfade.
    const Frames reach = std::min({crossfade / 2, range.length() / 4, range.start, after});
    const FrameRange join = FrameRange{range.start, range.start}.widened(reach);
    return withCrossfade(joined, join.start, {audio.slice(join)},
                         {audio.slice(join.shifted(range.length()))});
}

Audio withPartReplaced(const Audio& audio, FrameRange range, const Audio& part, Frames crossfade)
{
    Audio joined = audio.slice({0, range.start});
    joined.append(part);
    joined.append(audio.slice({range.end, audio.frames()}));
    const Frames length = std::min({crossfade, part.frames() / 4, audio.frames() / 2});
    // Past an end of the recording there is no sound to go on with, so that before the end is mirrored.
    const auto sideOf = [&](FrameRange wanted, Frames mirror) {
        return audio.range().contains(wanted)
                   ? JoinSide{audio.slice(wanted)}
                   : JoinSide{audio.slice({2 * mirror - wanted.end, 2 * mirror - wanted.start}), true};
    };
    if (range.start > 0) {
        joined = withCrossfade(joined, range.start, sideOf({range.start, range.start + length}, range.start),
                               {part.slice({0, length})});
    }
    if (range.end < audio.frames()) {
        const FrameRange tail{part.frames() - length, part.frames()};
        joined = withCrossfade(joined, range.start + tail.start, {part.slice(tail)},
                               sideOf({range.end - length, range.end}, range.end));
    }
    return joined;
}

} // namespace sordino
