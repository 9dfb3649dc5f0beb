#include "tests/support/denoising.h"

#include "core/audio/block_store.h"
#include "core/noise/noise_estimate.h"

namespace sordino::test {

RenderRequest requestFor(const Mix& mix, const Settings& settings)
{
    return requestFor(mix, settings, {mix.during(0, 1)});
}

RenderRequest requestFor(const Mix& mix, const Settings& settings, const std::vector<FrameRange>& regions)
{
    RenderRequest request{mix.noisy, estimateNoise(mix.noisy, regions).track, settings};
    if (settings.method().needsReference) {
        request.reference = referenceFor(mix.noisy, mix.noise);
    }
    return request;
}

std::shared_ptr<const Reference> referenceFor(const Audio& recording, const Audio& noise)
{
    return std::make_shared<const Reference>(
        referenceFromAudio(recording, noise, BlockStore(std::filesystem::temp_directory_path())));
}

Audio rendered(const RenderRequest& request, int threads)
{
    return render(request, BlockStore(std::filesystem::temp_directory_path()), {.threads = threads});
}

} // namespace sordino::test
