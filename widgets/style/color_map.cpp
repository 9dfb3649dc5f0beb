#include "widgets/style/color_map.h"

#include <algorithm>
#include <cmath>

namespace sordino {

const std::array<QRgb, 256>& colorMap()
{
    static const auto colors = [] {
        constexpr std::array<QRgb, 9> kStops{0x000004, 0x1c1044, 0x4f127b, 0x812581, 0xb5367a,
                                             0xe55064, 0xfb8761, 0xfec287, 0xfcfdbf};
        std::array<QRgb, 256> table{};
        for (std::size_t index = 0; index < table.size(); ++index) {
            const double position = static_cast<double>(index * (kStops.size() - 1)) / (table.size() - 1);
            const auto stop = std::min(static_cast<std::size_t>(position), kStops.size() - 2);
            const auto blend = [&](int (*part)(QRgb)) {
                return qRound(std::lerp(part(kStops[stop]), part(kStops[stop + 1]),
                                        position - static_cast<double>(stop)));
            };
            table[index] = qRgb(blend(qRed), blend(qGreen), blend(qBlue));
        }
        return table;
    }();
    return colors;
}

} // namespace sordino
