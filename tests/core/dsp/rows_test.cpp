#include "core/dsp/rows.h"

#include <gtest/gtest.h>

#include <random>

namespace sordino::test {
namespace {

constexpr int kWidth = 3;

float labelOf(FrameIndex frame, int column)
{
    return static_cast<float>(frame * kWidth + column);
}

void label(Rows& rows)
{
    for (FrameIndex frame = rows.frames().start; frame < rows.frames().end; ++frame) {
        for (int column = 0; column < kWidth; ++column) {
            rows[frame][column] = labelOf(frame, column);
        }
    }
}

Rows labelled(IndexRange frames)
{
    Rows rows;
    rows.reshape(frames, kWidth);
    label(rows);
    return rows;
}

bool hasLabels(const Rows& rows, IndexRange frames)
{
    const Rows expected = labelled(frames);
    return std::ranges::equal(rows.within(frames), expected.within(frames));
}

TEST(Rows, KeepTheirValuesThroughAnySeriesOfSlidesAndJoins)
{
    for (unsigned seed = 1; seed <= 200; ++seed) {
        std::mt19937 random(seed);
        const auto between = [&](FrameIndex least, FrameIndex most) {
            return std::uniform_int_distribution(least, most)(random);
        };
        Rows rows = labelled({-5, 5});
        for (int round = 0; round < 10; ++round) {
            const IndexRange before = rows.frames();
            const FrameIndex start = before.start + between(-8, 8);
            const IndexRange slid{start, std::max(start, before.start) + between(1, 30)};
            rows.slideTo(slid, kWidth);
            ASSERT_EQ(rows.frames(), slid) << seed;
            ASSERT_TRUE(hasLabels(rows, before.within(slid))) << seed;
            label(rows);

            const IndexRange narrowed{between(slid.start, slid.end - 1), slid.end};
            rows.narrowTo(narrowed);
            const IndexRange joined{narrowed.start - between(0, 20), narrowed.end};
            rows.prepend(labelled({joined.start, narrowed.start}));
            ASSERT_EQ(rows.frames(), joined) << seed;
            ASSERT_TRUE(hasLabels(rows, joined)) << seed;
        }
    }
}

TEST(Rows, AssignTakesOnlyTheFramesThatTheOtherHolds)
{
    Rows rows;
    rows.assign(labelled({2, 9}), {6, 20});
    EXPECT_EQ(rows.frames(), (IndexRange{6, 9}));
    EXPECT_TRUE(hasLabels(rows, {6, 9}));
}

TEST(Rows, OverwritingLeavesTheFramesThatTheOtherLacks)
{
    Rows rows = labelled({0, 10});
    Rows zeros;
    zeros.reshape({7, 15}, kWidth);
    rows.overwriteWith(zeros);
    EXPECT_TRUE(hasLabels(rows, {0, 7}));
    EXPECT_EQ(std::ranges::count(rows.within({7, 10}), 0.0F), 3 * kWidth);
}

} // namespace
} // namespace sordino::test
