#include "core/dsp/learned/weights_reader.h"

#include <bit>
#include <cstdint>
#include <stdexcept>

namespace sordino::learned {
namespace {

constexpr std::size_t kWordBytes = 2;

unsigned wordAt(std::string_view bytes, std::size_t index)
{
    return static_cast<std::uint8_t>(bytes[kWordBytes * index]) +
           256U * static_cast<std::uint8_t>(bytes[kWordBytes * index + 1]);
}

/// IEEE 754 half precision; the weights hold no infinity or NaN.
float fromHalf(unsigned bits)
{
    const unsigned magnitude = bits & 0x7FFFU;
    const float value = magnitude < 0x400U ? static_cast<float>(magnitude) * 0x1p-24F
                                           : std::bit_cast<float>((magnitude << 13U) + (112U << 23U));
    return std::bit_cast<float>(std::bit_cast<std::uint32_t>(value) | (bits & 0x8000U) << 16U);
}

} // namespace

std::vector<float> WeightsReader::values()
{
    const unsigned low = word();
    std::vector<float> values(low + (word() << 16U));
    const std::string_view words = take(values.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        values[index] = fromHalf(wordAt(words, index));
    }
    return values;
}

Layer WeightsReader::layer()
{
    const LayerShape shape{number(), number(), number(), number(), number()};
    const std::vector<float> weights = values();
    const std::vector<float> bias = values();
    if (std::ssize(weights) != shape.outputs * shape.depth() || std::ssize(bias) != shape.outputs) {
        throw std::logic_error("the built-in weights do not match their layer");
    }
    return {shape, weights, bias};
}

unsigned WeightsReader::word()
{
    return wordAt(take(1), 0);
}

std::string_view WeightsReader::take(std::size_t words)
{
    if (kWordBytes * words > bytes_.size()) {
        throw std::logic_error("the built-in weights are cut short");
    }
    const std::string_view taken = bytes_.substr(0, kWordBytes * words);
    bytes_.remove_prefix(taken.size());
    return taken;
}

} // namespace sordino::learned
