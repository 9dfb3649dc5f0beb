#pragma once

#include "core/methods/learned/layer.h"

#include <string_view>

namespace sordino::learned {

/// The layers, in the order of the file. resources/model/training/network.py defines them.
struct Weights {
    struct Band {
        Layer stem;
        Layer place;
        std::vector<Layer> encoder;
        Layer squeeze;
        Layer gather;
        std::vector<Layer> context;
        Layer scatter;
        Layer expand;
        std::vector<Layer> decoder;
        Layer head;
    };
    struct Fine {
        Layer stem;
        std::vector<float> place;
        Layer steer;
        std::vector<Layer> blocks;
        Layer head;
    };

    Band band;
    Fine fine;
};

/// Decoded on first use.
const Weights& builtInWeights();

/// The bytes of resources/model/weights.bin. The build generates the definition.
std::string_view weightsFile();

} // namespace sordino::learned
