#include "core/document/side_inputs.h"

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

ProfileEstimator SideInputs::profileEstimatorFor(const Revision& revision) const
{
    return [outside = noise, regions = revision.regions,
            turnedDown = turnedDownIn(revision)](const Audio& audio, const Job& job) {
        if (outside) {
            return outside->estimate;
        }
        return estimateNoise(regions.empty() ? withoutUntypicalParts(audio, turnedDown) : audio, regions,
                             job);
    };
}

std::shared_ptr<const Reference> SideInputs::referenceFor(const Audio& audio, const BlockStore& store,
                                                          const Job& job) const
{
    if (referenceFile) {
        return std::make_shared<const Reference>(referenceFromAudio(audio, referenceFile->audio, store, job));
    }
    return referenceChannel
               ? std::make_shared<const Reference>(referenceFromChannel(audio, *referenceChannel, job))
               : nullptr;
}

ChainInput chainInputOf(const Revision& revision, const SideInputs& sideInputs, const ChunkStorage& storage)
{
    const auto reference = [sideInputs, store = storage.store](const Audio& audio, const Job& job) {
        return sideInputs.referenceFor(audio, store, job);
    };
    return {revision.audio,
            {sideInputs.profileEstimatorFor(revision), reference},
            storage,
            revision.speakers(),
            revision.microphones};
}

} // namespace sordino
