#include "core/healing/beep_fit.h"

#include "core/dsp/burg.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/fade.h"
#include "core/dsp/quantile.h"

#include <numbers>

namespace sordino {
namespace {

/// Sets the frequency and the amplitude by least squares, with a ternary search in the peak's main lobe.
void fitSinusoid(std::span<const float> samples, Beep& beep)
{
    constexpr int kSteps = 16;
    const double lobe = std::numbers::pi / static_cast<double>(beep.range.length());
    double low = beep.radians - lobe;
    double high = beep.radians + lobe;
    for (int step = 0; step < kSteps; ++step) {
        const double third = (high - low) / 3;
        const bool rises = std::norm(amplitudeOf(samples, beep.range, low + third)) <
                           std::norm(amplitudeOf(samples, beep.range, high - third));
        (rises ? low : high) += rises ? third : -third;
    }
    beep.radians = (low + high) / 2;
    beep.amplitude = amplitudeOf(samples, beep.range, beep.radians);
}

/// Refines the frequency and the amplitude by a weighted line fit to the residues. Large residues, as where a
/// voice crosses this frequency, get little weight.
void refineSinusoid(std::span<const float> samples, Beep& beep, int sampleRate)
{
    const std::vector<BeepResidue> residues = residuesOf(beep, samples, sampleRate);
    if (residues.size() < 3 || beep.amplitude == 0.0) {
        return;
    }
    std::vector<float> powers(residues.size());
    std::ranges::transform(residues, powers.begin(), [](const BeepResidue& each) {
        return static_cast<float>(std::norm(each.amplitude));
    });
    const double least = quantile(powers, 0.25) + 1e-12 * std::norm(beep.amplitude);
    const auto weightOf = [=](const BeepResidue& each) { return 1 / (std::norm(each.amplitude) + least); };
    double weights = 0;
    double centre = 0;
    std::complex<double> mean;
    for (const BeepResidue& each : residues) {
        weights += weightOf(each);
        centre += weightOf(each) * each.centre;
        mean += weightOf(each) * each.amplitude;
    }
    centre /= weights;
    double turning = 0;
    double spread = 0;
    for (const BeepResidue& each : residues) {
        turning += weightOf(each) * (each.centre - centre) * (each.amplitude / beep.amplitude).imag();
        spread += weightOf(each) * (each.centre - centre) * (each.centre - centre);
    }
    beep.radians += turning / spread;
    beep.amplitude = (beep.amplitude + mean / weights) * std::polar(1.0, -turning / spread * centre);
}

/// The stretch of `box` in which subtracting the sinusoid removes the most energy, by Kadane's algorithm.
IndexRange bestRangeFor(const Beep& beep, std::span<const float> samples, IndexRange box)
{
    const Beep unending{beep.radians, beep.amplitude, box};
    IndexRange best = beep.range;
    double most = 0;
    double removed = 0;
    for (std::int64_t start = box.start, index = box.start; index < box.end; ++index) {
        const double value = unending.at(index);
        removed += value * (2 * samples[index] - value);
        if (removed <= 0) {
            removed = 0;
            start = index + 1;
        } else if (removed > most) {
            most = removed;
            best = {start, index + 1};
        }
    }
    return best;
}

/// Scores a beep near its start or end by the linear prediction error that is left once it is subtracted.
/// Prediction removes the voice, and exposes the click of a switch that is one sample off.
class SwitchJudge {
public:
    SwitchJudge(std::span<const float> samples, const Beep& beep, std::int64_t position, Frames reach)
        : samples_(samples),
          range_(IndexRange{position, position}.widened(reach).within({0, std::ssize(samples)}))
    {
        constexpr std::size_t kOrder = 24;
        const std::vector<double> rest = restOf(beep);
        const std::vector<float> fitted(rest.begin(), rest.end());
        const std::size_t side = fitted.size() * 2 / 5;
        BurgFit predictor;
        predictor.fit({std::span(fitted).first(side), std::span(fitted).last(side)},
                      std::min(kOrder, side / 2));
        filter_.assign(predictor.filter().rbegin(), predictor.filter().rend());
    }

    /// The log of the error's energy.
    double costOf(const Beep& beep) const
    {
        const std::vector<double> rest = restOf(beep);
        double energy = std::numeric_limits<double>::min();
        for (std::size_t index = 0; index + filter_.size() <= rest.size(); ++index) {
            energy += std::pow(dotProduct<double, double>(filter_, std::span(rest).subspan(index)), 2);
        }
        return std::log(energy);
    }

private:
    std::vector<double> restOf(const Beep& beep) const
    {
        std::vector<double> rest(range_.length());
        for (std::int64_t index = range_.start; index < range_.end; ++index) {
            rest[index - range_.start] = samples_[index] - beep.at(index);
        }
        return rest;
    }

    std::span<const float> samples_;
    IndexRange range_;
    std::vector<double> filter_;
};

/// Tries each length of ramp, with each switch moved by up to 2 ms.
Beep withBestSwitches(const Beep& rough, std::span<const float> samples, int sampleRate)
{
    const Frames shift = std::min(framesIn(0.002, sampleRate), rough.range.length() / 3);
    const SwitchJudge start(samples, rough, rough.range.start, framesIn(0.02, sampleRate));
    const SwitchJudge end(samples, rough, rough.range.end, framesIn(0.02, sampleRate));
    Beep best = rough;
    double least = std::numeric_limits<double>::infinity();
    for (const double milliseconds : {0, 1, 2, 4, 6, 8, 12, 20, 30}) {
        Beep beep = rough;
        beep.rampLength = framesIn(milliseconds / 1000, sampleRate);
        const auto place = [&](const SwitchJudge& judge, std::int64_t& position) {
            std::pair lowest{judge.costOf(beep), position};
            const Frames step = 1 + beep.rampLength / 16;
            const std::int64_t middle = position;
            for (position = middle - shift; position <= middle + shift; position += step) {
                lowest = std::min(lowest, {judge.costOf(beep), position});
            }
            position = lowest.second;
            return lowest.first;
        };
        if (const double cost = place(start, beep.range.start) + place(end, beep.range.end); cost < least) {
            least = cost;
            best = beep;
        }
    }
    return best;
}

} // namespace

double Beep::at(std::int64_t index) const
{
    const auto rampAt = [&](Frames position) {
        return fadeInAt(index, FrameRange{position, position}.widened(rampLength / 2));
    };
    const double envelope = rampAt(range.start) - rampAt(range.end);
    return envelope == 0
               ? 0
               : envelope * (amplitude * std::polar(1.0, radians * static_cast<double>(index))).real();
}

std::complex<double> amplitudeOf(std::span<const float> samples, IndexRange range, double radians)
{
    const std::complex<double> turn = std::polar(1.0, -radians);
    std::complex<double> phase = std::polar(1.0, -radians * static_cast<double>(range.start));
    std::complex<double> sum;
    for (const float sample : samples.subspan(range.start, range.length())) {
        sum += double{sample} * phase;
        phase *= turn;
    }
    return 2.0 * sum / static_cast<double>(range.length());
}

std::vector<BeepResidue> residuesOf(const Beep& beep, std::span<const float> samples, int sampleRate)
{
    const Frames hop = framesIn(0.01, sampleRate);
    const Frames length = 3 * hop;
    const IndexRange steady = beep.range.widened(-beep.rampLength / 2).within({0, std::ssize(samples)});
    std::vector<BeepResidue> residues;
    for (std::int64_t start = steady.start; start + length <= steady.end; start += hop) {
        std::complex<double> sum;
        for (std::int64_t index = start; index < start + length; ++index) {
            const double hann = std::pow(
                std::sin(std::numbers::pi * static_cast<double>(index - start) / static_cast<double>(length)),
                2);
            const std::complex<double> phase = std::polar(1.0, beep.radians * static_cast<double>(index));
            sum += hann * (samples[index] - (beep.amplitude * phase).real()) * std::conj(phase);
        }
        residues.push_back({static_cast<double>(start) + static_cast<double>(length) / 2,
                            4.0 * sum / static_cast<double>(length)});
    }
    return residues;
}

Beep fittedBeep(std::span<const float> samples, IndexRange box, double radians, int sampleRate)
{
    constexpr int kRounds = 2;
    constexpr int kRefinements = 4;
    Beep beep{radians, 0, box};
    const auto refine = [&] {
        for (int step = 0; step < kRefinements; ++step) {
            refineSinusoid(samples, beep, sampleRate);
        }
    };
    for (int round = 0; round < kRounds; ++round) {
        fitSinusoid(samples, beep);
        refine();
        beep.range = bestRangeFor(beep, samples, box);
    }
    beep = withBestSwitches(beep, samples, sampleRate);
    refine();
    return beep;
}

} // namespace sordino
