#pragma once

class QCPAxis;

namespace sordino {

/// Quiet labels in the theme's colours, with no frame. Call it again when the palette changes.
void styleAxis(QCPAxis& axis, bool grid);

} // namespace sordino
