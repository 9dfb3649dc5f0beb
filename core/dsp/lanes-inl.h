// Highway includes this once for each instruction set.

#if defined(SORDINO_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef SORDINO_LANES_INL_H
#undef SORDINO_LANES_INL_H
#else
#define SORDINO_LANES_INL_H
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Calls `step(tag, index)` for whole vectors, then for single values. Those go through the same
/// instructions, so a value's result never depends on where in the array it stands.
template <typename Value = float, typename Step>
HWY_INLINE void inLanes(std::size_t count, const Step& step)
{
    const hn::ScalableTag<Value> wide;
    std::size_t index = 0;
    for (; index + hn::Lanes(wide) <= count; index += hn::Lanes(wide)) {
        step(wide, index);
    }
    for (; index < count; ++index) {
        step(hn::CappedTag<Value, 1>(), index);
    }
}

} // namespace sordino::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
