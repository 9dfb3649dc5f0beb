#include "core/document/noise_aids.h"

#include "core/document/revision.h"
#include "core/reference/reference.h"

namespace sordino {

NoiseEstimator NoiseAids::estimatorWith(std::vector<FrameRange> regions) const
{
    return [outside = noise, regions = std::move(regions)](const Audio& audio, const Job& job) {
        return outside ? outside->estimate : estimateNoise(audio, regions, job);
    };
}

std::shared_ptr<const Reference> NoiseAids::referenceFor(const Audio& audio, const BlockStore& store,
                                                         const Job& job) const
{
    if (referenceFile) {
        return std::make_shared<const Reference>(referenceFromAudio(audio, referenceFile->audio, store, job));
    }
    return referenceChannel
               ? std::make_shared<const Reference>(referenceFromChannel(audio, *referenceChannel, job))
               : nullptr;
}

RenderRequest requestFor(const Revision& revision, const Treatment& treatment, const NoiseAids& aids,
                         const BlockStore& store, const Job& job)
{
    const Preparation preparation(revision.audio, treatment.repairs, aids.estimatorWith(revision.regions),
                                  store, job.step(0, 0.8));
    const bool needsReference = treatment.settings.method().needsReference;
    return preparation.requestFor(
        treatment, needsReference ? aids.referenceFor(revision.audio, store, job.step(0.8, 1)) : nullptr);
}

} // namespace sordino
