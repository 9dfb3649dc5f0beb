#include "core/audio/excerpts.h"
#include "core/chain/renderer.h"
#include "core/check_up/examinations.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fft.h"
#include "core/dsp/power_density.h"
#include "core/measure/snr.h"
#include "core/stages/stage_list.h"

#include "core/measure/block_powers.h"
#include <numeric>

namespace sordino::examine {
namespace {

constexpr FindingKind kMouthClickRate{.id = "per_minute",
                                      .words = translatable("core", "%1 mouth clicks a minute")};
constexpr FindingKind kPopRate{.id = "per_minute", .words = translatable("core", "%1 pops a minute")};
constexpr FindingKind kSibilantRate{.id = "per_minute", .words = translatable("core", "harsh s-sounds")};
constexpr FindingKind kMissingTreble{.id = "missing_db", .words = translatable("core", "a muffled voice")};

Audio voiceSampleOf(const Audio& recording)
{
    constexpr Frames kExcerptSeconds = 12;
    constexpr Frames kMostExcerpts = 3;
    if (recording.seconds() <= kExcerptSeconds * kMostExcerpts) {
        return recording;
    }
    Audio sample(recording.sampleRate(), recording.channels());
    const FrameRange inner{recording.frames() / 8, recording.frames()};
    for (const FrameRange excerpt :
         excerptsOf(inner, kExcerptSeconds * recording.sampleRate(), kMostExcerpts)) {
        sample.append(recording.slice(excerpt));
    }
    return sample;
}

/// The level of the band that makes a voice clear.
double presenceDbOf(const Audio& audio, const std::stop_token& stop)
{
    constexpr double kLowestHz = 2500;
    constexpr double kHighestHz = 6000;
    const int length = fastSizeNear(20, audio.sampleRate());
    const PowerDensity density = meanDensity(measureDensity(audio, {audio.range()}, length, stop).channels);
    const auto binAt = [&](double hz) {
        return density.begin() +
               std::min<std::int64_t>(std::lround(hz * length / audio.sampleRate()), std::ssize(density));
    };
    return decibelsFromPower(std::reduce(binAt(kLowestHz), binAt(kHighestHz), 0.0));
}

} // namespace

VoiceSample::VoiceSample(const Audio& recording)
    : sample_(voiceSampleOf(recording), {}, {BlockStore(), Keeping::All})
{
}

std::optional<VoiceSample::Trial> VoiceSample::tryRepair(const Settings& settings, const Job& job) const
{
    constexpr double kFewest = 3;
    const TreatedAudio treated = runChain(sample_, {{{settings}}}, {job.stop, {}, job.threads});
    const Audio result = render(treated, job);
    const double count = treated.survey({job.stop, {}, job.threads}).front().front().value.value_or(0);
    if (count < kFewest) {
        return std::nullopt;
    }
    return Trial{60 * count / result.seconds(), -likenessOf(sample_.audio(), result).snrDb()};
}

/// Every voice has some. They are heard where little else sounds, and only if they are not faint against the
/// voice.
Result VoiceSample::mouthClicks(const Job& job) const
{
    constexpr double kLeastPerMinute = 24;
    constexpr int kFewestHeard = 5;
    constexpr float kOverTheRest = 4;
    constexpr double kFaintestOfVoice = 1e-3; // -30 dB
    const Settings remedy(stageById("mouth"));
    const Audio& audio = sample_.audio();
    const Audio result = render(runChain(sample_, {{{remedy}}}, {job.stop, {}, job.threads}), job);
    const Frames length = framesIn(0.01, audio.sampleRate());
    const std::vector<float> before = blockPowers(audio, audio.range(), length, {}, Emphasis::None);
    const double faintest = kFaintestOfVoice * meanPower(audio, audio.range(), {});
    const int count = std::transform_reduce(
        before.begin(), before.end(), blockPowers(result, audio.range(), length, {}, Emphasis::None).begin(),
        0, std::plus(),
        [=](float with, float without) { return with > faintest && with > kOverTheRest * without ? 1 : 0; });
    const double perMinute = 60 * count / audio.seconds();
    return count >= kFewestHeard && perMinute >= kLeastPerMinute
               ? Result({Problem::Clicks, {&kMouthClickRate, perMinute}, {}, remedy})
               : std::nullopt;
}

Result VoiceSample::plosives(const Job& job) const
{
    constexpr double kLeastRemovedDb = -12;
    const Settings remedy(stageById("deplosive"));
    const auto trial = tryRepair(remedy, job);
    return trial && trial->removedDb > kLeastRemovedDb
               ? Result({Problem::Plosives, {&kPopRate, trial->perMinute}, {}, remedy})
               : std::nullopt;
}

Result VoiceSample::sibilance(const Job& job) const
{
    constexpr double kLeastRemovedDb = -11;
    const Settings remedy(stageById("deess"));
    const auto trial = tryRepair(remedy, job);
    return trial && trial->removedDb > kLeastRemovedDb
               ? Result({Problem::Sibilance, {&kSibilantRate, trial->perMinute}, {}, remedy})
               : std::nullopt;
}

Result VoiceSample::muffling(const Job& job) const
{
    constexpr double kLeastMissingDb = 6;
    const Settings remedy(stageById("tone"));
    const Audio result = render(runChain(sample_, {{{remedy}}}, {job.stop, {}, job.threads}), job);
    const double missingDb = presenceDbOf(result, job.stop) - presenceDbOf(sample_.audio(), job.stop);
    return missingDb > kLeastMissingDb ? Result({Problem::Muffled, {&kMissingTreble, missingDb}, {}, remedy})
                                       : std::nullopt;
}

} // namespace sordino::examine
