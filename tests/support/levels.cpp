#include "tests/support/levels.h"

#include "core/dsp/decibels.h"

#include <complex>
#include <numbers>

namespace sordino::test {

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

double snrImprovementDb(const Mix& mix, const Audio& result, FrameRange range)
{
    return snrImprovementDb(samplesOf(mix.clean, range), samplesOf(mix.noisy, range),
                            samplesOf(result, range));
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
