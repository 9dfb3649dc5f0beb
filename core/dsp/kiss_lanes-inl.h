// KissFFT's C++ template, on vectors. Highway includes this once for each instruction set.

#if defined(SORDINO_KISS_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef SORDINO_KISS_LANES_INL_H
#undef SORDINO_KISS_LANES_INL_H
#else
#define SORDINO_KISS_LANES_INL_H
#endif

#include <hwy/highway.h>

#include <numbers>

// All that KissFFT's header includes, so that none of it is first read inside a namespace.
#include <complex>
#include <utility>
#include <vector>

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE::kiss {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, 16>;

/// A SIMD vector that acts as a scalar type for KissFFT, with one value in each lane.
struct Lanes {
    hn::Vec<Tag> values;

    Lanes() = default;
    Lanes(hn::Vec<Tag> values) : values(values) {}
    Lanes(double value) : values(hn::Set(Tag(), static_cast<float>(value))) {}
};

HWY_INLINE Lanes operator+(Lanes a, Lanes b)
{
    return hn::Add(a.values, b.values);
}
HWY_INLINE Lanes operator-(Lanes a, Lanes b)
{
    return hn::Sub(a.values, b.values);
}
HWY_INLINE Lanes operator*(Lanes a, Lanes b)
{
    return hn::Mul(a.values, b.values);
}
HWY_INLINE Lanes operator/(Lanes a, Lanes b)
{
    return hn::Div(a.values, b.values);
}
HWY_INLINE Lanes operator-(Lanes a)
{
    return hn::Neg(a.values);
}

/// Stands in for std::complex, which takes only plain floats and would be compiled for another instruction
/// set.
template <typename Real>
struct ComplexOf {
    Real re;
    Real im;

    ComplexOf() = default;
    ComplexOf(Real re, Real im) : re(re), im(im) {}

    Real real() const { return re; }
    Real imag() const { return im; }
    void operator+=(const ComplexOf& other) { *this = {re + other.re, im + other.im}; }
    void operator*=(Real factor) { *this = {re * factor, im * factor}; }
};

using ComplexLanes = ComplexOf<Lanes>;

HWY_INLINE ComplexLanes operator+(const ComplexLanes& a, const ComplexLanes& b)
{
    return {a.re + b.re, a.im + b.im};
}
HWY_INLINE ComplexLanes operator-(const ComplexLanes& a, const ComplexLanes& b)
{
    return {a.re - b.re, a.im - b.im};
}
HWY_INLINE ComplexLanes operator*(const ComplexLanes& a, Lanes factor)
{
    return {a.re * factor, a.im * factor};
}

HWY_INLINE ComplexLanes operator*(const ComplexLanes& a, const ComplexLanes& b)
{
    return {hn::NegMulAdd(a.im.values, b.im.values, (a.re * b.re).values),
            hn::MulAdd(a.im.values, b.re.values, (a.re * b.im).values)};
}

/// Holds vectors as plain bytes, so that no code of the standard library touches one.
template <typename Value>
class Array {
public:
    ::std::size_t size() const { return cells_.size(); }
    void resize(::std::size_t size) { cells_.resize(size); }
    Value& operator[](::std::size_t index) { return reinterpret_cast<Value&>(cells_[index]); }
    const Value& operator[](::std::size_t index) const
    {
        return reinterpret_cast<const Value&>(cells_[index]);
    }

    void push_back(Value value) // NOLINT(readability-identifier-naming): KissFFT calls it so
    {
        resize(size() + 1);
        (*this)[size() - 1] = value;
    }

private:
    struct alignas(sizeof(Value)) Cell {
        // NOLINTNEXTLINE(modernize-avoid-c-arrays): only these may hold other objects
        unsigned char bytes[sizeof(Value)];
    };

    ::std::vector<Cell> cells_;
};

/// The size of the transform that this thread is setting up.
inline thread_local double stepsInATurn = 1;

/// Shadows `std` for kissfft.hh, which is included below, so that it uses the types above. The angles that it
/// passes to acos() and exp() are the same in every lane.
namespace std {

using ::std::conj;
using ::std::size_t;
using ::std::swap;

template <typename Real>
using complex = ComplexOf<Real>;

template <typename Value>
using vector = Array<Value>;

inline Lanes acos(Lanes cosine)
{
    return ::std::acos(double{hn::GetLane(cosine.values)});
}

inline ComplexLanes exp(const ComplexLanes& turn)
{
    // The angle has been rounded to a float, which would cost the transform a digit of precision. So it is
    // snapped back to the exact multiple of 2π / size.
    const double step = 2 * ::std::numbers::pi / stepsInATurn;
    const double angle = step * ::std::round(hn::GetLane(turn.im.values) / step);
    return {::std::cos(angle), ::std::sin(angle)};
}

} // namespace std

#undef KISSFFT_CLASS_HH
#include <kissfft.hh>

using LaneFft = kissfft<Lanes>;

inline LaneFft forwardFftOf(int size)
{
    stepsInATurn = size;
    return {static_cast<std::size_t>(size), false};
}

} // namespace sordino::HWY_NAMESPACE::kiss
HWY_AFTER_NAMESPACE();

#endif
