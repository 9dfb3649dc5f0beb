#pragma once

#include "core/methods/method.h"

namespace sordino {

/// Runs the context's method on each channel as if it were a mono recording.
std::unique_ptr<Processor> makeSeparateChannels(const MethodContext& context);

} // namespace sordino
