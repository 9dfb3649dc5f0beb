#pragma once

#include "widgets/style/theme.h"

#include <QIcon>

namespace sordino {

/// A vector icon from resources/icons, drawn in a colour of whichever theme is applied.
QIcon icon(const QString& name, QColor Theme::*color = &Theme::text);

} // namespace sordino
