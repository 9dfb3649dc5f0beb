#pragma once

#include <span>
#include <vector>

namespace sordino {

/// Fits linear predictors by Burg's method, which always gives a stable one.
class BurgFit {
public:
    /// One predictor for all `parts`. It stops short of `order` where the error is down to a float's
    /// rounding.
    void fit(std::initializer_list<std::span<const float>> parts, std::size_t order);

    /// The prediction error filter: 1, a1, a2, ...
    const std::vector<double>& filter() const { return filter_; }
    /// The mean square of the prediction error.
    double errorPower() const { return errorPower_; }

private:
    std::vector<double> filter_;
    double errorPower_ = 0;
};

/// Levinson's step from a prediction error filter to the next longer one.
void raiseOrder(std::vector<double>& filter, double reflection);

} // namespace sordino
