#include "core/delivery/treat_file.h"

#include "core/check_up/check_up.h"
#include "core/document/revision.h"
#include "core/document/together.h"
#include "core/io/stream_recording.h"

namespace sordino {
namespace {

RevisionPointer openedFor(const FileRequest& request, const BlockStore& store, const Job& job,
                          Messages& warnings)
{
    const auto open = [&](const std::filesystem::path& path, std::optional<int> track, const Job& own) {
        RevisionPointer opened = firstRevision(streamRecording(path, store, own, track));
        appendTo(warnings, opened->source->warnings);
        return opened;
    };
    if (!request.together) {
        return open(request.input, request.track, job);
    }
    const Job unseen{job.stop, {}, job.threads};
    std::vector recordings{open(request.input, request.track, unseen)};
    if (request.together->empty()) {
        return revised(recordings.front(), channelsAsMicrophones(recordings.front()->audio, job), store);
    }
    std::ranges::transform(*request.together, std::back_inserter(recordings),
                           [&](const auto& path) { return open(path, std::nullopt, unseen); });
    return openTogether(recordings,
                        store.forOnePassOver(recordings.front()->audio.frames() * std::ssize(recordings)),
                        job, warnings);
}

} // namespace

TreatedFile treatFile(const FileRequest& request, const std::vector<Step>& steps,
                      const NoiseEstimators& estimators, const BlockStore& store, const Job& job)
{
    Messages warnings;
    RevisionPointer opened = openedFor(request, store, job.step(0, 0.05), warnings);
    for (const Edit& edit : request.descriptions ? request.descriptions(*opened) : std::vector<Edit>()) {
        opened = revised(opened, edit, store, {job.stop});
    }
    const Audio audio = opened->audio;
    Delivery delivery = request.output;
    if (request.trim) {
        delivery.part = request.trim(audio);
        delivery.levelsPart = true;
    }
    const ChainInput input(audio, estimators,
                           {store.forOnePassOver(audio.frames() * audio.channels()), Keeping::OnePass},
                           opened->speakers(), opened->microphones);
    Treatment treatment{steps, request.range ? std::optional(request.range(audio)) : std::nullopt};
    if (request.restores) {
        treatment = withSureRepairs(treatment, input.analysis(), job.step(0.05, 0.1));
    }
    if (request.makesFolder && request.output.path.has_parent_path()) {
        madeFolder(request.output.path.parent_path());
    }
    const Delivered delivered = deliver(*opened, input, treatment, delivery, job.step(0.1, 1));

    appendTo(warnings, delivered.remarks);
    appendTo(warnings, delivered.warnings);
    TreatedFile file{
        delivered.treated,
        delivered.treated.treatment(),
        delivered.treated.survey({job.stop, {}, job.threads}),
        delivered.format.value_or(delivery.settings.format.value_or(opened->source->info.format)),
        warnings,
        delivered.files,
        opened};
    if (const auto& late = delivered.lateStep) {
        file.treatment.steps[late->index] = late->step;
        file.findings[late->index] = late->findings;
    }
    return file;
}

} // namespace sordino
