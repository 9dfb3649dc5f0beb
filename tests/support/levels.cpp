#include "tests/support/levels.h"

#include "core/dsp/decibels.h"

#include <complex>
#include <numbers>
#include <numeric>

namespace sordino::test {
namespace {

double dot(const Samples& a, const Samples& b)
{
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0, std::plus(), std::multiplies<double>());
}

} // namespace

double levelDb(const Samples& samples)
{
    return decibelsFromPower(dot(samples, samples) / static_cast<double>(samples.size()));
}

double levelDb(const Audio& audio, FrameRange range, int channel)
{
    return levelDb(samplesOf(audio, range, channel));
}

double toneLevelDb(const Samples& samples, double hz, int sampleRate)
{
    std::complex<double> total;
    for (Frames frame = 0; frame < std::ssize(samples); ++frame) {
        total += double{samples[frame]} *
                 std::polar(1.0, 2 * std::numbers::pi * hz * secondsIn(frame, sampleRate));
    }
    return decibelsFromPower(2 * std::norm(total / static_cast<double>(samples.size())));
}

double keptLevelDb(const Samples& clean, const Samples& other)
{
    return decibelsFromPower(std::pow(std::max(dot(clean, other) / dot(clean, clean), 0.0), 2));
}

double snrDb(const Samples& clean, const Samples& other)
{
    return levelDb(clean) - levelDb(sum(clean, scaled(other, -1)));
}

double snrImprovementDb(const Mix& mix, const Audio& result, FrameRange range)
{
    const Samples clean = samplesOf(mix.clean, range);
    return snrDb(clean, samplesOf(result, range)) - snrDb(clean, samplesOf(mix.noisy, range));
}

double largestDifference(const Samples& a, const Samples& b)
{
    double largest = a.size() == b.size() ? 0 : HUGE_VAL;
    for (std::size_t index = 0; index < std::min(a.size(), b.size()); ++index) {
        const double difference = std::abs(double{a[index]} - b[index]);
        largest = std::isnan(difference) ? HUGE_VAL : std::max(largest, difference);
    }
    return largest;
}

bool allFinite(const Audio& audio)
{
    const AudioBuffer buffer = audio.read(audio.range());
    return std::ranges::all_of(buffer.samples(), [](float sample) { return std::isfinite(sample); });
}

} // namespace sordino::test
