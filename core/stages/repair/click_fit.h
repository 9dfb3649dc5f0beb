#pragma once

#include "core/dsp/banded_matrix.h"

#include <optional>

namespace sordino {

/// A linear predictor (autoregressive model) of the sound, and the least-squares estimates of a click that
/// follow from it. A click is what the model cannot predict from the samples on either side.
///
/// `samples` always begins order() samples before the first one of interest. For a click, it must also go on
/// for order() samples past the longest length tried. `sigma` is the standard deviation of the prediction
/// error where there is no click.
class LinearPredictor {
public:
    LinearPredictor(std::span<const float> fitted, int order);

    int order() const { return static_cast<int>(filter_.size()) - 1; }

    /// By how much each sample differs from its prediction.
    void errors(std::span<const float> samples, std::span<float> errors) const;

    /// The length that best explains the errors, for a click that begins at the first sample of interest. Its
    /// evidence is the squared error that it removes, in units of sigma², less a penalty for each sample.
    ///
    /// Returns 0 if the evidence is under `leastEvidence`, or if the disturbance does not end at least
    /// order() / 2 samples before `longest`. `longest` must be the same in every call.
    int clickLength(std::span<const float> samples, int longest, double sigma, double leastEvidence);

    /// The click of that length: the samples less their least-squares interpolation.
    std::vector<double> interpolatedClick(std::span<const float> samples, int length) const;

    /// Improves the estimate `click`, which may grow to `longest` samples. Plain interpolation discards the
    /// sound under a click's faint parts, and misses a smooth tail. This is a Bayesian estimate instead: it
    /// expects each sample to be about as large as in `click`, or as in a decaying tail after it.
    std::vector<double> refinedClick(std::span<const float> samples, const std::vector<double>& click,
                                     int longest, double sigma) const;

private:
    BandedMatrix normalMatrix(int length) const;
    std::vector<double> rightHandSide(std::span<const float> samples, int length) const;

    /// The prediction error filter: 1, a1, a2, ...
    std::vector<double> filter_;
    /// The same from its end, to slide along the samples.
    std::vector<float> taps_;
    /// The Cholesky factor of normalMatrix(longest), computed on first use.
    std::optional<BandedMatrix> factor_;
};

} // namespace sordino
