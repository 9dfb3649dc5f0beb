#include "app/gui/controllers/export_controller.h"

#include "app/gui/actions.h"
#include "app/gui/export_choices.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/work.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {

ExportController::ExportController(const Workspace& workspace)
    : workspace_(workspace), writing_(workspace.feedback)
{
    const Actions& a = workspace.actions;
    for (const auto& [action, scope] : {std::pair{a.exportAudio, Scope{Product::Result, false}},
                                        {a.exportSelection, {Product::Result, true}},
                                        {a.exportRemoved, {Product::Removed, false}},
                                        {a.exportRemovedSelection, {Product::Removed, true}}}) {
        connect(action, &QAction::triggered, this, [this, scope = scope] { askForTarget(scope); });
    }
    connect(&workspace.candidates, &Candidates::changed, this, &ExportController::updateActions);
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &ExportController::updateActions);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, &ExportController::updateActions);
    connect(&workspace.document, &Document::replaced, this, [this] { lastFolder_.clear(); });
}

QString ExportController::subject(Scope scope) const
{
    const Candidate* const candidate = workspace_.candidates.current();
    const QString lane = candidate != nullptr ? tr("B (%1)").arg(workspace_.candidates.nameOf(*candidate))
                                              : tr("A (the recording)");
    if (scope.product == Product::Removed) {
        return (scope.onlySelection ? tr("what %1 removed from the selection") : tr("what %1 removed"))
            .arg(lane);
    }
    return scope.onlySelection ? tr("the selection of %1").arg(lane) : lane;
}

void ExportController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool free = workspace_.document.isReady() && !isExporting();
    const bool selected = !workspace_.timeline.selection().empty();
    const bool treated = workspace_.candidates.current() != nullptr;
    actions.exportAudio->setEnabled(free);
    actions.exportSelection->setEnabled(free && selected);
    actions.exportRemoved->setEnabled(free && treated);
    actions.exportRemovedSelection->setEnabled(free && treated && selected);
    setTipWithKey(*actions.exportAudio, tr("Write %1 to a file").arg(subject({Product::Result, false})));
}

void ExportController::askForTarget(Scope scope)
{
    const Document& document = workspace_.document;
    const bool fitsPicture = !scope.onlySelection && !document.revision()->metadata.isRetimed;
    const auto choices =
        ExportChoices::forSource(document.source(), fitsPicture && scope.product == Product::Result);
    QStringList filters;
    for (const ExportChoices::Choice& choice : choices) {
        filters.append(choice.filter);
    }
    const QFileInfo source(document.path());
    const QDir folder(lastFolder_.isEmpty() ? source.path() : lastFolder_);
    const QString name = (scope.product == Product::Removed ? tr("%1-removed") : tr("%1-denoised"))
                             .arg(source.completeBaseName());
    const QString extension = choices.front().extension;
    askForFile(
        workspace_.window,
        {tr("Export %1").arg(subject(scope)), folder.filePath(name + '.' + extension), filters, extension},
        [this, scope, choices](const QString& path, int filter) {
            write(scope, path, choices[filter].format);
        });
}

void ExportController::write(Scope scope, const QString& path, SampleFormat format)
{
    const FrameRange all = workspace_.document.audio().range();
    const FrameRange part = scope.onlySelection ? workspace_.timeline.selection() : all;
    if (!workspace_.document.isReady() || part.empty()) {
        return;
    }
    lastFolder_ = QFileInfo(path).path();
    const Project project = workspace_.work.snapshot();
    // With the lane's own input, what the lane has rendered is not worked out again.
    const Candidate* const candidate = workspace_.candidates.current();
    const ChainInput input =
        candidate != nullptr && candidate->treated
            ? candidate->treated->input()
            : chainInputOf(*project.revision, project.sideInputs, {workspace_.store, Keeping::OnePass});
    const Delivery delivery{nativePath(path), IfExists::Replace, format, scope.product, part};

    const auto work = [this, scope, path, project, input, delivery,
                       what = subject(scope)](const Job& job, const BackgroundTask::Context& /*context*/) {
        const Revision& revision = *project.revision;
        const bool hadSource = revision.source->file.isUnchanged();
        const Delivered delivered = deliver(revision, input, project.chosenTreatment(), delivery, job);
        const QString done =
            tr("Exported %1 to “%2” as %3.")
                .arg(what, path, ExportChoices::describe(requireFileType(delivery.path), delivered.format));
        return [this, scope, project, done, warnings = delivered.warnings,
                lostSource = hadSource && !revision.source->file.isUnchanged()] {
            workspace_.feedback.report(done, warnings);
            if (project.revision->source != workspace_.document.revision()->source) {
                return;
            }
            if (scope.product == Product::Result && !scope.onlySelection) {
                workspace_.work.markExported(project);
            }
            if (lostSource) {
                workspace_.work.markLinksOutdated();
            }
        };
    };
    writing_.start(tr("Exporting"), work, [this] {
        workspace_.feedback.note(tr("The export was cancelled. No file was changed."));
    });
}

} // namespace sordino
