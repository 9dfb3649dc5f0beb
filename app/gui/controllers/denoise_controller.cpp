#include "app/gui/controllers/denoise_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {

DenoiseController::DenoiseController(const Workspace& workspace) : workspace_(workspace)
{
    const Actions& actions = workspace.actions;
    QUndoStack* const history = &workspace.document.history();
    connect(actions.denoise, &QAction::triggered, this, &DenoiseController::denoiseAll);
    connect(actions.denoiseSelection, &QAction::triggered, this,
            [this] { denoise(workspace_.timeline.selection()); });
    connect(actions.apply, &QAction::triggered, this, &DenoiseController::apply);
    connect(actions.undo, &QAction::triggered, history, &QUndoStack::undo);
    connect(actions.redo, &QAction::triggered, history, &QUndoStack::redo);
    connect(history, &QUndoStack::indexChanged, this, &DenoiseController::updateHistoryActions);
    connect(&workspace.candidates, &Candidates::changed, this, &DenoiseController::updateActions);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, &DenoiseController::updateActions);
    updateHistoryActions();
}

void DenoiseController::denoiseAll()
{
    // A selection of everything, or of the part that B treats, is not meant as noise.
    const FrameRange selection = workspace_.timeline.selection();
    const bool couldBeNoise = !selection.empty() && selection != workspace_.timeline.whole() &&
                              selection != workspace_.candidates.recipe().range;
    if (couldBeNoise && workspace_.document.regions().empty() && workspace_.noise.externalName().isEmpty()) {
        workspace_.actions.useAsNoise->trigger();
    }
    denoise(std::nullopt);
}

void DenoiseController::denoise(std::optional<FrameRange> range)
{
    Candidates& candidates = workspace_.candidates;
    Recipe recipe = candidates.recipe();
    recipe.range = range;
    if (candidates.current() == nullptr) {
        candidates.add(recipe);
    } else {
        candidates.setRecipe(recipe);
        candidates.resume();
    }
    candidates.hear(Heard::Result);
}

void DenoiseController::apply()
{
    Candidates& candidates = workspace_.candidates;
    const Candidate applied = *candidates.current();
    const QString name = candidates.nameOf(applied);

    // Only the choices are kept for Undo: the results would hold on to a copy of the recording each.
    std::vector<Candidate> choices;
    for (const Candidate& candidate : candidates.all()) {
        choices.push_back({candidate.id, candidate.recipe, candidate.customName});
    }
    workspace_.document.editAudio(
        tr("apply %1").arg(name), applied.result, [&candidates, choices, appliedId = applied.id](bool done) {
            candidates.clear();
            for (const Candidate& choice : done ? std::vector<Candidate>() : choices) {
                const int id = candidates.add(choice.recipe, choice.customName);
                if (choice.id == appliedId) {
                    candidates.setCurrent(id);
                }
            }
        });
    workspace_.feedback.note(
        tr("%1 is applied, and is now A. Export writes it; Undo takes it back.").arg(name));
}

void DenoiseController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool ready = workspace_.document.isReady();
    const Candidate* const current = workspace_.candidates.current();
    actions.denoise->setEnabled(ready);
    actions.denoiseSelection->setEnabled(ready && !workspace_.timeline.selection().empty());
    actions.apply->setEnabled(current != nullptr && current->isComplete());
}

void DenoiseController::updateHistoryActions()
{
    const QUndoStack& history = workspace_.document.history();
    const Actions& actions = workspace_.actions;
    actions.undo->setEnabled(history.canUndo());
    actions.undo->setText(tr("&Undo %1").arg(Text::withoutMnemonic(history.undoText())).trimmed());
    actions.redo->setEnabled(history.canRedo());
    actions.redo->setText(tr("&Redo %1").arg(Text::withoutMnemonic(history.redoText())).trimmed());
}

} // namespace sordino
