#pragma once

#include "core/dsp/learned/attention.h"

#include <algorithm>
#include <string_view>

namespace sordino::learned {

/// Reads what resources/model/training/weights_file.py writes: a network's parts, in the order in which
/// network.py defines them, as little-endian 16-bit words.
class WeightsReader {
public:
    explicit WeightsReader(std::string_view bytes) : bytes_(bytes) {}

    std::vector<float> values();
    Layer layer();
    std::vector<Layer> layers()
    {
        return listOf([&] { return layer(); });
    }
    Attention attention() { return {layer(), layer(), values()}; }

    /// Calls `readOne` for each member of a list.
    template <typename Read>
    std::vector<std::invoke_result_t<Read>> listOf(Read readOne)
    {
        std::vector<std::invoke_result_t<Read>> members;
        std::generate_n(std::back_inserter(members), number(), readOne);
        return members;
    }

private:
    int number() { return static_cast<int>(word()); }
    unsigned word();
    std::string_view take(std::size_t words);

    /// Those that are still to be read.
    std::string_view bytes_;
};

/// The bytes of the files in resources/model. The build generates the definitions.
std::string_view voiceFile();
std::string_view soundsFile();
std::string_view contentFile();
std::string_view floorFile();

} // namespace sordino::learned
