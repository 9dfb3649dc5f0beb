#include "core/document/joins.h"

#include "core/dsp/fade.h"

namespace sordino {
namespace {

/// Lays a crossfade over `audio` from `start` on. The gains add up to one, so it never passes the peaks of
/// the two.
Audio withCrossfade(const Audio& audio, Frames start, const AudioBuffer& leaving, AudioBuffer coming,
                    const BlockStore& store)
{
    if (coming.frames() == 0) {
        return audio;
    }
    for (int channel = 0; channel < coming.channels(); ++channel) {
        for (Frames index = 0; index < coming.frames(); ++index) {
            float& sample = coming.channel(channel)[index];
            sample =
                std::lerp(leaving.channel(channel)[index], sample, fadeInAt(index, {0, coming.frames()}));
        }
    }
    Audio faded(audio.sampleRate(), audio.channels());
    faded.append(store.keep(std::move(coming)));
    return audio.overwritten(start, faded);
}

} // namespace

Audio withoutPart(const Audio& audio, FrameRange range, Frames crossfade, const BlockStore& store)
{
    Audio joined = audio.slice({0, range.start});
    joined.append(audio.slice({range.end, audio.frames()}));
    const Frames after = joined.frames() - range.start;
    if (range.start == 0 || after == 0) {
        const FrameRange edge =
            FrameRange{range.start, range.start}.widened(crossfade / 2).within(joined.range());
        const AudioBuffer sound = joined.read(edge);
        const AudioBuffer silence(audio.channels(), edge);
        return withCrossfade(joined, edge.start, after == 0 ? sound : silence, after == 0 ? silence : sound,
                             store);
    }
    // The middle of what is deleted, such as a click, must not be heard in the crossfade.
    const Frames reach = std::min({crossfade / 2, range.length() / 4, range.start, after});
    const FrameRange join = FrameRange{range.start, range.start}.widened(reach);
    return withCrossfade(joined, join.start, audio.read(join), audio.read(join.shifted(range.length())),
                         store);
}

Audio withPartReplaced(const Audio& audio, FrameRange range, const Audio& part, Frames crossfade,
                       const BlockStore& store)
{
    Audio joined = audio.slice({0, range.start});
    joined.append(part);
    joined.append(audio.slice({range.end, audio.frames()}));
    const Frames length = std::min(crossfade, part.frames() / 4);
    // Past an end of the recording there is no sound to go on with, so that before the end is mirrored.
    const auto readMirrored = [&](FrameRange wanted, Frames mirror) {
        if (audio.range().contains(wanted)) {
            return audio.read(wanted);
        }
        AudioBuffer samples = audio.read({2 * mirror - wanted.end, 2 * mirror - wanted.start});
        for (int channel = 0; channel < samples.channels(); ++channel) {
            std::ranges::reverse(samples.channel(channel));
        }
        return samples;
    };
    if (range.start > 0) {
        joined =
            withCrossfade(joined, range.start, readMirrored({range.start, range.start + length}, range.start),
                          part.read({0, length}), store);
    }
    if (range.end < audio.frames()) {
        const FrameRange tail{part.frames() - length, part.frames()};
        joined = withCrossfade(joined, range.start + tail.start, part.read(tail),
                               readMirrored({range.end - length, range.end}, range.end), store);
    }
    return joined;
}

} // namespace sordino
