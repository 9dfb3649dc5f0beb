#include "core/dsp/fft_batch.h"

#include <array>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/fft_lanes.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/kiss_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE::kiss {

constexpr int kLanes = static_cast<int>(hn::MaxLanes(Tag()));

/// Four vectors are transposed at a time: each of their 128-bit blocks is one row of a square of floats.
constexpr int kSide = kLanes < 4 ? 1 : 4;
using Square = ::std::array<hn::Vec<Tag>, kSide>;

#if HWY_TARGET == HWY_SCALAR
HWY_INLINE Square transposed(const Square& square)
{
    return square;
}
#else
HWY_INLINE Square transposed(const Square& square)
{
    const Tag d;
    const auto evenLow = hn::InterleaveLower(d, square[0], square[2]);
    const auto evenHigh = hn::InterleaveUpper(d, square[0], square[2]);
    const auto oddLow = hn::InterleaveLower(d, square[1], square[3]);
    const auto oddHigh = hn::InterleaveUpper(d, square[1], square[3]);
    return {hn::InterleaveLower(d, evenLow, oddLow), hn::InterleaveUpper(d, evenLow, oddLow),
            hn::InterleaveLower(d, evenHigh, oddHigh), hn::InterleaveUpper(d, evenHigh, oddHigh)};
}
#endif

/// Fills each block of a vector from a row of its own. These rows lie kSide apart.
template <typename D>
HWY_INLINE hn::Vec<D> loadBlocks(D d, const float* const* rows, int index)
{
    if constexpr (hn::MaxLanes(D()) > kSide) {
        const hn::Half<D> half;
        return Combine(d, loadBlocks(half, rows + hn::MaxLanes(half), index), loadBlocks(half, rows, index));
    } else {
        return hn::LoadU(d, rows[0] + index);
    }
}

template <typename D>
HWY_INLINE void storeBlocks(D d, hn::Vec<D> values, float* const* rows, int index)
{
    if constexpr (hn::MaxLanes(D()) > kSide) {
        const hn::Half<D> half;
        storeBlocks(half, LowerHalf(half, values), rows, index);
        storeBlocks(half, UpperHalf(half, values), rows + hn::MaxLanes(half), index);
    } else {
        hn::StoreU(values, d, rows[0] + index);
    }
}

/// Copies `count` floats of each of kLanes rows into the lanes, or out of them if the rows are not const.
template <typename Element>
void transposeRows(Element* const* rows, float* lanes, int count)
{
    constexpr bool kIntoLanes = ::std::is_const_v<Element>;
    using RowFloat = ::std::conditional_t<kIntoLanes, const float, float>;
    ::std::array<RowFloat*, kLanes> floats{};
    for (int row = 0; row < kLanes; ++row) {
        floats[row] = reinterpret_cast<RowFloat*>(rows[row]);
    }
    // The last square may overlap the one before.
    for (int next = 0; next < count; next += kSide) {
        const int index = ::std::min(next, count - kSide);
        Square square{};
        HWY_UNROLL(4)
        for (int side = 0; side < kSide; ++side) {
            square[side] = kIntoLanes ? loadBlocks(Tag(), &floats[side], index)
                                      : hn::Load(Tag(), lanes + (index + side) * kLanes);
        }
        square = transposed(square);
        HWY_UNROLL(4)
        for (int side = 0; side < kSide; ++side) {
            if constexpr (kIntoLanes) {
                hn::Store(square[side], Tag(), lanes + (index + side) * kLanes);
            } else {
                storeBlocks(Tag(), square[side], &floats[side], index);
            }
        }
    }
}

/// A real FFT is a complex one of half the size, on pairs of samples, whose result is then untangled.
class LanePlan final : public FftBatch::Plan {
public:
    explicit LanePlan(int size) : half_(size / 2), fft_(forwardFftOf(half_))
    {
        packed_.resize(half_ + 1);
        result_.resize(half_ + 1);
        for (int bin = 0; bin <= half_ / 2; ++bin) {
            turns_.emplace_back(
                ::std::polar(1.0, -::std::numbers::pi * (0.5 + static_cast<double>(bin) / half_)));
        }
    }

    void forward(const float* const* samples, Complex* const* spectra, int wanted) override
    {
        for (int first = 0; first < wanted; first += kLanes) {
            transposeRows(samples + first, floatsOf(packed_), 2 * half_);
            fft_.transform(&packed_[0], &result_[0]);
            result_[half_] = result_[0];
            untangle<false>(result_);
            transposeRows(spectra + first, floatsOf(result_), 2 * half_ + 2);
        }
    }

    void inverse(const Complex* const* spectra, float* const* samples, int wanted) override
    {
        for (int first = 0; first < wanted; first += kLanes) {
            transposeRows(spectra + first, floatsOf(packed_), 2 * half_ + 2);
            packed_[0].im = packed_[half_].im = 0.0;
            untangle<true>(packed_);
            fft_.transform(&packed_[0], &result_[0]);
            transposeRows(samples + first, floatsOf(result_), 2 * half_);
        }
    }

private:
    static float* floatsOf(Array<ComplexLanes>& values) { return reinterpret_cast<float*>(&values[0]); }

    /// The split step between the half-size complex FFT and the real spectrum. The inverse also reverses the
    /// order of the bins, so that a forward FFT can serve as the inverse one.
    template <bool Inverse>
    void untangle(Array<ComplexLanes>& values) const
    {
        ComplexLanes* const bins = &values[0];
        const Lanes scale = Inverse ? 1 : 0.5;
        for (int bin = 0, mirror = half_; bin <= mirror; ++bin, --mirror) {
            const ComplexLanes low = bins[bin] * scale;
            const ComplexLanes high = ComplexLanes(bins[mirror].re, -bins[mirror].im) * scale;
            const ComplexLanes even = low + high;
            const ComplexLanes odd =
                (low - high) * ComplexLanes(turns_[bin].real(), (Inverse ? -1 : 1) * turns_[bin].imag());
            bins[Inverse ? bin : mirror] = {even.re - odd.re, odd.im - even.im};
            bins[Inverse ? mirror : bin] = even + odd;
        }
    }

    int half_;
    LaneFft fft_;
    Array<ComplexLanes> packed_;
    Array<ComplexLanes> result_;
    ::std::vector<Complex> turns_;
};

} // namespace sordino::HWY_NAMESPACE::kiss

namespace sordino::HWY_NAMESPACE {

std::unique_ptr<FftBatch::Plan> makeLanePlan(int size)
{
    return std::make_unique<kiss::LanePlan>(size);
}

} // namespace sordino::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino {

HWY_EXPORT(makeLanePlan);

std::unique_ptr<FftBatch::Plan> FftBatch::vectorPlan(int size)
{
    return HWY_DYNAMIC_DISPATCH(makeLanePlan)(size);
}

} // namespace sordino
#endif
