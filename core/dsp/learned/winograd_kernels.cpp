#include "core/dsp/learned/winograd_kernels.h"

#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/learned/winograd_kernels.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/lanes-inl.h"
#include "core/dsp/learned/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::learned::HWY_NAMESPACE {

using sordino::HWY_NAMESPACE::inLanes;

void transformGroupsInVectors(std::span<const float> row, int channels, float least, float* planes)
{
    const hn::CappedTag<float, kChannelBlock> d;
    const auto two = hn::Set(d, 2);
    const auto four = hn::Set(d, 4);
    const auto five = hn::Set(d, 5);
    const int groups = static_cast<int>(row.size()) / channels / kGroupPositions;
    for (int group = 0; group < groups; ++group) {
        for (int channel = 0; channel < channels; channel += static_cast<int>(hn::Lanes(d))) {
            const float* const first = &row[group * kGroupPositions * channels + channel];
            const auto floor = hn::Set(d, least);
            const auto x0 = group > 0 ? hn::Max(hn::LoadU(d, first - channels), floor) : hn::Zero(d);
            const auto x1 = hn::Max(hn::LoadU(d, first), floor);
            const auto x2 = hn::Max(hn::LoadU(d, first + channels), floor);
            const auto x3 = hn::Max(hn::LoadU(d, first + 2 * channels), floor);
            const auto x4 = hn::Max(hn::LoadU(d, first + 3 * channels), floor);
            const auto x5 =
                group + 1 < groups ? hn::Max(hn::LoadU(d, first + 4 * channels), floor) : hn::Zero(d);
            const auto evenAtOne = hn::NegMulAdd(four, x2, x4);
            const auto oddAtOne = hn::NegMulAdd(four, x1, x3);
            const auto evenAtTwo = hn::Sub(x4, x2);
            const auto oddAtTwo = hn::Sub(x3, x1);
            float* const target =
                planes + (channel / kChannelBlock * groups + group) * kChannelBlock + channel % kChannelBlock;
            const int plane = groups * channels;
            hn::StoreU(hn::MulAdd(four, x0, hn::NegMulAdd(five, x2, x4)), d, target);
            hn::StoreU(hn::Add(evenAtOne, oddAtOne), d, target + plane);
            hn::StoreU(hn::Sub(evenAtOne, oddAtOne), d, target + 2 * plane);
            hn::StoreU(hn::MulAdd(two, oddAtTwo, evenAtTwo), d, target + 3 * plane);
            hn::StoreU(hn::NegMulAdd(two, oddAtTwo, evenAtTwo), d, target + 4 * plane);
            hn::StoreU(hn::MulAdd(four, x1, hn::NegMulAdd(five, x3, x5)), d, target + 5 * plane);
        }
    }
}

void restoreGroupsInVectors(const float* planes, std::span<const float> bias, const float* residual,
                            std::span<float> row)
{
    const Floats d;
    const auto channels = static_cast<int>(bias.size());
    const int groups = static_cast<int>(row.size()) / channels / kGroupPositions;
    for (int group = 0; group < groups; ++group) {
        for (int channel = 0; channel < channels; channel += static_cast<int>(hn::Lanes(d))) {
            const float* const source = planes + group * channels + channel;
            const int plane = groups * channels;
            const auto evenAtOne = hn::Add(hn::LoadU(d, source + plane), hn::LoadU(d, source + 2 * plane));
            const auto oddAtOne = hn::Sub(hn::LoadU(d, source + plane), hn::LoadU(d, source + 2 * plane));
            const auto evenAtTwo =
                hn::Add(hn::LoadU(d, source + 3 * plane), hn::LoadU(d, source + 4 * plane));
            const auto oddAtTwo = hn::Sub(hn::LoadU(d, source + 3 * plane), hn::LoadU(d, source + 4 * plane));
            const auto y0 = hn::Add(hn::Add(evenAtOne, evenAtTwo), hn::LoadU(d, source));
            const auto y1 = hn::MulAdd(hn::Set(d, 2), oddAtTwo, oddAtOne);
            const auto y2 = hn::MulAdd(hn::Set(d, 4), evenAtTwo, evenAtOne);
            const auto y3 =
                hn::Add(hn::MulAdd(hn::Set(d, 8), oddAtTwo, oddAtOne), hn::LoadU(d, source + 5 * plane));
            const auto own = hn::LoadU(d, &bias[channel]);
            const auto store = [&](int position, hn::Vec<Floats> value) HWY_ATTR {
                const int index = (group * kGroupPositions + position) * channels + channel;
                hn::StoreU(hn::Add(hn::Add(hn::LoadU(d, residual + index), own), value), d, &row[index]);
            };
            store(0, y0);
            store(1, y1);
            store(2, y2);
            store(3, y3);
        }
    }
}

/// The input transform of F(2, 3), on values that `load(tag, address)` gives.
template <typename Load>
HWY_INLINE void mixFrames(std::array<const float*, 4> frames, int count, float* mixed, std::ptrdiff_t stride,
                          const Load& load)
{
    inLanes(count, [&](auto d, std::size_t index) HWY_ATTR {
        const auto x1 = load(d, frames[1] + index);
        const auto x2 = load(d, frames[2] + index);
        hn::StoreU(hn::Sub(load(d, frames[0] + index), x2), d, mixed + index);
        hn::StoreU(hn::Add(x1, x2), d, mixed + stride + index);
        hn::StoreU(hn::Sub(x2, x1), d, mixed + 2 * stride + index);
        hn::StoreU(hn::Sub(load(d, frames[3] + index), x1), d, mixed + 3 * stride + index);
    });
}

void transformFramesInVectors(std::array<const float*, 4> frames, int count, float least, float* mixed,
                              int stride)
{
    mixFrames(frames, count, mixed, stride, [=](auto d, const float* values) HWY_ATTR {
        return hn::Max(hn::LoadU(d, values), hn::Set(d, least));
    });
}

/// Of the four products m0 to m3, the first frame is m0 + m1 + m2, and the second m1 - m2 + m3.
void restoreFrameInVectors(const float* products, int stride, int index, const float* bias,
                           const float* residual, std::span<float> row)
{
    const float* const outer = products + 3 * index * stride;
    const float sign = index == 0 ? 1 : -1;
    inLanes(row.size(), [=](auto d, std::size_t at) HWY_ATTR {
        const auto inner = hn::MulAdd(hn::Set(d, sign), hn::LoadU(d, products + 2 * stride + at),
                                      hn::LoadU(d, products + stride + at));
        const auto added = hn::Add(hn::LoadU(d, bias + at), hn::LoadU(d, residual + at));
        hn::StoreU(hn::Add(hn::Add(inner, hn::LoadU(d, outer + at)), added), d, &row[at]);
    });
}

/// It restores the frames as above, but while the products are still in registers.
void convolvePlaneInTiles(const PlaneConvolution plane)
{
    const int count = plane.groups * plane.inputs;
    mixFrames(plane.frames, count, plane.spare, count,
              [](auto d, const float* values) HWY_ATTR { return hn::LoadU(d, values); });
    Prefetcher upcoming(plane.upcoming, 4 * plane.groups * plane.outputs / (2 * kMostTileRows * kLanes));
    float* const first = plane.results[0];
    float* const second = plane.results[1];
    forEachTile<kMostTileRows>(plane.groups, plane.outputs, [&](auto tile) HWY_ATTR {
        const auto addProduct = [&](auto& sums, int index) HWY_ATTR {
            upcoming.step();
            for (int input = 0; input < plane.inputs; input += kChannelBlock) {
                sums.addProduct(plane.spare + index * count + input * plane.groups, kChannelBlock,
                                kChannelBlock, plane.weights[index] + input * kColumnBlock, plane.inputs);
            }
        };
        auto shared = tile;
        addProduct(shared, 1);
        shared.store(first);
        addProduct(tile, 2);
        tile.forEach([&](auto& sum, int /*column*/, int index) HWY_ATTR {
            const auto m1 = hn::LoadU(Floats(), first + index);
            hn::StoreU(hn::Sub(m1, sum), Floats(), second + index);
            sum = hn::Add(m1, sum);
        });
        addProduct(tile, 0);
        tile.store(first);
        tile.load(second);
        addProduct(tile, 3);
        tile.store(second);
    });
}

} // namespace sordino::learned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino::learned {

HWY_EXPORT(transformGroupsInVectors);
HWY_EXPORT(restoreGroupsInVectors);
HWY_EXPORT(transformFramesInVectors);
HWY_EXPORT(restoreFrameInVectors);
HWY_EXPORT(convolvePlaneInTiles);

void transformGroups(std::span<const float> row, int channels, float least, float* planes)
{
    assert(channels % kChannelBlock == 0);
    HWY_DYNAMIC_DISPATCH(transformGroupsInVectors)(row, channels, least, planes);
}

void restoreGroups(const float* planes, std::span<const float> bias, const float* residual,
                   std::span<float> row)
{
    assert(bias.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(restoreGroupsInVectors)(planes, bias, residual, row);
}

void transformFrames(std::array<const float*, 4> frames, int count, float least, float* mixed, int stride)
{
    HWY_DYNAMIC_DISPATCH(transformFramesInVectors)(frames, count, least, mixed, stride);
}

void restoreFrame(const float* products, int stride, int index, const float* bias, const float* residual,
                  std::span<float> row)
{
    HWY_DYNAMIC_DISPATCH(restoreFrameInVectors)(products, stride, index, bias, residual, row);
}

void convolvePlane(const PlaneConvolution& plane)
{
    assert(plane.inputs % kChannelBlock == 0 && plane.outputs % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(convolvePlaneInTiles)(plane);
}

} // namespace sordino::learned
#endif
