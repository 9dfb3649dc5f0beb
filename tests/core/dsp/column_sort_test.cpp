#include "core/dsp/column_sort.h"

#include "tests/support/signals.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

Samples columnOf(const Rows& rows, int column)
{
    Samples values;
    for (FrameIndex frame = rows.frames().start; frame < rows.frames().end; ++frame) {
        values.push_back(rows[frame][column]);
    }
    return values;
}

TEST(ColumnSort, SortsEachColumnAtAnyNumberOfRows)
{
    constexpr int kWidth = 19;
    for (int count = 0; count <= 420; count += count < 40 ? 1 : 19) {
        Rows rows;
        rows.reshape({-3, count - 3}, kWidth);
        for (int row = 0; row < count; ++row) {
            std::ranges::copy(whiteNoise(1, 1, kWidth, row + 1), rows[row - 3].begin());
        }
        Rows sorted = rows;
        sortColumns(sorted);
        for (int column = 0; column < kWidth; ++column) {
            Samples expected = columnOf(rows, column);
            std::ranges::sort(expected);
            ASSERT_EQ(columnOf(sorted, column), expected) << count << " rows";
        }
    }
}

} // namespace
} // namespace sordino::test
