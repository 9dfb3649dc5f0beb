#pragma once

#include "core/dsp/learned/layer_shape.h"
#include "core/dsp/learned/panels.h"
#include "core/dsp/rows.h"

namespace sordino::learned {

/// A 3 by 3 convolution by Winograd's algorithm (Lavin and Gray 2016), in a third of the multiplications:
/// F(4, 3) along the positions, and F(2, 3) along time. With longer groups in time, a frame's rounding would
/// depend on frames beyond its reach, and so on where its chunk ends.
class WinogradConvolution {
public:
    static bool suits(LayerShape shape);

    /// `weights` is [output][position tap][time tap][input].
    WinogradConvolution(LayerShape shape, std::span<const float> weights);

    /// Sets `frames` of `output` to the convolution plus `bias` and any `residual`. Each input value is first
    /// clamped to at least `least`. `input`, `residual` and `output` may be the same rows.
    void apply(const Rows& input, float least, std::span<const float> bias, const Rows* residual,
               IndexRange frames, Rows& output) const;

private:
    class FramePair;

    LayerShape shape_;
    /// For each plane along the positions, one for each product along time.
    std::vector<Aligned<float>> panels_;
};

} // namespace sordino::learned
