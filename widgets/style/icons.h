#pragma once

#include "widgets/style/theme.h"

#include <QIcon>

namespace sordino {

/// A vector icon from resources/icons, drawn in a colour of whichever theme is applied.
/// In a size that is wider than high it keeps to the left, which leaves a gap before a button's text.
QIcon icon(const QString& name, QColor Theme::*color = &Theme::text);

} // namespace sordino
