#pragma once

#include <optional>
#include <string_view>

namespace sordino {

/// How an uncompressed file stores a sample.
enum class SampleFormat { Pcm8, Pcm16, Pcm24, Pcm32, Float, Double };

int bitsPerSample(SampleFormat format);

constexpr bool isFloatingPoint(SampleFormat format)
{
    return format == SampleFormat::Float || format == SampleFormat::Double;
}

/// Whether the format has more digits than a float.
constexpr bool needsDouble(SampleFormat format)
{
    return format == SampleFormat::Pcm32 || format == SampleFormat::Double;
}

/// The name on the command line and in JSON, such as "pcm24".
std::string_view idOf(SampleFormat format);
std::optional<SampleFormat> sampleFormatFromId(std::string_view id);

} // namespace sordino
