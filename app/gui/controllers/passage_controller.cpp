#include "app/gui/controllers/passage_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/passage_history.h"
#include "core/stages/denoise/auto_parameters.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_view.h"

#include <QMenu>

namespace sordino {

PassageController::PassageController(const Workspace& workspace, TimelineView& view) : workspace_(workspace)
{
    const Actions& actions = workspace.actions;
    connect(actions.keepVoiceOnly, &QAction::triggered, this,
            [this] { setSelectionTo(AutoMode::VoiceOnly); });
    connect(actions.keepAllSounds, &QAction::triggered, this,
            [this] { setSelectionTo(AutoMode::AllSounds); });
    connect(actions.keepAsElsewhere, &QAction::triggered, this,
            [this] { setSelectionTo(AutoMode::Automatic); });
    connect(&view, &TimelineView::modeMenuRequested, this, [this](int id, QPoint globalPosition) {
        workspace_.candidates.setCurrent(id);
        workspace_.actions.keepInSelection->popup(globalPosition);
    });
    connect(&workspace.candidates, &Candidates::changed, this, &PassageController::updateActions);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, &PassageController::updateActions);
    updateActions();
}

void PassageController::setSelectionTo(AutoMode mode)
{
    workspace_.passages.set(workspace_.timeline.selection(), mode);
    // A selection that stayed would be taken for noise by the next click on Denoise.
    workspace_.timeline.select({});
}

void PassageController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const Candidate* const current =
        workspace_.candidates.isBlind() ? nullptr : workspace_.candidates.current();
    const FrameRange selection = workspace_.timeline.selection();
    const bool applies = current != nullptr && current->treatment.declares(kAutoMode) && !selection.empty();
    actions.keepVoiceOnly->setEnabled(applies);
    actions.keepAllSounds->setEnabled(applies);
    const ModeRanges chosen = applies ? chosenModesOf(current->treatment.steps) : ModeRanges();
    actions.keepAsElsewhere->setEnabled(chosen.voiceOnly.overlaps(selection) ||
                                        chosen.allSounds.overlaps(selection));
}

} // namespace sordino
