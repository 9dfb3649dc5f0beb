#include "core/document/batch.h"

#include "core/document/revision.h"
#include "core/io/audio_writer.h"
#include "core/io/stream_recording.h"

namespace sordino {

Messages denoiseInBatch(const Batch& batch, std::size_t index, const std::filesystem::path& target,
                        const BlockStore& store, const Job& job)
{
    const RevisionPointer opened =
        firstRevision(streamRecording(batch.inputs[index].path, store, job.step(0, 0.1)));
    const Audio& audio = opened->audio;
    ExportTarget file =
        exportTargetFor(*opened, madeFolder(target.parent_path()) / target.filename(), audio.range());
    file.ifExists = batch.ifExists;
    AudioWriter writer(file, audio);

    const NoiseEstimator estimator = [&](const Audio& repaired, const Job& step) {
        return batch.noise ? NoiseEstimate{batch.noise->track} : estimateNoise(repaired, {}, step);
    };
    const Preparation prepared(audio, batch.treatment.repairs, estimator, store, job.step(0.1, 0.2));
    renderInto(writer, prepared.requestFor(batch.treatment), audio.range(), Product::Result,
               job.step(0.2, 1));

    Messages warnings = opened->source->warnings;
    for (const Messages& more :
         {prepared.repaired.warnings(), prepared.noise.warnings, writer.finish(job.stop)}) {
        appendTo(warnings, more);
    }
    return warnings;
}

} // namespace sordino
