#pragma once

#include "core/dsp/learned/layer.h"

namespace sordino::learned {

/// Self-attention along time, within a fixed distance of each frame.
/// Immutable, so threads may share it.
struct Attention {
    static constexpr int kHeads = 4;
    static constexpr int kHeadWidth = 32;

    /// Maps a frame, scaled to unit power, to the queries of all heads, then their keys, then their values.
    Layer project;
    Layer merge;
    /// For each head, what it adds to a score for each distance, from -reach() to reach().
    std::vector<float> distanceBias;

    int reach() const { return static_cast<int>(distanceBias.size()) / kHeads / 2; }

    /// Outputs input plus attention result, for each frame that has reach() frames of `input` on both sides.
    void apply(const Rows& input, Rows& output) const;
};

} // namespace sordino::learned
