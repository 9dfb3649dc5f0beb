#include "app/gui/controllers/export_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/format_names.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/io/wav_writer.h"

namespace sordino {

ExportController::ExportController(const Workspace& workspace)
    : workspace_(workspace), writing_(workspace.feedback)
{
    connect(workspace.actions.exportAudio, &QAction::triggered, this, &ExportController::askForTarget);
    connect(&workspace.candidates, &Candidates::changed, this, &ExportController::updateAction);
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &ExportController::updateAction);
    connect(&workspace.document, &Document::replaced, this, [this] { lastFolder_.clear(); });
}

QString ExportController::subject() const
{
    const Candidate* const candidate = workspace_.candidates.current();
    return candidate != nullptr ? tr("B (%1)").arg(workspace_.candidates.nameOf(*candidate))
                                : tr("A (the original)");
}

void ExportController::updateAction()
{
    QAction& action = *workspace_.actions.exportAudio;
    action.setEnabled(workspace_.document.isReady() && !isExporting());
    setTipWithKey(action, tr("Write %1 as a WAV file").arg(subject()));
}

void ExportController::askForTarget()
{
    using enum SampleFormat;
    const Document::Origin& origin = workspace_.document.origin();
    QList<SampleFormat> formats{Pcm16, Pcm24, Pcm32, Float};
    formats.removeAll(origin.format);
    formats.prepend(origin.format);
    QStringList filters;
    for (const SampleFormat format : formats) {
        filters.append(
            (format == origin.format ? tr("WAV, %1, like the source (*.wav)") : tr("WAV, %1 (*.wav)"))
                .arg(FormatNames::samples(format)));
    }

    const QFileInfo source(origin.path);
    const QDir folder(lastFolder_.isEmpty() ? source.path() : lastFolder_);
    const QString suggestion = folder.filePath(tr("%1-denoised").arg(source.completeBaseName()) + ".wav");
    askForFile(workspace_.window, {tr("Export %1").arg(subject()), suggestion, filters, "wav"},
               [this, formats](const QString& path, int filter) { write(path, formats[filter]); });
}

void ExportController::write(const QString& path, SampleFormat format)
{
    if (!workspace_.document.isReady()) {
        return;
    }
    lastFolder_ = QFileInfo(path).path();
    const Candidate* const current = workspace_.candidates.current();
    const auto candidate = current != nullptr ? std::optional(*current) : std::nullopt;
    const QString done =
        tr("Exported %1 to “%2” as %3 WAV.").arg(subject(), path, FormatNames::samples(format));

    const auto work = [this, target = WavTarget{nativePath(path), format, IfExists::Replace}, candidate, done,
                       original = workspace_.document.audio(), estimator = workspace_.noise.estimator()](
                          const Job& job, const BackgroundTask::Context& /*context*/) {
        WavWriter writer(target, original);
        if (!candidate || candidate->isComplete()) {
            writer.append(candidate ? candidate->result : original, job);
        } else {
            // The renderer gives the same samples every time, so there is no need to wait for the lane.
            render(candidate->recipe.requestFor(original, estimator(job.step(0, 0.1)).track), {},
                   job.step(0.1, 1), [&](Frames /*start*/, const Audio& chunk) { writer.append(chunk); });
        }
        return [this, done, original, candidate, warnings = writer.finish()] {
            workspace_.document.markExported(original, candidate ? candidate->result : original);
            warnings.empty() ? workspace_.feedback.note(done)
                             : workspace_.feedback.warn(done + ' ' + Feedback::words(warnings));
        };
    };
    writing_.start(tr("Exporting"), work, [this] {
        workspace_.feedback.note(tr("The export was cancelled. No file was changed."));
    });
}

} // namespace sordino
