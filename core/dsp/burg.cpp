#include "core/dsp/burg.h"

#include "core/dsp/dot_product.h"
#include "core/dsp/learned/panels.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/burg.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE {

/// Takes the errors through one stage of the lattice, and lines them up for the next, which has one fewer.
/// Returns the energies of their sums and of their differences.
std::array<double, 2> passLatticeStage(float reflection, std::span<float> forward, float* backward)
{
    std::array<double, 2> energies{};
    std::size_t index = 0;
    const auto pass = [&](auto d) HWY_ATTR {
        const auto k = hn::Set(d, reflection);
        auto ofSums = hn::Zero(d);
        auto ofDifferences = ofSums;
        float* const forwards = forward.data();
        std::size_t at = index;
        for (; at + hn::Lanes(d) < forward.size(); at += hn::Lanes(d)) {
            const auto ahead =
                hn::MulAdd(k, hn::LoadU(d, backward + at + 1), hn::LoadU(d, forwards + at + 1));
            const auto behind = hn::MulAdd(k, hn::LoadU(d, forwards + at), hn::LoadU(d, backward + at));
            hn::StoreU(ahead, d, forwards + at);
            hn::StoreU(behind, d, backward + at);
            ofSums = hn::MulAdd(hn::Add(ahead, behind), hn::Add(ahead, behind), ofSums);
            ofDifferences = hn::MulAdd(hn::Sub(ahead, behind), hn::Sub(ahead, behind), ofDifferences);
        }
        index = at;
        energies[0] += hn::GetLane(hn::SumOfLanes(d, ofSums));
        energies[1] += hn::GetLane(hn::SumOfLanes(d, ofDifferences));
    };
    pass(hn::ScalableTag<float>());
    pass(hn::CappedTag<float, 1>());
    return energies;
}

/// Adds to each value `share` of the one as far from the other end.
void addMirrored(std::span<double> values, double share)
{
    inLanes<double>(values.size() / 2, [&](auto d, std::size_t index) HWY_ATTR {
        double* const mirror = &values[values.size() - index - hn::Lanes(d)];
        const auto low = hn::LoadU(d, &values[index]);
        const auto high = hn::LoadU(d, mirror);
        hn::StoreU(hn::MulAdd(hn::Set(d, share), hn::Reverse(d, high), low), d, &values[index]);
        hn::StoreU(hn::MulAdd(hn::Set(d, share), hn::Reverse(d, low), high), d, mirror);
    });
    if (values.size() % 2 != 0) {
        values[values.size() / 2] *= 1 + share;
    }
}

} // namespace sordino::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino {

HWY_EXPORT(passLatticeStage);
HWY_EXPORT(addMirrored);

namespace {

/// The errors of predicting one part forwards and backwards, lined up so that equal indices meet.
struct PredictionErrors {
    PredictionErrors(std::span<const float> part, double scale)
        : count(part.size()), forward(learned::alignedUncleared<float>(count + 1)),
          backward(learned::alignedUncleared<float>(count + 1))
    {
        std::ranges::transform(part, forward.get(),
                               [=](float sample) { return static_cast<float>(scale * sample); });
        std::copy_n(forward.get(), count, backward.get());
    }

    std::size_t count;
    learned::Aligned<float> forward;
    learned::Aligned<float> backward;
};

} // namespace

void BurgFit::fit(std::initializer_list<std::span<const float>> parts, std::size_t order)
{
    // As a share of the energy.
    constexpr double kLeastError = 1e-12;
    double energy = 0;
    std::size_t count = 0;
    for (const auto part : parts) {
        energy += dotProduct<double>(part, part);
        count += part.size();
    }
    errorPower_ = energy / static_cast<double>(std::max<std::size_t>(count, 1));
    filter_.assign(1, 1.0);
    if (energy == 0) {
        return;
    }
    // With an energy of one, no sum leaves the range of a float.
    std::vector<PredictionErrors> errors;
    for (const auto part : parts) {
        errors.emplace_back(part, 1 / std::sqrt(energy));
    }

    for (float reflection = 0; filter_.size() <= order;) {
        double ofSums = 0;
        double ofDifferences = 0;
        for (PredictionErrors& each : errors) {
            const auto energies = HWY_DYNAMIC_DISPATCH(passLatticeStage)(
                reflection, {each.forward.get(), each.count}, each.backward.get());
            ofSums += energies[0];
            ofDifferences += energies[1];
            each.count -= each.count > 0 ? 1 : 0;
        }
        if (ofSums + ofDifferences <= 2 * kLeastError) {
            break;
        }
        // In this form, rounding cannot take it past ±1.
        reflection = static_cast<float>((ofDifferences - ofSums) / (ofDifferences + ofSums));
        errorPower_ *= 1 - double{reflection} * reflection;
        raiseOrder(filter_, reflection);
    }
}

void raiseOrder(std::vector<double>& filter, double reflection)
{
    filter.push_back(0);
    HWY_DYNAMIC_DISPATCH(addMirrored)(filter, reflection);
}

} // namespace sordino
#endif
