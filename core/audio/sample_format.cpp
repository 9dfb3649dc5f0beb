#include "core/audio/sample_format.h"

#include <array>

namespace sordino {
namespace {

struct FormatTraits {
    std::string_view id;
    int bits;
};

// In the order of SampleFormat.
constexpr std::array<FormatTraits, 6> kFormatTraits{
    {{"pcm8", 8}, {"pcm16", 16}, {"pcm24", 24}, {"pcm32", 32}, {"float", 32}, {"double", 64}}};

} // namespace

int bitsPerSample(SampleFormat format)
{
    return kFormatTraits.at(static_cast<std::size_t>(format)).bits;
}

std::string_view idOf(SampleFormat format)
{
    return kFormatTraits.at(static_cast<std::size_t>(format)).id;
}

std::optional<SampleFormat> sampleFormatFromId(std::string_view id)
{
    for (std::size_t index = 0; index < kFormatTraits.size(); ++index) {
        if (kFormatTraits[index].id == id) {
            return static_cast<SampleFormat>(index);
        }
    }
    return std::nullopt;
}

} // namespace sordino
