#include "core/delivery/deliver.h"

#include "core/chain/method_report.h"
#include "core/chain/renderer.h"
#include "core/delivery/unclipped_writer.h"
#include "core/document/revision.h"
#include "core/stages/level/loudness_target.h"

namespace sordino {

Delivered deliver(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                  const Delivery& delivery, const Job& job)
{
    const Recording& source = *revision.source;
    const FrameRange part = delivery.part.value_or(revision.audio.range());
    // The writer comes before the work, so that a target that cannot be written is known at once.
    UnclippedWriter writer({.path = delivery.path,
                            .format = delivery.format.value_or(source.info.format),
                            .ifExists = delivery.ifExists,
                            .metadata = revision.metadata.within(part, revision.audio.frames()),
                            .video = source.video,
                            .prefersLossless = source.info.encoding.starts_with("ALAC")},
                           revision.audio.slice(part), input.store());

    // To measure the loudness is to do nearly all of the work.
    const double analysedAt = treatment.declares(kLoudnessTarget) ? 0.8 : 0.1;
    const TreatedAudio treated = runChain(input, treatment, job.step(0, analysedAt));
    const auto littleChange = remarkOnLittleChange(treated, {job.stop, {}, job.threads});

    const bool isRemoved = delivery.product == Product::Removed;
    const TreatedAudio rendered = isRemoved ? treated.beforeSettingLevel() : treated;
    const auto sound = [&](FrameRange range, const Job& pass, const std::function<void(const Audio&)>& sink) {
        range = range.shifted(part.start);
        render(rendered, {.wanted = RangeSet({range})}, pass, [&](Frames start, const Audio& chunk) {
            const FrameRange wanted = chunk.range().shifted(start).within(range);
            const Audio result = chunk.slice(wanted.shifted(-start));
            sink(isRemoved ? difference(treated.original().slice(wanted), result) : result);
        });
    };
    const Messages warnings =
        writer.write(sound, treated.range().within(part).shifted(-part.start), job.step(analysedAt, 1));
    return {treated, withLittleChange(treated.warnings(), littleChange), warnings, writer.format()};
}

Delivered deliver(const Project& project, const Delivery& delivery, const BlockStore& store, const Job& job)
{
    return deliver(*project.revision,
                   chainInputOf(*project.revision, project.sideInputs, {store, Keeping::OnePass}),
                   project.chosenTreatment(), delivery, job);
}

} // namespace sordino
