#include "core/stages/voice/ring_fit.h"

#include "core/dsp/decibels.h"

#include <numbers>
#include <numeric>
#include <random>

namespace sordino {
namespace {

// In milliseconds: the click around its position, and the sound on each side that it is compared with.
constexpr std::int64_t kBeforeRing = 2;
constexpr std::int64_t kAfterRing = 4;
constexpr std::int64_t kBesideRing = 12;
constexpr std::int64_t kLongestRing = 7;

} // namespace

RingFit::RingFit(const AudioBuffer& samples, int channel, Frames position, double hz, double power,
                 int sampleRate)
    : samples_(samples), sampleRate_(sampleRate), millisecond_(sampleRate / 1000),
      ringLength_(kLongestRing * millisecond_), origin_(position - (kBeforeRing + kBesideRing) * millisecond_)
{
    // Faint noise keeps the predictor from lifting a band in which the voice has nothing, such as one that a
    // codec cut off. The fit would follow the click's little share there, and miss the rest.
    constexpr double kNoiseOfClick = 0.003;
    const auto size = static_cast<float>(std::sqrt(3 * kNoiseOfClick * power));
    std::minstd_rand random; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same noise gives the same result
    const auto side = [&](Frames start) {
        const auto sound = samples.channel(channel, {start, start + kBesideRing * millisecond_});
        std::vector<float> noisy(sound.begin(), sound.end());
        std::ranges::for_each(
            noisy, [&](float& sample) { sample += size * (static_cast<float>(random() % 2001) / 1000 - 1); });
        return noisy;
    };
    predictor_.fit({side(origin_), side(position + kAfterRing * millisecond_)},
                   std::max<std::int64_t>(2 * millisecond_ / 3, 12));
    errors_ = errorsOf(channel);
    matched_ = matchedOf(errors_);

    const std::int64_t first = position - origin_ - 3 * millisecond_ / 2;
    search(hz, 125, 4, {0.1e-3, 0.22e-3, 0.42e-3, 0.8e-3, 1.4e-3}, {first, first + 2 * millisecond_});
    const double decay = -1 / (std::log(std::abs(best_.pole)) * sampleRate);
    search(std::arg(best_.pole) * sampleRate / (2 * std::numbers::pi), 40, 1,
           {decay / 1.2, decay, decay * 1.2}, {best_.onset - 1, best_.onset + 2});
}

void RingFit::search(double hz, double stepHz, int steps, std::initializer_list<double> decaySeconds,
                     IndexRange onsets)
{
    for (int step = -steps; step <= steps; ++step) {
        const double cycles = std::min((hz + step * stepHz) / sampleRate_, 0.48);
        for (const double decay : decaySeconds) {
            const Ring ring =
                bestRing(std::polar(std::exp(-1 / (decay * sampleRate_)), 2 * std::numbers::pi * cycles),
                         onsets, matched_);
            best_ = ring.explained >= best_.explained ? ring : best_;
        }
    }
}

std::vector<double> RingFit::errorsOf(int channel) const
{
    const std::vector<double>& filter = predictor_.filter();
    std::vector<double> errors((kBeforeRing + kAfterRing + 2 * kBesideRing) * millisecond_ + ringLength_);
    for (std::int64_t lag = 0; lag < std::ssize(filter); ++lag) {
        const auto delayed =
            samples_.channel(channel, FrameRange{0, std::ssize(errors)}.shifted(origin_ - lag));
        std::ranges::transform(errors, delayed, errors.begin(),
                               [tap = filter[lag]](double sum, float sample) { return sum + tap * sample; });
    }
    return errors;
}

std::vector<double> RingFit::matchedOf(std::span<const double> errors) const
{
    const std::vector<double>& filter = predictor_.filter();
    std::vector<double> matched(errors.size());
    for (std::size_t lag = 0; lag < filter.size(); ++lag) {
        std::ranges::transform(errors.subspan(lag), matched, matched.begin(),
                               [tap = filter[lag]](double error, double sum) { return sum + tap * error; });
    }
    return matched;
}

RingFit::Ring RingFit::bestRing(Pole pole, IndexRange onsets, std::span<const double> matched) const
{
    // The sums of |f|² and f² for the complex ring f after the predictor. Past the filter's end they are
    // geometric.
    std::complex<double> filtered;
    double magnitudes = 0;
    std::complex<double> squares;
    for (const double tap : predictor_.filter()) {
        filtered = pole * filtered + tap;
        magnitudes += std::norm(filtered);
        squares += filtered * filtered;
    }
    magnitudes += std::norm(filtered * pole) / (1 - std::norm(pole));
    squares += filtered * filtered * pole * pole / (1.0 - pole * pole);
    const double scale = 2 / (magnitudes * magnitudes - std::norm(squares));

    Ring best{pole, onsets.start};
    std::complex<double> correlation;
    for (std::int64_t onset = std::min(onsets.end + ringLength_, std::ssize(matched)) - 1;
         onset >= onsets.start; --onset) {
        correlation = pole * correlation + matched[onset];
        if (onset < onsets.end) {
            const auto amplitude =
                scale * (magnitudes * std::conj(correlation) - std::conj(squares) * correlation);
            if (const double explained = (amplitude * correlation).real(); explained > best.explained) {
                best = {pole, onset, amplitude, explained};
            }
        }
    }
    return best;
}

double RingFit::evidence() const
{
    return best_.explained / (predictor_.errorPower() + kTinyPower);
}

double RingFit::contrast() const
{
    const IndexRange own = IndexRange{best_.onset, best_.onset}.widened(7 * millisecond_ / 2);
    const double elsewhere =
        std::max(bestRing(best_.pole, {0, own.start}, matched_).explained,
                 bestRing(best_.pole, {own.end, std::ssize(matched_) - ringLength_}, matched_).explained);
    return best_.explained / (elsewhere + kTinyPower);
}

double RingFit::impurity() const
{
    const std::int64_t length = 4 * millisecond_;
    std::vector<double> sums(errors_.size() + 1);
    std::transform_inclusive_scan(errors_.begin(), errors_.end(), sums.begin() + 1, std::plus(),
                                  [](double error) { return error * error; });
    const std::int64_t own = best_.onset - millisecond_;
    double beside = 0;
    for (std::int64_t start = 0; start + length < std::ssize(sums) - ringLength_; ++start) {
        beside =
            std::abs(start - own) >= length ? std::max(beside, sums[start + length] - sums[start]) : beside;
    }
    return (sums[own + length] - sums[own] - beside - best_.explained) / (best_.explained + kTinyPower);
}

void RingFit::addTo(AudioBuffer& removed, double share) const
{
    for (int channel = 0; channel < removed.channels(); ++channel) {
        auto value =
            share *
            bestRing(best_.pole, {best_.onset, best_.onset + 1}, matchedOf(errorsOf(channel))).amplitude;
        for (float& sample : removed.channel(channel, extent())) {
            sample += static_cast<float>(value.real());
            value *= best_.pole;
        }
    }
}

} // namespace sordino
