#include "app/gui/controllers/export_controller.h"

#include "app/gui/actions.h"
#include "app/gui/export_dialog.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/export_model.h"
#include "app/gui/models/work.h"
#include "core/io/batch_plan.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

/// A note goes away by itself, and a verdict must stay until it has been read.
Severity severityOf(const Delivered& delivered, const ExportSettings& settings)
{
    if (!delivered.warnings.empty() || !ExportChoices::allPass(delivered.files)) {
        return Severity::Warning;
    }
    return settings.destination ? Severity::Result : Severity::Note;
}

} // namespace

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
    connect(a.saveOverSource, &QAction::triggered, this, [this] {
        write({Product::Result, false}, workspace_.document.path(), {});
    });
    connect(&workspace.candidates, &Candidates::changed, this, &ExportController::updateActions);
    connect(&workspace.document, &Document::microphonesChanged, this, &ExportController::updateActions);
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
    // A generated recording has only a name, and a mix must not replace the microphones that it is made of.
    actions.saveOverSource->setEnabled(free && workspace_.document.microphones().empty() &&
                                       workspace_.document.source().file.path().is_absolute());
    actions.exportSelection->setEnabled(free && selected);
    actions.exportRemoved->setEnabled(free && treated);
    actions.exportRemovedSelection->setEnabled(free && treated && selected);
    setTipWithKey(*actions.exportAudio, tr("Write %1 to a file").arg(subject({Product::Result, false})));
}

void ExportController::askForTarget(Scope scope)
{
    const QFileInfo source(workspace_.document.path());
    const QDir folder(!lastFolder_.isEmpty() ? lastFolder_
                      : source.isAbsolute()  ? source.path()
                                             : QDir::homePath());
    const QString name = (scope.product == Product::Removed ? tr("%1-removed") : tr("%1-denoised"))
                             .arg(source.completeBaseName());
    new ExportDialog(
        workspace_,
        {tr("Export %1").arg(subject(scope)), folder.filePath(name), scope.product, scope.onlySelection},
        [this, product = scope.product](const QString& path, const ExportSettings& settings,
                                        bool onlySelection) {
            writeAsAnswered({product, onlySelection}, path, settings);
        });
}

void ExportController::writeAsAnswered(Scope scope, const QString& path, const ExportSettings& settings)
{
    lastFolder_ = QFileInfo(path).path();
    if (scope.product == Product::Result) {
        workspace_.exporting.remember(settings);
    }
    if (!settings.split) {
        return write(scope, path, settings);
    }
    const std::filesystem::path inFolder = inFolderOfItsName(nativePath(path));
    askBeforeReplacing(workspace_.window, shownPath(inFolder.parent_path()),
                       [=, this] { write(scope, shownPath(inFolder), settings); });
}

void ExportController::write(Scope scope, const QString& path, const ExportSettings& settings)
{
    const FrameRange all = workspace_.document.audio().range();
    const FrameRange part = scope.onlySelection ? workspace_.timeline.selection() : all;
    if (!workspace_.document.isReady() || part.empty()) {
        return;
    }
    const Project project = workspace_.work.snapshot();
    // With the lane's own input, what the lane has rendered is not worked out again.
    const Candidate* const candidate = workspace_.candidates.current();
    const ChainInput input =
        candidate != nullptr && candidate->treated
            ? candidate->treated->input()
            : chainInputOf(*project.revision, project.sideInputs, {workspace_.store, Keeping::OnePass});
    const Delivery delivery{nativePath(path), IfExists::Replace, settings, scope.product,
                            scope.onlySelection ? std::optional(part) : std::nullopt};

    const auto work = [this, scope, path, project, input, delivery,
                       what = subject(scope)](const Job& job, const BackgroundTask::Context& /*context*/) {
        const Revision& revision = *project.revision;
        const bool hadSource = revision.source->file.isUnchanged();
        const Delivered delivered = deliver(revision, input, project.chosenTreatment(), delivery, job);
        const QString format = ExportChoices::describe(requireFileType(delivery.path), delivered.format);
        QStringList lines{
            delivery.settings.split
                ? tr("Exported %1 to the folder “%2” as %3. Files: %4.")
                      .arg(what, QDir::toNativeSeparators(QFileInfo(path).path()), format,
                           QString::number(delivered.files.size()))
                : tr("Exported %1 to “%2” as %3.").arg(what, QDir::toNativeSeparators(path), format),
            ExportChoices::verdictsOn(delivered.files), Feedback::words(delivered.warnings)};
        lines.removeAll(QString());
        return [this, scope, project, severity = severityOf(delivered, delivery.settings),
                text = lines.join(delivery.settings.destination ? '\n' : ' '),
                lostSource = hadSource && !revision.source->file.isUnchanged()] {
            emit workspace_.feedback.told(severity, text);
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
