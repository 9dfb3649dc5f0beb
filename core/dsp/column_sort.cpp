#include "core/dsp/column_sort.h"

#include <algorithm>
#include <array>

namespace sordino {
namespace {

/// A few hundred rows of this many columns fit in the first-level cache.
constexpr int kColumnsAtOnce = 16;
using ColumnGroup = std::array<float, kColumnsAtOnce>;

void putInOrder(ColumnGroup& low, ColumnGroup& high)
{
    const ColumnGroup a = low;
    const ColumnGroup b = high;
    std::ranges::transform(a, b, low.begin(), [](float x, float y) { return std::min(x, y); });
    std::ranges::transform(a, b, high.begin(), [](float x, float y) { return std::max(x, y); });
}

/// The odd-even merge sort of Batcher (1968). Which rows it compares does not depend on their values, so one
/// vector instruction serves several columns, and no branch is mispredicted.
void sortGroups(std::span<ColumnGroup> rows)
{
    const std::size_t count = rows.size();
    for (std::size_t run = 1; run < count; run *= 2) {
        for (std::size_t gap = run; gap > 0; gap /= 2) {
            for (std::size_t first = gap % run; first + gap < count; first += 2 * gap) {
                const bool isWithinOneMerge = (first + gap) % (2 * run) != 0;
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
