#pragma once

#include "core/dsp/rows.h"

namespace sordino {

/// Sorts each column by itself, so that the first row holds the least values. None may be NaN.
void sortColumns(Rows& rows);

} // namespace sordino
