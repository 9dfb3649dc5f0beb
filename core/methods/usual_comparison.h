#pragma once

#include "core/methods/method.h"

namespace sordino {

/// The methods that are compared unless the user names others: quick ones that differ in kind.
std::vector<const Method*> usualComparison(bool withReference);

} // namespace sordino
