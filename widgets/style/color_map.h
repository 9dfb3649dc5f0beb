#pragma once

#include <QRgb>

#include <array>

namespace sordino {

/// From quiet to loud, rising evenly in lightness: the magma scale of van der Walt and Smith (2015).
const std::array<QRgb, 256>& colorMap();

} // namespace sordino
