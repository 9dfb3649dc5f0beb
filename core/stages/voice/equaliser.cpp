#include "core/stages/voice/equaliser.h"

#include <cmath>

namespace sordino {

double equaliserDbAt(const Settings& tone, double hz)
{
    double sum = 0;
    for (const EqualiserBand& band : kEqualiserBands) {
        const double octaves = std::log2(std::max(hz, 1.0) / tone.number(band.hz));
        const double shelf = 1 / (1 + std::exp2(4 * octaves));
        const double bell = std::exp2(-std::pow(2 * octaves / tone.number(kBellWidth), 2));
        // In the order of Shape.
        sum += tone.number(band.gain) *
               std::array{shelf, bell, 1 - shelf}.at(static_cast<std::size_t>(band.shape));
    }
    return sum;
}

} // namespace sordino
