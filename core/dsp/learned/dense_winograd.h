#pragma once

#include "core/dsp/learned/layer_shape.h"
#include "core/dsp/learned/quantised_matrix.h"
#include "core/dsp/rows.h"

namespace sordino::learned {

/// A wide dense layer of three taps in time, by Winograd's F(2, 3) on 16-bit integers: four products for two
/// frames, and not six.
class DenseWinograd {
public:
    /// `weights` is [output][time tap][input]. The inputs and the outputs must suit a QuantisedMatrix.
    DenseWinograd(LayerShape shape, std::span<const float> weights);

    /// As WinogradConvolution::apply(), but `output` must be other rows than `input`.
    void apply(const Rows& input, float least, std::span<const float> bias, const Rows* residual,
               IndexRange frames, Rows& output) const;

private:
    LayerShape shape_;
    /// One for each product.
    std::vector<QuantisedMatrix> matrices_;
};

} // namespace sordino::learned
