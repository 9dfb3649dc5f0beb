#include "core/document/noise_aids.h"

#include "core/audio/silent_audio.h"
#include "core/document/revision.h"
#include "core/reference/reference.h"

namespace sordino {
namespace {

/// The noise finder would take parts that were turned down for the floor. It skips silence.
Audio withoutUntypicalParts(Audio audio, const std::vector<FrameRange>& turnedDown)
{
    if (2 * RangeSet(turnedDown).length() < audio.frames()) {
        for (const FrameRange range : turnedDown) {
            audio = audio.overwritten(range.start, silenceLike(audio.slice(range)));
        }
    }
    return audio;
}

} // namespace

NoiseEstimator NoiseAids::estimatorFor(const Revision& revision) const
{
    return [outside = noise, regions = revision.regions, turnedDown = revision.turnedDown](const Audio& audio,
                                                                                           const Job& job) {
        if (outside) {
            return outside->estimate;
        }
        return estimateNoise(regions.empty() ? withoutUntypicalParts(audio, turnedDown) : audio, regions,
                             job);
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
    const Preparation preparation(revision.audio, treatment.repairs, aids.estimatorFor(revision), store,
                                  job.step(0, 0.8));
    const bool needsReference = treatment.settings.method().needsReference;
    return preparation.requestFor(
        treatment, needsReference ? aids.referenceFor(revision.audio, store, job.step(0.8, 0.9)) : nullptr,
        job.step(0.9, 1));
}

} // namespace sordino
