#include "core/content/runs.h"
#include "core/dsp/cells.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/quantile.h"
#include "core/dsp/sliding.h"
#include "core/stages/voice/voice_repair.h"

#include <numeric>

namespace sordino {
namespace {

constexpr Parameter kBreathReduction{
    .id = "by",
    .name = translatable("core", "Down by"),
    .help = translatable("core", "How far breaths are turned down. They never go under the room tone."),
    .unit = translatable("core", "dB"),
    .minimum = 0,
    .maximum = 40,
    .defaultValue = 12,
    .advanced = false};

constexpr FindingKind kBreathCount{.id = "breaths",
                                   .words = translatable("core", "%1 breaths"),
                                   .wordsForOne = translatable("core", "%1 breath")};

constexpr FrequencyBand kBreathBand{400, 12'000};

float meanOfPowers(std::span<const float> powers)
{
    return std::reduce(powers.begin(), powers.end()) / static_cast<float>(powers.size());
}

/// A breath is one soft swell of noise in a pause, with a dip on each side. An f or an h runs into its vowel,
/// and a whisper or a laugh comes in syllables.
class BreathSearch {
public:
    explicit BreathSearch(const Voices& voices)
        : voices_(voices), cells_(voices.samples(), voices.range(), framingNear(32, voices.sampleRate()),
                                  voices.sampleRate(), kBreathBand.highHz),
          envelope_(sliding(cells_.powersIn(cells_.frames(), kBreathBand), 2, meanOfPowers))
    {
    }

    void mend(float leastGain, VoiceFaults& faults, const std::stop_token& stop) const
    {
        constexpr double kShortestPauseMilliseconds = 200;
        const IndexSet pauses =
            runsWhere(cells_.frames(), [this](FrameIndex frame) { return isQuiet(frame); });
        std::vector<float> roomTone;
        for (const IndexRange pause : pauses.ranges()) {
            throwIfStopped(stop);
            if (pause.length() < cells_.hopsIn(kShortestPauseMilliseconds)) {
                continue;
            }
            if (roomTone.empty()) {
                roomTone = roomToneIn(pauses);
            }
            if (const auto breath = breathIn(pause, roomTone);
                breath && faults.claim(cells_.extentOf(*breath))) {
                lower(*breath, leastGain, roomTone, faults.removed());
            }
        }
    }

private:
    float envelopeAt(FrameIndex frame) const { return envelope_[frame - cells_.frames().start]; }

    bool isQuiet(FrameIndex frame) const
    {
        constexpr float kLoudestBreathOfVowels = 0.2F;
        return cells_.powerIn(frame, {100, kBreathBand.highHz}) <
               kLoudestBreathOfVowels * voices_.speakerPowerAt(cells_.centreOf(frame));
    }

    /// The mean spectrum of the quietest frames.
    std::vector<float> roomToneIn(const IndexSet& pauses) const
    {
        constexpr double kQuietShare = 0.2;
        std::vector<FrameIndex> frames;
        for (const IndexRange pause : pauses.ranges()) {
            frames.resize(frames.size() + pause.length());
            std::iota(frames.end() - pause.length(), frames.end(), pause.start);
        }
        std::ranges::stable_sort(frames, {}, [this](FrameIndex frame) { return envelopeAt(frame); });
        frames.resize(static_cast<std::size_t>(std::ceil(kQuietShare * static_cast<double>(frames.size()))));
        std::vector<float> mean(cells_.bins());
        for (const FrameIndex frame : frames) {
            std::ranges::transform(mean, cells_[frame], mean.begin(), [&](float sum, float power) {
                return sum + power / static_cast<float>(frames.size());
            });
        }
        return mean;
    }

    /// The longest swell of `pause`, from dip to dip, if it is a breath.
    std::optional<IndexRange> breathIn(IndexRange pause, std::span<const float> roomTone) const
    {
        constexpr float kOverDips = 4; // 6 dB
        constexpr float kFaintestOfVowels = 1e-5F;
        // The lowest envelope from each end of the pause up to each frame.
        const auto own = std::span(envelope_).subspan(pause.start - cells_.frames().start, pause.length());
        std::vector<float> dipBefore(own.size());
        std::vector<float> dipAfter(own.size());
        std::inclusive_scan(own.begin(), own.end(), dipBefore.begin(), std::ranges::min);
        std::inclusive_scan(own.rbegin(), own.rend(), dipAfter.rbegin(), std::ranges::min);
        const IndexRange bins = cells_.binsOf(kBreathBand);
        const float floor =
            std::max(std::reduce(roomTone.begin() + bins.start, roomTone.begin() + bins.end),
                     kFaintestOfVowels * voices_.speakerPowerAt(cells_.centreOf(pause.start)));
        const IndexSet swells = runsWhere(pause, [&](FrameIndex frame) {
            return envelopeAt(frame) > kOverDips * std::max({dipBefore[frame - pause.start],
                                                             dipAfter[frame - pause.start], floor});
        });
        if (swells.length() == 0) {
            return std::nullopt;
        }
        IndexRange swell = std::ranges::max(swells.ranges(), {}, &IndexRange::length);
        if (2 * swell.length() < swells.length() || !isBreath(swell)) {
            return std::nullopt;
        }
        const IndexRange bounds = swell.widened(cells_.hopsIn(60)).within(pause);
        while (swell.start > bounds.start && envelopeAt(swell.start - 1) < envelopeAt(swell.start)) {
            --swell.start;
        }
        while (swell.end < bounds.end && envelopeAt(swell.end) < envelopeAt(swell.end - 1)) {
            ++swell.end;
        }
        return swell;
    }

    bool isBreath(IndexRange swell) const
    {
        constexpr double kShortestMilliseconds = 130;
        constexpr FrequencyBand kHiss{4500, kBreathBand.highHz};
        constexpr float kMostHiss = 0.5F;
        constexpr float kDeepestDip = 4; // 6 dB
        constexpr double kMostPeriodicity = 0.5;
        std::vector<float> powers(envelope_.begin() + (swell.start - cells_.frames().start),
                                  envelope_.begin() + (swell.end - cells_.frames().start));
        const float level = quantile(powers, 0.7);
        const IndexSet loud =
            runsWhere(swell, [&](FrameIndex frame) { return envelopeAt(frame) > level / kDeepestDip; });
        const IndexRange body = std::ranges::max(loud.ranges(), {}, &IndexRange::length);
        if (body.length() < cells_.hopsIn(kShortestMilliseconds) || 4 * body.length() < 3 * loud.length()) {
            return false;
        }
        // The release of a t or a k is loudest at its start.
        const IndexRange start{body.start, body.start + body.length() / 3};
        const float power = meanOfPowers(cells_.powersIn(body, kBreathBand));
        return meanOfPowers(cells_.powersIn(start, kBreathBand)) < 1.8F * power &&
               meanOfPowers(cells_.powersIn(body, kHiss)) < kMostHiss * power &&
               periodicityOf(body) < kMostPeriodicity;
    }

    /// The mean of each frame's highest autocorrelation at the pitch of a voice: near 1 for a voiced sound.
    double periodicityOf(IndexRange frames) const
    {
        constexpr FrequencyBand kHarmonics{120, 2000};
        constexpr FrequencyBand kPitches{80, 400};
        Fft fft(cells_.framing().fftSize());
        std::vector<Complex> spectrum(fft.bins());
        std::vector<float> correlation(fft.size());
        const IndexRange bins = cells_.binsOf(kHarmonics);
        const auto lagOf = [&](double hz) {
            return correlation.begin() + std::lround(voices_.sampleRate() / hz);
        };
        double sum = 0;
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            std::copy_n(cells_[frame].begin() + bins.start, bins.length(), spectrum.begin() + bins.start);
            fft.inverse(spectrum, correlation);
            sum += *std::max_element(lagOf(kPitches.highHz), lagOf(kPitches.lowHz)) /
                   (correlation.front() + kTinyPower);
        }
        return sum / static_cast<double>(frames.length());
    }

    void lower(IndexRange breath, float leastGain, std::span<const float> roomTone,
               AudioBuffer& removed) const
    {
        constexpr int kSmoothedBins = 8;
        const std::vector<float> floor = sliding(roomTone, kSmoothedBins, meanOfPowers);
        // Gains that follow a spectrum's own flicker take a little more than they are meant to.
        constexpr float kHeadroom = 1.5F;
        const auto setGains = [&](FrameIndex frame, std::span<float> gains) {
            std::ranges::transform(floor, sliding(cells_[frame], kSmoothedBins, meanOfPowers), gains.begin(),
                                   [=](float room, float power) {
                                       return std::clamp(std::sqrt(kHeadroom * room / (power + kTinyPower)),
                                                         leastGain, 1.0F);
                                   });
        };
        cells_.cut(voices_.samples(), breath, setGains, removed);
    }

    const Voices& voices_;
    Cells cells_;
    std::vector<float> envelope_;
};

Plan prepareBreaths(const StageContext& context, const Job& job)
{
    const auto leastGain =
        static_cast<float>(amplitudeFromDecibels(-context.step.settings.number(kBreathReduction)));
    return voiceRepairPlan(context, job, kBreathCount,
                           [=](const Voices& voices, VoiceFaults& faults, const std::stop_token& stop) {
                               BreathSearch(voices).mend(leastGain, faults, stop);
                           });
}

} // namespace

Stage breathsStage()
{
    return {.id = "breaths",
            .name = translatable("core", "Lower breaths"),
            .term = translatable("core", "de-breath"),
            .summary = translatable("core", "Turns down the breaths between phrases."),
            .parameters = {kBreathReduction, kBeyondTalk},
            .prepare = prepareBreaths};
}

} // namespace sordino
