#include "core/io/quantizer.h"

namespace sordino {
namespace {

/// Triangular between -1 and 1: the difference of two halves of a hash (SplitMix64; Steele et al. 2014).
double ditherAt(Frames position)
{
    std::uint64_t hash = (static_cast<std::uint64_t>(position) + 1) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ (hash >> 30)) * 0xBF58476D1CE4E5B9U;
    hash = (hash ^ (hash >> 27)) * 0x94D049BB133111EBU;
    hash ^= hash >> 31;
    const auto difference =
        static_cast<std::int64_t>(hash >> 32) - static_cast<std::int64_t>(hash & 0xFFFFFFFFU);
    return static_cast<double>(difference) * 0x1p-32;
}

} // namespace

std::int64_t quantize(const ExactBuffer& samples, int bits, std::vector<std::int32_t>& interleaved)
{
    const int channels = samples.channels();
    const double fullScale = std::ldexp(1.0, bits - 1);
    const std::int64_t step = std::int64_t{1} << (32 - bits);
    interleaved.resize(samples.samples().size());
    std::int64_t clipped = 0;
    for (int channel = 0; channel < channels; ++channel) {
        const auto source = samples.channel(channel);
        for (Frames frame = 0; frame < samples.frames(); ++frame) {
            const double wanted = source[frame] * fullScale;
            const bool fits = wanted == std::rint(wanted);
            const double rounded =
                fits ? wanted : std::rint(wanted + ditherAt(samples.range().start + frame));
            clipped += std::abs(wanted) > fullScale ? 1 : 0;
            const auto level = static_cast<std::int64_t>(std::clamp(rounded, -fullScale, fullScale - 1));
            interleaved[frame * channels + channel] = static_cast<std::int32_t>(level * step);
        }
    }
    return clipped;
}

} // namespace sordino
