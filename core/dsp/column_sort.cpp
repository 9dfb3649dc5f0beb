#include "core/dsp/column_sort.h"

#include <algorithm>
#include <array>

namespace sordino {
namespace {

/// A few hundred rows of this many columns stay in the cache. A shorter loop is unrolled and not vectorised.
constexpr int kColumnsAtOnce = 32;
using ColumnGroup = std::array<float, kColumnsAtOnce>;

void putInOrder(ColumnGroup& low, ColumnGroup& high)
{
    for (int column = 0; column < kColumnsAtOnce; ++column) {
        const float a = low[column];
        const float b = high[column];
        low[column] = std::min(a, b);
        high[column] = std::max(a, b);
    }
}

/// The odd-even merge sort of Batcher (1968). Which rows it compares does not depend on their values, so one
/// vector instruction serves several columns, and no branch is mispredicted.
void sortGroups(std::span<ColumnGroup> rows)
{
    const std::size_t count = rows.size();
    for (std::size_t run = 1; run < count; run *= 2) {
        for (std::size_t gap = run; gap > 0; gap /= 2) {
            for (std::size_t first = gap % run; first + gap < count; first += 2 * gap) {
                const bool isWithinOneMerge = ((first + gap) & (2 * run - 1)) != 0;
                for (std::size_t row = first; isWithinOneMerge && row < std::min(first + gap, count - gap);
                     ++row) {
                    putInOrder(rows[row], rows[row + gap]);
                }
            }
        }
    }
}

} // namespace

void sortColumns(Rows& rows)
{
    const IndexRange frames = rows.frames();
    std::vector<ColumnGroup> groups(frames.length());
    for (int column = 0; column < rows.width(); column += kColumnsAtOnce) {
        const int count = std::min(kColumnsAtOnce, rows.width() - column);
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            std::copy_n(&rows[frame][column], count, groups[frame - frames.start].begin());
        }
        sortGroups(groups);
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            std::copy_n(groups[frame - frames.start].begin(), count, &rows[frame][column]);
        }
    }
}

} // namespace sordino
