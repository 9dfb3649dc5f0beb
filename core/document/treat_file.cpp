#include "core/document/treat_file.h"

#include "core/chain/check_up/check_up.h"
#include "core/chain/little_change.h"
#include "core/document/revision.h"
#include "core/io/audio_writer.h"
#include "core/io/stream_recording.h"

namespace sordino {
namespace {

bool surveysAnything(const TreatedAudio& treated)
{
    for (std::size_t step = 0; step < treated.treatment().steps.size(); ++step) {
        if (treated.reportOf(step).survey) {
            return true;
        }
    }
    return false;
}

} // namespace

TreatedFile treatFile(const FileRequest& request, const std::vector<Step>& steps,
                      const NoiseEstimators& estimators, const BlockStore& store, const Job& job)
{
    const RevisionPointer opened =
        firstRevision(streamRecording(request.input, store, job.step(0, 0.05), request.track));
    const Audio& audio = opened->audio;
    const ChainInput input(audio, estimators,
                           {store.forOnePassOver(audio.frames() * audio.channels()), Keeping::OnePass},
                           opened->speakers());
    Treatment treatment{steps, request.range ? std::optional(request.range(audio)) : std::nullopt};
    if (request.restores) {
        treatment = withSureRepairs(treatment, input.analysis(), job.step(0.05, 0.1));
    }

    // The writer comes before the work, so that a target that cannot be written is known at once.
    if (request.makesFolder && request.output.has_parent_path()) {
        madeFolder(request.output.parent_path());
    }
    ExportTarget target = exportTargetFor(*opened, request.output, audio.range(), treatment);
    target.ifExists = request.ifExists;
    target.format = request.format.value_or(target.format);
    AudioWriter writer(target, audio);

    const double analysedAt = treatment.anyStep(&Stage::measuresAll) ? 0.8 : 0.15;
    const TreatedAudio treated = runChain(input, treatment, job.step(0.1, analysedAt));
    // A survey keeps every thread busy with its step, which the render's reading of that step would not.
    const double surveyedAt = std::max(surveysAnything(treated) ? 0.5 : 0, analysedAt);
    const std::vector<Findings> findings = treated.survey(job.step(analysedAt, surveyedAt));
    const auto remark = remarkOnLittleChange(treated, {job.stop, {}, job.threads});
    renderInto(writer, treated, audio.range(), request.product, job.step(surveyedAt, 1));

    Messages warnings = opened->source->warnings;
    appendTo(warnings, treated.warnings());
    if (remark) {
        warnings = withLittleChange(warnings, *remark);
    }
    appendTo(warnings, writer.finish(job.stop));
    return {treated, findings, writer.format().value_or(target.format), warnings};
}

} // namespace sordino
