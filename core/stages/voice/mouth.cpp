#include "core/dsp/cells.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/sliding.h"
#include "core/stages/voice/ring_fit.h"
#include "core/stages/voice/voice_repair.h"

#include <numbers>
#include <numeric>

namespace sordino {
namespace {

constexpr Parameter kMouthSensitivity =
    voiceSensitivity(translatable("core", "Higher also removes fainter clicks and smacks."));

constexpr FindingKind kMouthClickCount{.id = "mouth_clicks",
                                       .words = translatable("core", "%1 mouth clicks"),
                                       .wordsForOne = translatable("core", "%1 mouth click")};

constexpr FrequencyBand kClickBand{1100, 10'000};
constexpr FrequencyBand kOverFormants{4000, 10'000};
constexpr FrequencyBand kAllOfVoice{100, 10'000};

/// The first difference. In frames this short, a vowel's bass would otherwise leak over its treble.
AudioBuffer emphasised(const AudioBuffer& samples, FrameRange range)
{
    AudioBuffer result(samples.channels(), range);
    for (int channel = 0; channel < samples.channels(); ++channel) {
        const auto source = samples.channel(channel, range);
        std::adjacent_difference(source.begin(), source.end(), result.channel(channel).begin());
    }
    return result;
}

/// A click is a few milliseconds in which some frequency is far louder than it is in the pitch periods on
/// both sides.
class MouthClickSearch {
public:
    MouthClickSearch(const Voices& voices, FrameRange range, double shiftDb)
        : voices_(voices),
          cells_(emphasised(voices.samples(), range), range, framingNear(2.7, voices.sampleRate()),
                 voices.sampleRate(), kClickBand.highHz),
          faintest_(static_cast<float>(powerFromDecibels(kFaintestDb + shiftDb))), deemphasis_(cells_.bins())
    {
        for (int bin = 1; bin < cells_.bins(); ++bin) {
            deemphasis_[bin] = static_cast<float>(
                std::pow(2 * std::sin(std::numbers::pi * cells_.hzOf(bin) / voices.sampleRate()), -2));
        }
    }

    void mend(VoiceFaults& faults, const std::stop_token& stop) const
    {
        const IndexRange frames = cells_.frames().widened(-cells_.hopsIn(kClosureMilliseconds + 10));
        std::vector<Peak> peaks;
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            peaks.push_back(peakOf(frame));
        }
        for (std::int64_t index = 0; index < std::ssize(peaks); ++index) {
            const IndexRange near =
                IndexRange{index, index + 1}.widened(after_).within({0, std::ssize(peaks)});
            if (peaks[index].weight > 0 &&
                &*std::ranges::max_element(std::span(peaks).subspan(near.start, near.length()), {},
                                           &Peak::weight) == &peaks[index]) {
                throwIfStopped(stop);
                mendIfClick(frames.start + index, peaks[index].bin, faults);
            }
        }
    }

private:
    /// Against the speaker's vowels.
    static constexpr double kFaintestDb = -31;
    /// The least share of a click's power that its strongest cell has.
    static constexpr float kLeastInOneCell = 0.12F;
    /// The lips or the tongue stay closed for no longer in a stop consonant.
    static constexpr double kClosureMilliseconds = 90;

    /// The cell of a frame that stands out most.
    struct Peak {
        float weight = 0;
        std::int64_t bin = 0;
    };

    float powerOf(FrameIndex frame, std::int64_t bin) const { return cells_[frame][bin] * deemphasis_[bin]; }

    float powerIn(FrameIndex frame, FrequencyBand band) const
    {
        const IndexRange bins = cells_.binsOf(band);
        return dotProduct<float, float>(cells_[frame].subspan(bins.start, bins.length()),
                                        std::span(deemphasis_).subspan(bins.start, bins.length()));
    }

    /// The highest of `powerAt` in the frames on both sides of a click at `frame`. It may stop once it
    /// reaches `enough`.
    template <typename PowerAt>
    float highestBeside(FrameIndex frame, const PowerAt& powerAt,
                        float enough = std::numeric_limits<float>::max()) const
    {
        float highest = kTinyPower;
        for (std::int64_t step = 0; step < beside_ && highest < enough; ++step) {
            highest = std::max({highest, powerAt(frame - before_ - step), powerAt(frame + after_ + step)});
        }
        return highest;
    }

    Peak peakOf(FrameIndex frame) const
    {
        constexpr float kLeastRatio = 2;
        constexpr float kMostRatioThatCounts = 10;
        const float faintest = kLeastInOneCell * faintest_ * voices_.speakerPowerAt(cells_.centreOf(frame));
        Peak peak;
        for (std::int64_t bin = clickBins_.start; faintest > 0 && bin < clickBins_.end; ++bin) {
            if (const float power = powerOf(frame, bin); power > faintest) {
                const float beside = highestBeside(
                    frame, [&](FrameIndex other) { return powerOf(other, bin); }, power / kLeastRatio);
                const float weight = (power - beside) * std::min(power / beside, kMostRatioThatCounts);
                peak = power > kLeastRatio * beside && weight > peak.weight ? Peak{weight, bin} : peak;
            }
        }
        return peak;
    }

    /// The highest power of a pitch period or so, between two times after `frame`.
    float loudestBetween(FrameIndex frame, double fromMilliseconds, double toMilliseconds) const
    {
        const std::int64_t period = cells_.hopsIn(8);
        float loudest = 0;
        for (FrameIndex first = frame + cells_.hopsIn(fromMilliseconds);
             first + period <= frame + cells_.hopsIn(toMilliseconds); first += period / 2) {
            float sum = 0;
            for (FrameIndex other = first; other < first + period; ++other) {
                sum += powerIn(other, kAllOfVoice);
            }
            loudest = std::max(loudest, sum / static_cast<float>(period));
        }
        return loudest;
    }

    /// The burst of a stop consonant begins a sound, or lies in a brief silence between two. A click
    /// consonant is as loud as a vowel.
    bool mayBeAConsonant(FrameIndex frame) const
    {
        constexpr float kSpeechOfVowels = 0.003F; // -25 dB
        constexpr float kRise = 10;
        constexpr float kClickConsonantOfVowels = 0.5F;
        const float speaker = voices_.speakerPowerAt(cells_.centreOf(frame));
        const float loud = std::max(kRise * loudestBetween(frame, -14, -3), kSpeechOfVowels * speaker);
        return loudestBetween(frame, 4, 25) > loud ||
               loudestBetween(frame, -kClosureMilliseconds, -3) > loud ||
               loudestBetween(frame, 4, kClosureMilliseconds / 2) > 10 * loud ||
               powerIn(frame, kClickBand) > kClickConsonantOfVowels * speaker;
    }

    int loudestChannelAt(FrameIndex frame) const
    {
        std::vector<double> energies;
        for (int channel = 0; channel < voices_.samples().channels(); ++channel) {
            const auto samples = voices_.samples().channel(channel, cells_.framing().extent(frame));
            energies.push_back(dotProduct<double, float>(samples, samples));
        }
        return static_cast<int>(std::ranges::max_element(energies) - energies.begin());
    }

    /// A ring alone is a mouth click wherever it is, since no consonant is so pure. Any other click must
    /// stand clear of the sound around it, where no consonant would be.
    void mendIfClick(FrameIndex frame, std::int64_t bin, VoiceFaults& faults) const
    {
        constexpr double kPure = 0.05;
        constexpr double kMostlyARing = 0.3;
        const float faintest = faintest_ * voices_.speakerPowerAt(cells_.centreOf(frame));
        const std::optional<RingFit> ring =
            powerOf(frame, bin) > faintest ? ringAt(frame, bin) : std::nullopt;
        const double impurity = ring ? ring->impurity() : 1;
        const bool isClear = impurity > kPure && (standsClear(frame, kClickBand, 2 * faintest) ||
                                                  standsClear(frame, kOverFormants, faintest));
        if (impurity > kPure && ((!isClear && impurity > kMostlyARing) || mayBeAConsonant(frame))) {
            return;
        }
        if (const IndexRange frames{frame - before_ + 1, frame + after_}; isClear) {
            if (faults.claim(cells_.extentOf(frames))) {
                holdToNeighbours(frame, frames, faults.removed());
            }
        } else if (ring && faults.claim(ring->extent())) {
            // The less it stands out, the more of it is the voice's own.
            ring->addTo(faults.removed(), 1 - 1 / ring->contrast());
        }
    }

    std::optional<RingFit> ringAt(FrameIndex frame, std::int64_t bin) const
    {
        constexpr double kLeastEvidence = 60;
        constexpr double kLeastContrast = 3.5;
        constexpr float kMostBins = 5;
        const RingFit ring(voices_.samples(), loudestChannelAt(frame), cells_.centreOf(frame),
                           cells_.hzOf(bin), 2 * powerOf(frame, bin), voices_.sampleRate());
        // A ring with more energy than the click has would add more than it takes away.
        const float mostEnergy = static_cast<float>(cells_.framing().length) *
                                 std::min(powerIn(frame, kClickBand), kMostBins * powerOf(frame, bin));
        return ring.evidence() > kLeastEvidence && ring.energy() < mostEnergy &&
                       ring.contrast() > kLeastContrast
                   ? std::optional(ring)
                   : std::nullopt;
    }

    bool standsClear(FrameIndex frame, FrequencyBand band, float faintest) const
    {
        constexpr float kClear = 5;
        const auto powerAt = [&](FrameIndex other) { return powerIn(other, band); };
        return powerAt(frame) > faintest && powerAt(frame) > kClear * highestBeside(frame, powerAt);
    }

    void holdToNeighbours(FrameIndex peak, IndexRange frames, AudioBuffer& removed) const
    {
        const auto setGains = [&](FrameIndex frame, std::span<float> gains) {
            for (std::int64_t bin = 1; bin < cells_.bins(); ++bin) {
                const auto powerAt = [&](FrameIndex other) { return powerOf(other, bin); };
                if (const float beside = highestBeside(peak, powerAt); powerAt(peak) > 2 * beside) {
                    gains[bin] = std::min(beside / (2 * powerAt(frame) + kTinyPower), 1.0F);
                }
            }
        };
        cells_.cut(voices_.samples(), frames, setGains, removed);
    }

    const Voices& voices_;
    Cells cells_;
    float faintest_;
    std::vector<float> deemphasis_;
    IndexRange clickBins_ =
        cells_.binsOf({kClickBand.lowHz, std::min(kClickBand.highHz, 0.46 * voices_.sampleRate())});
    // In frames: how far a click reaches around its peak, and how much lies beside it on each side.
    std::int64_t before_ = cells_.hopsIn(2.5);
    std::int64_t after_ = cells_.hopsIn(4);
    std::int64_t beside_ = cells_.hopsIn(10);
};

void findMouthClicks(double shiftDb, const Voices& voices, VoiceFaults& faults, const std::stop_token& stop)
{
    const FrameRange range = faults.section().widened(voices.sampleRate() / 8).within(voices.range());
    MouthClickSearch(voices, range, shiftDb).mend(faults, stop);
}

Plan prepareMouth(const StageContext& context, const Job& job)
{
    return voiceRepairPlan(
        context, job, kMouthClickCount,
        std::bind_front(findMouthClicks,
                        thresholdShiftDb(context.step.settings.number(kMouthSensitivity), 16)));
}

} // namespace

Stage mouthStage()
{
    return {.id = "mouth",
            .name = translatable("core", "Remove mouth clicks"),
            .term = translatable("core", "mouth de-click"),
            .summary = translatable(
                "core", "For the small clicks of lips and tongue near a microphone. Consonants stay."),
            .parameters = {kMouthSensitivity, kBeyondTalk},
            .prepare = prepareMouth};
}

} // namespace sordino
