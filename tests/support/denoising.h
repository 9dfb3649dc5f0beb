#pragma once

#include "core/reference/reference.h"
#include "core/render/renderer.h"
#include "tests/support/signals.h"

namespace sordino::test {

/// What a user would ask for: the mix's first second marked as noise, and its noise as the reference
/// for a method that needs one.
RenderRequest requestFor(const Mix& mix, const Settings& settings);

/// The same with other regions, or with none for one click.
RenderRequest requestFor(const Mix& mix, const Settings& settings, const std::vector<FrameRange>& regions);

std::shared_ptr<const Reference> referenceFor(const Audio& recording, const Audio& noise);

Audio rendered(const RenderRequest& request, int threads = 0);

inline Audio denoise(const Mix& mix, const Settings& settings)
{
    return rendered(requestFor(mix, settings));
}

} // namespace sordino::test
