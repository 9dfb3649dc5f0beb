#include "core/stages/repair/click_search.h"

#include "core/dsp/dot_product.h"
#include "core/dsp/peak_magnitude.h"
#include "core/dsp/quantile.h"

#include <utility>

namespace sordino {
namespace {

/// The standard deviation of `errors`, estimated from the upper quartile of their magnitudes so that a click
/// hardly changes it.
float robustSigma(std::span<const float> errors)
{
    // Three quarters of Gaussian values lie within this many standard deviations of zero.
    constexpr float kUpperQuartileSigmas = 1.15F;
    return roughQuantileOfMagnitudes(errors, 0.75) / kUpperQuartileSigmas;
}

/// An amplitude that a DC offset does not change.
float halfPeakToPeak(std::span<const float> samples)
{
    float lowest = samples.front();
    float highest = lowest;
    for (const float sample : samples) {
        lowest = std::min(lowest, sample);
        highest = std::max(highest, sample);
    }
    return (highest - lowest) / 2;
}

/// A threshold that is `atMiddle` at a sensitivity of 50, and halves with every `pointsPerHalving` more.
float scaledBySensitivity(double atMiddle, double pointsPerHalving, double sensitivity)
{
    constexpr double kMiddleSensitivity = 50;
    return static_cast<float>(atMiddle * std::exp2((kMiddleSensitivity - sensitivity) / pointsPerHalving));
}

float clickThresholdFor(double sensitivity)
{
    // From about 11 sigmas at a sensitivity of 0 to 1.6 at 100.
    constexpr double kMiddleSigmas = 4.2;
    constexpr double kPointsPerHalving = 35;
    return scaledBySensitivity(kMiddleSigmas, kPointsPerHalving, sensitivity);
}

float pulseRatioFor(double sensitivity)
{
    // From about 6.5 at a sensitivity of 0 to 1.4 at 100.
    constexpr double kMiddleRatio = 3;
    constexpr double kPointsPerHalving = 45;
    return scaledBySensitivity(kMiddleRatio, kPointsPerHalving, sensitivity);
}

} // namespace

ClickSearch::ClickSearch(const ClickScales& scales, double sensitivity, std::vector<float> samples)
    : scales_(scales), threshold_(clickThresholdFor(sensitivity)), pulseRatio_(pulseRatioFor(sensitivity)),
      samples_(std::move(samples)), errors_(samples_.size()), levels_(samples_.size() / scales.frame + 1)
{
}

/// Clicks bias the predictors that are to find them, and mask each other. So each round fits the predictors
/// to the signal without the last round's clicks, and then tests every click again while the others stay
/// subtracted.
std::vector<Click> ClickSearch::clicksIn(FrameRange range)
{
    constexpr int kRounds = 3;
    std::vector<Click> clicks;
    for (int round = 0; round < kRounds && (round == 0 || !clicks.empty()); ++round) {
        fitPredictors();
        clicks = scan(range, clicks);
    }
    for (Click& click : clicks) {
        refine(click);
    }
    return clicks;
}

std::vector<Click> ClickSearch::roughClicksIn(FrameRange range)
{
    fitPredictors();
    return scan(range, {});
}

/// A predictor is fitted again only where the samples under it have changed.
void ClickSearch::fitPredictors()
{
    const int frame = scales_.frame;
    for (int start = frame; start + 2 * frame <= std::ssize(samples_); start += frame) {
        const IndexRange fitted = IndexRange{start, start + frame}.widened(frame / 2);
        const bool isNew = start / frame > std::ssize(predictors_);
        if (isNew || changed_.overlaps(fitted)) {
            LinearPredictor predictor{std::span(samples_).subspan(fitted.start, fitted.length()), kOrder};
            if (isNew) {
                predictors_.push_back(std::move(predictor));
            } else {
                predictorAt(start) = std::move(predictor);
            }
            updateErrors(start, start + frame);
        }
    }
    changed_ = {};
}

/// One round. Each of the `known` clicks is put back when the scan reaches it, and must be found again.
std::vector<Click> ClickSearch::scan(FrameRange range, const std::vector<Click>& known)
{
    // An error larger than this is an outlier, and may be the start of a click.
    constexpr float kOutlierSigmas = 4;
    constexpr int kCleanSamples = 4;
    std::vector<Click> clicks;
    auto next = known.begin();
    int lastOutlier = static_cast<int>(range.start);
    for (int position = lastOutlier; position < range.end;) {
        const int frame = position / scales_.frame;
        const int end = std::min((frame + 1) * scales_.frame, static_cast<int>(range.end));
        const auto [sigma, peak] = levelsOfFrame(frame);
        if (peak <= kOutlierSigmas * sigma && (next == known.end() || next->start >= end)) {
            position = end;
        }
        for (; position < end; ++position) {
            for (; next != known.end() && next->start <= position; ++next) {
                add(*next, 1);
            }
            // Only the first outlier after more than kCleanSamples is tried, because the fit assumes that the
            // samples before a click are undisturbed.
            if (std::abs(errors_[position]) > kOutlierSigmas * sigma &&
                position - std::exchange(lastOutlier, position) > kCleanSamples) {
                if (Click click = clickAt(position, sigma); !click.samples.empty()) {
                    add(click, -1);
                    clicks.push_back(std::move(click));
                    lastOutlier = position - kCleanSamples;
                }
            }
        }
    }
    return clicks;
}

/// The click at `position`, or one with no samples if the error there belongs to the sound.
Click ClickSearch::clickAt(int position, float frameSigma)
{
    // If the errors after a peak stay this many times as large as before it, the peak is at an onset, such as
    // a drum hit. It must then pass a higher threshold to count as a click.
    constexpr float kOnsetRise = 1.6F;
    constexpr float kThresholdFactorAtOnset = 2.5F;
    // In digital silence sigma would be zero, so it is held to 80 dB under the peak.
    constexpr float kLeastSigmaOverPeak = 1e-4F;
    // Smaller errors are too common to count as the pulses of a train.
    constexpr float kLeastPulseSigmas = 2.5F;
    // In thresholds: the whole click must remove as much squared error as a single error of this size has.
    constexpr float kEvidenceThresholds = 2;
    // In thresholds: a peak above this is a strong click, which isPartOfSound() is slower to reject.
    constexpr float kStrongThresholds = 6.5F;

    const std::span<const float> errors = errors_;
    const float peak = peakMagnitude(errors.subspan(position, scales_.millisecond));
    if (peak < threshold_ * frameSigma) {
        return {};
    }
    const int start = position - scales_.lead;
    const float before = robustSigma(errors.subspan(start - scales_.ring, scales_.ring));
    const float after = robustSigma(errors.subspan(position + scales_.millisecond, scales_.ring));
    const float sigma = std::max({frameSigma, before, after, kLeastSigmaOverPeak * peak});
    const float threshold = threshold_ * (after > kOnsetRise * before ? kThresholdFactorAtOnset : 1);
    if (peak < threshold * sigma ||
        isInPulseTrain(position, std::max(peak / pulseRatio_, kLeastPulseSigmas * frameSigma))) {
        return {};
    }
    LinearPredictor& predictor = predictorAt(position);
    const auto samples = std::span(samples_).subspan(start - kOrder);
    const int length =
        predictor.clickLength(samples, scales_.longest, sigma, std::pow(kEvidenceThresholds * threshold, 2));
    if (length == 0) {
        return {};
    }
    Click click{start,
                predictor.refinedClick(samples, predictor.interpolatedClick(samples, length), length, sigma)};
    return isPartOfSound(click, peak > kStrongThresholds * threshold * sigma) ? Click{} : click;
}

/// Whether the peak at `position` is one of four evenly spaced ones, as the pitch pulses of brass and voices
/// are. The other three must exceed `leastPulse`.
bool ClickSearch::isInPulseTrain(int position, float leastPulse) const
{
    constexpr int kOtherPulses = 3;
    // Periods are tried in steps of 2%, so a pulse may be off by 2% of its distance.
    constexpr int kPeriodsPerSlack = 50;
    const auto pulsesAlong = [&](int step) {
        int count = 0;
        for (int offset = step; count < kOtherPulses; offset += step, ++count) {
            const int slack = std::abs(offset) / kPeriodsPerSlack + scales_.pulseJitter;
            if (peakMagnitude(std::span(errors_).subspan(position + offset - slack, 2 * slack + 1)) <=
                leastPulse) {
                break;
            }
        }
        return count;
    };
    for (int period = scales_.shortestPeriod; period < scales_.longestPeriod;
         period += period / kPeriodsPerSlack + 1) {
        if (pulsesAlong(period) + pulsesAlong(-period) >= kOtherPulses) {
            return true;
        }
    }
    return false;
}

/// Whether to leave a candidate in: it is the start of a sound, or too small to hear, or was estimated badly.
bool ClickSearch::isPartOfSound(const Click& click, bool isStrong) const
{
    // All are ratios of amplitudes. A candidate is taken for an onset if the signal after it is over kRise
    // times the signal before it, and the candidate is under kMostOverOnset times the signal after it.
    constexpr float kRise = 2;
    constexpr double kMostOverOnset = 1.5;
    // The same test for long candidates, strong or not: a steeper rise lets a larger one pass for an onset.
    constexpr float kSteepRise = 8;
    constexpr double kMostOverSteepOnset = 2.5;
    // A signal this many times as large as the click (26 dB) is taken to mask it.
    constexpr float kMaskingRatio = 20;
    // Removing a real click should not enlarge the signal by more than this.
    constexpr double kMostGrowth = 1.3;

    const int span = 2 * scales_.ring;
    const auto original = std::span(samples_).subspan(click.start - span, 2 * span);
    std::vector<float> repaired(original.begin(), original.end());
    for (std::size_t index = 0; index < click.samples.size(); ++index) {
        repaired[span + index] -= static_cast<float>(click.samples[index]);
    }
    const auto size = peakMagnitude<double>(click.samples);
    // The quieter of the two spans before the click, since an onset may have begun in the nearer one.
    const float earlier = std::min(halfPeakToPeak(original.first(span)),
                                   halfPeakToPeak(std::span(samples_).subspan(click.start - 2 * span, span)));
    const float later = halfPeakToPeak(std::span(repaired).last(span));
    // Replacing a few samples does an onset no harm, so a click that is strong and short is removed even
    // there.
    const bool isLong = std::ssize(click.samples) > scales_.shortClick;
    const bool isOnset = (!isStrong && later > kRise * earlier && size < kMostOverOnset * later) ||
                         (isLong && later > kSteepRise * earlier && size < kMostOverSteepOnset * later);
    const bool isMasked = size < later / kMaskingRatio;
    const bool repairWouldAddSound = halfPeakToPeak(repaired) > kMostGrowth * halfPeakToPeak(original);
    return isOnset || isMasked || repairWouldAddSound;
}

/// Estimates the click again with a predictor long enough to model the pitch. That one would be too slow to
/// search with.
void ClickSearch::refine(Click& click)
{
    constexpr int kFineOrder = 6 * kOrder;
    // These keep sigma above zero in digital silence: 100 dB under the click's peak, and an absolute floor.
    constexpr double kLeastSigmaOverPeak = 1e-5;
    constexpr double kTinySigma = 1e-30;
    // Each round's estimate is the prior of the next.
    constexpr int kRounds = 2;
    const std::span<const float> samples = samples_;
    const LinearPredictor predictor(samples.subspan(click.start - 2 * scales_.frame, 4 * scales_.frame),
                                    kFineOrder);
    std::vector<float> errors(2 * scales_.ring);
    predictor.errors(samples.subspan(click.start - scales_.ring - kFineOrder), errors);
    const double sigma = std::max(std::sqrt(dotProduct<double, float>(errors, errors) / (2 * scales_.ring)),
                                  kLeastSigmaOverPeak * peakMagnitude<double>(click.samples) + kTinySigma);
    add(click, 1);
    for (int round = 0; round < kRounds; ++round) {
        click.samples = predictor.refinedClick(samples.subspan(click.start - kFineOrder), click.samples,
                                               scales_.longest, sigma);
    }
    add(click, -1);
}

ClickSearch::ErrorLevels ClickSearch::levelsOfFrame(int frame)
{
    const auto errors = std::span<const float>(errors_).subspan(frame * scales_.frame, scales_.frame);
    std::optional<ErrorLevels>& levels = levels_[frame];
    return levels ? *levels : levels.emplace(ErrorLevels{robustSigma(errors), peakMagnitude(errors)});
}

void ClickSearch::updateErrors(int start, int end)
{
    for (int next = 0; start < end; start = next) {
        next = std::min(end, (start / scales_.frame + 1) * scales_.frame);
        levels_[start / scales_.frame].reset();
        predictorAt(start).errors(std::span(samples_).subspan(start - kOrder),
                                  std::span(errors_).subspan(start, next - start));
    }
}

/// Puts the click back into the signal (`sign` 1) or subtracts it (-1), and updates the errors.
void ClickSearch::add(const Click& click, double sign)
{
    for (std::size_t index = 0; index < click.samples.size(); ++index) {
        samples_[click.start + index] += static_cast<float>(sign * click.samples[index]);
    }
    changed_.add({click.start, click.start + std::ssize(click.samples)});
    updateErrors(click.start, click.start + static_cast<int>(click.samples.size()) + kOrder);
}

} // namespace sordino
