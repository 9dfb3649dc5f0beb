#include "core/delivery/deliver.h"

#include "core/chain/method_report.h"
#include "core/delivery/export_target.h"
#include "core/delivery/mastering.h"
#include "core/delivery/programme.h"
#include "core/stages/level/loudness_target.h"

namespace sordino {
namespace {

/// Writes each chunk as it comes.
Delivered deliverInOnePass(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                           const Delivery& delivery, UnclippedWriter& writer, const Job& job)
{
    const FrameRange part = delivery.part.value_or(revision.audio.range());
    // To measure the loudness is to do nearly all of the work.
    const double analysedAt = treatment.declares(kLoudnessTarget) ? 0.8 : 0.1;
    const TreatedAudio treated = runChain(input, treatment, job.step(0, analysedAt));
    const auto littleChange = remarkOnLittleChange(treated, {job.stop, {}, job.threads});
    const Messages warnings =
        writer.write(soundOf(treated, part, delivery.product),
                     treated.range().within(part).shifted(-part.start), job.step(analysedAt, 1));
    writer.commit(job.stop);
    return {treated,
            withLittleChange(treated.warnings(), littleChange),
            warnings,
            writer.format(),
            {{delivery.path}}};
}

} // namespace

Delivered deliver(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                  const Delivery& delivery, const Job& job)
{
    const Audio& audio = revision.audio;
    Delivery whole = delivery;
    if (delivery.settings.split == Split::Microphones) {
        madeFolder(absolute(delivery.path).parent_path());
        return deliverStems(
            *revised(withAudio(revision, audio), edit::SetTags{delivery.settings.tags}, audio), input,
            treatment, delivery, job);
    }
    whole.settings = completed(delivery.settings, revision.channelsOfMix(), &requireFileType(delivery.path));
    const ExportSettings& settings = whole.settings;
    const RevisionPointer tagged = revised(withAudio(revision, audio), edit::SetTags{settings.tags}, audio);
    if (settings.split) {
        madeFolder(absolute(delivery.path).parent_path());
        return deliverMastered(*tagged, input, treatment, whole, job);
    }

    // The writer comes before the work, so that a target that cannot be written is known at once.
    const FilePart file = wholeFileFor(*tagged, delivery.part.value_or(audio.range()), whole);
    const Audio shape(settings.sampleRate.value_or(audio.sampleRate()),
                      settings.channels.value_or(revision.channelsOfMix()));
    const bool isConverted = shape.sampleRate() != audio.sampleRate() ||
                             shape.channels() != audio.channels() || !revision.microphones.empty();
    std::optional<UnclippedWriter> writer(std::in_place, targetFor(*tagged, file, whole),
                                          isConverted ? shape : audio.slice(file.range), input.store());
    const bool setsLoudnessLate = lateLoudnessIn(treatment, whole) && (!writer->format() || delivery.part);
    if (!isConverted && !setsLoudnessLate && !settings.destination && !settings.longestPauseSeconds) {
        return deliverInOnePass(*tagged, input, treatment, whole, *writer, job);
    }
    writer.reset();
    return deliverMastered(*tagged, input, treatment, whole, job);
}

Delivered deliver(const Project& project, const Delivery& delivery, const BlockStore& store, const Job& job)
{
    return deliver(*project.revision,
                   chainInputOf(*project.revision, project.sideInputs, {store, Keeping::OnePass}),
                   project.chosenTreatment(), delivery, job);
}

} // namespace sordino
