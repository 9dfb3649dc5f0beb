#pragma once

#include "core/methods/method.h"

namespace sordino {

/// Every method, in the order in which they are offered. The first is the default.
const std::vector<Method>& allMethods();

/// Throws an Error that lists the known ids.
const Method& methodById(std::string_view id);

} // namespace sordino
