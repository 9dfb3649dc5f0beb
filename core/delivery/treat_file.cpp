#include "core/delivery/treat_file.h"

#include "core/check_up/check_up.h"
#include "core/document/revision.h"
#include "core/io/stream_recording.h"

namespace sordino {

TreatedFile treatFile(const FileRequest& request, const std::vector<Step>& steps,
                      const NoiseEstimators& estimators, const BlockStore& store, const Job& job)
{
    RevisionPointer opened =
        firstRevision(streamRecording(request.input, store, job.step(0, 0.05), request.track));
    const Audio audio = opened->audio;
    for (const Edit& edit : request.descriptions ? request.descriptions(*opened) : std::vector<Edit>()) {
        opened = revised(opened, edit, store);
    }
    Delivery delivery = request.output;
    if (request.trim) {
        delivery.part = request.trim(audio);
        delivery.levelsPart = true;
    }
    const ChainInput input(audio, estimators,
                           {store.forOnePassOver(audio.frames() * audio.channels()), Keeping::OnePass},
                           opened->speakers());
    Treatment treatment{steps, request.range ? std::optional(request.range(audio)) : std::nullopt};
    if (request.restores) {
        treatment = withSureRepairs(treatment, input.analysis(), job.step(0.05, 0.1));
    }
    if (request.makesFolder && request.output.path.has_parent_path()) {
        madeFolder(request.output.path.parent_path());
    }
    const Delivered delivered = deliver(*opened, input, treatment, delivery, job.step(0.1, 1));

    Messages warnings = opened->source->warnings;
    appendTo(warnings, delivered.remarks);
    appendTo(warnings, delivered.warnings);
    TreatedFile file{
        delivered.treated,
        delivered.treated.treatment(),
        delivered.treated.survey({job.stop, {}, job.threads}),
        delivered.format.value_or(delivery.settings.format.value_or(opened->source->info.format)),
        warnings,
        delivered.files};
    if (const auto& late = delivered.lateStep) {
        file.treatment.steps[late->index] = late->step;
        file.findings[late->index] = late->findings;
    }
    return file;
}

} // namespace sordino
