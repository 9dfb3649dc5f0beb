#include "core/delivery/programme.h"

#include "core/audio/stretches.h"
#include "core/content/runs.h"
#include "core/dsp/conform.h"
#include "core/dsp/decibels.h"
#include "core/dsp/stereo_fold.h"
#include "core/measure/block_powers.h"
#include "core/measure/test_noises.h"
#include "core/pauses/room_tone_maker.h"

namespace sordino {
namespace {

Audio foldedToStereo(const Audio& audio, std::uint64_t speakers, const BlockStore& store, const Job& job)
{
    Audio folded(audio.sampleRate(), 2);
    forEachStretch(audio.range(), kUsualStretch, job, [&](FrameRange stretch) {
        const AudioBuffer samples = audio.read(stretch);
        AudioBuffer sides(2, stretch);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            for (int side = 0; const float gain : stereoGainsOf(channel, audio.channels(), speakers)) {
                const std::span<float> sums = sides.channel(side++);
                std::ranges::transform(sums, samples.channel(channel), sums.begin(),
                                       [=](float sum, float sample) { return sum + gain * sample; });
            }
        }
        folded.append(store.keep(std::move(sides)));
    });
    return folded;
}

/// The parts that are about as quiet as the noise floor.
std::vector<FrameRange> partsAtFloor(const Audio& audio, double floorDb, const Job& job)
{
    constexpr double kMostOverFloorDb = 5;
    const Frames length = framesIn(0.05, audio.sampleRate());
    const std::vector<float> powers = blockPowers(audio, audio.range(), length, job);
    const IndexSet quiet = runsWhere({0, std::ssize(powers)}, [&](std::int64_t block) {
        return decibelsFromPower(powers[block]) < floorDb + kMostOverFloorDb;
    });
    std::vector<FrameRange> parts;
    for (const IndexRange run : quiet.ranges()) {
        parts.push_back(FrameRange{run.start * length, run.end * length}.within(audio.range()));
    }
    return parts;
}

/// From the recording's own noise near `position`. If its pauses are digital silence, a faint pink noise.
Audio roomToneFor(const Audio& audio, const ProgrammeLevels& levels, Frames position, Frames length,
                  const BlockStore& store, const Job& job)
{
    constexpr double kFaintDb = -65;
    const std::vector<FrameRange> sources =
        levels.noiseFloorDb
            ? roomToneSources(audio, partsAtFloor(audio, *levels.noiseFloorDb, job), position, job)
            : std::vector<FrameRange>();
    if (!sources.empty()) {
        return roomToneLike(audio, sources, length, static_cast<unsigned>(position), store, {job.stop});
    }
    const synth::Samples noise = synth::pinkNoise(amplitudeFromDecibels(levels.rmsDb.value_or(0) + kFaintDb),
                                                  secondsIn(length, audio.sampleRate()), audio.sampleRate());
    return synth::audioOf(audio.sampleRate(), std::vector(audio.channels(), noise));
}

} // namespace

RevisionPointer withAudio(const Revision& revision, Audio audio)
{
    return RevisionPointer(new Revision{nullptr,
                                        edit::Open{revision.source},
                                        revision.source,
                                        std::move(audio),
                                        {},
                                        revision.metadata,
                                        {},
                                        revision.fitsPicture,
                                        revision.microphones});
}

RevisionPointer converted(const RevisionPointer& revision, int sampleRate, int channels,
                          const BlockStore& store, const Job& job)
{
    Audio audio = revision->audio;
    if (audio.channels() > 2 && channels <= 2) {
        audio = foldedToStereo(audio, revision->speakers(), store, job.step(0, 0.3));
    }
    Revision changed = *withAudio(*revision, conformed(audio, sampleRate, channels, store, job.step(0.3, 1)));
    changed.metadata = changed.metadata.resampled(audio.sampleRate(), sampleRate);
    for (Marker& marker : changed.metadata.markers) {
        marker.range = {std::min(marker.range.start, changed.audio.frames()),
                        std::min(marker.range.end, changed.audio.frames())};
    }
    return std::make_shared<const Revision>(changed);
}

RevisionPointer withRoomToneAtEnds(RevisionPointer revision, const BlockStore& store, const Job& job)
{
    // Inside the limits, since a codec and a gain move a little what is measured.
    constexpr double kLeastSeconds = 1.3;
    constexpr double kMostSeconds = 4.7;
    constexpr double kHeadSeconds = 1.5;
    constexpr double kTailSeconds = 2.5;
    const Audio audio = revision->audio;
    const ProgrammeLevels levels = programmeLevelsOf(audio, revision->speakers(), job);
    const auto framesOf = [&](double seconds) { return framesIn(seconds, audio.sampleRate()); };
    const auto replaceWithTone = [&](FrameRange range, Frames length) {
        if (length > 0) {
            const Audio tone = roomToneFor(audio, levels, range.start, length, store, {job.stop});
            const edit::Paste paste{range, firstRevision({tone, {}}), tone.range(),
                                    usualCrossfade(audio.sampleRate())};
            revision = revised(revision, edit::RoomTone{range, length}, editedAudio(*revision, paste, store));
        } else if (!range.empty()) {
            revision =
                revised(revision, edit::ShortenPauses{{range}, usualCrossfade(audio.sampleRate())}, store);
        }
    };
    const auto isRight = [&](double heardSeconds, Frames frames) {
        return heardSeconds >= kLeastSeconds && frames <= framesOf(kMostSeconds);
    };

    if (!isRight(levels.tailSeconds, audio.frames() - levels.sounding.end)) {
        const Frames kept = std::min(framesOf(std::min(levels.tailSeconds, kTailSeconds)),
                                     audio.frames() - levels.sounding.end);
        replaceWithTone({levels.sounding.end + kept, audio.frames()}, framesOf(kTailSeconds) - kept);
    }
    if (!isRight(levels.headSeconds, levels.sounding.start)) {
        const Frames kept =
            std::min(framesOf(std::min(levels.headSeconds, kHeadSeconds)), levels.sounding.start);
        replaceWithTone({0, levels.sounding.start - kept}, framesOf(kHeadSeconds) - kept);
    }
    return revision;
}

} // namespace sordino
