#include "core/document/batch.h"

#include "core/document/revision.h"
#include "core/io/audio_writer.h"
#include "core/io/stream_recording.h"

namespace sordino {

Messages treatFile(const FilePair& files, const Treatment& treatment, const NoiseEstimator& estimator,
                   const BlockStore& store, const Job& job)
{
    const RevisionPointer opened = firstRevision(streamRecording(files.input, store, job.step(0, 0.1)));
    const Audio& audio = opened->audio;
    if (files.output.has_parent_path()) {
        madeFolder(files.output.parent_path());
    }
    ExportTarget target = exportTargetFor(*opened, files.output, audio.range());
    target.ifExists = files.ifExists;
    AudioWriter writer(target, audio);

    const Preparation prepared(audio, treatment.repairs, estimator, store, job.step(0.1, 0.2));
    renderInto(writer, prepared.requestFor(treatment), audio.range(), Product::Result, job.step(0.2, 1));

    Messages warnings = opened->source->warnings;
    for (const Messages& more :
         {prepared.repaired.warnings(), prepared.noise.warnings, writer.finish(job.stop)}) {
        appendTo(warnings, more);
    }
    return warnings;
}

} // namespace sordino
