#pragma once

#include "core/dsp/learned/carried_rows.h"
#include "core/dsp/learned/dense_winograd.h"
#include "core/dsp/learned/winograd.h"

#include <optional>
#include <stop_token>

namespace sordino::learned {

/// A convolution over frames and positions; with one position, a dense layer. A row holds its positions one
/// after the other, each with all its channels. Positions beyond a row's ends count as zero.
/// Immutable, so threads may share it.
class Layer {
public:
    enum class Input { AsItIs, Rectified };

    /// `weights` is [output][position tap][time tap][input].
    Layer(LayerShape shape, std::span<const float> weights, std::span<const float> bias);

    /// How many frames to each side an output depends on.
    int reach() const { return shape_.dilation * (shape_.timeTaps / 2); }

    /// Channels of the result: the layer's outputs, then zeros up to a multiple of kColumnBlock.
    int channels() const { return static_cast<int>(bias_.size()); }

    /// Outputs each frame that has reach() frames of `input` on both sides. `residual` is added if given.
    void apply(const Rows& input, Input kind, Rows& output, const Rows* residual = nullptr) const;

    /// Sets only `frames` of `output`, which keeps its shape. `residual` may be `output`.
    void applyTo(IndexRange frames, const Rows& input, Input kind, Rows& output,
                 const Rows* residual = nullptr) const;

    /// A residual block in place: values += layer(ReLU(values)). `values` loses reach() frames at each end.
    /// `spare` is working memory.
    void addTo(Rows& values, Rows& spare) const;

private:
    void multiplyDirectly(const Rows& input, float least, const Rows* residual, IndexRange frames,
                          Rows& output) const;

    LayerShape shape_;
    /// One of these four holds the weights.
    std::optional<WinogradConvolution> winograd_;
    std::optional<DenseWinograd> denseWinograd_;
    std::optional<QuantisedMatrix> quantised_;
    Aligned<float> panels_;
    std::vector<float> bias_;
};

int reachOf(const std::vector<Layer>& blocks);

/// Layer::addTo() for each block in turn. With `carried`, each block goes on where it ended in the last run.
void applyResidual(const std::vector<Layer>& blocks, Rows& values, Rows& spare, const std::stop_token& stop,
                   CarriedRows* carried = nullptr);

} // namespace sordino::learned
