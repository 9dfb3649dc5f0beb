#include "app/gui/controllers/history_controller.h"

#include "app/gui/actions.h"
#include "app/gui/edit_names.h"
#include "app/gui/menus.h"
#include "app/gui/models/document.h"
#include "app/gui/models/passage_history.h"
#include "core/stages/denoise/auto_parameters.h"
#include "widgets/text.h"

#include <QMenu>

namespace sordino {

HistoryController::HistoryController(const Workspace& workspace) : workspace_(workspace)
{
    Document& document = workspace.document;
    PassageHistory& passages = workspace.passages;
    connect(workspace.actions.undo, &QAction::triggered, this, [&document, &passages] {
        passages.toUndo() ? passages.undo() : document.goTo(document.history().position() - 1);
    });
    connect(workspace.actions.redo, &QAction::triggered, this, [&document, &passages] {
        passages.toRedo() ? passages.redo() : document.goTo(document.history().position() + 1);
    });
    connect(&passages, &PassageHistory::changed, this, &HistoryController::updateUndoAndRedo);
    connect(workspace.actions.history, &QMenu::aboutToShow, this, &HistoryController::listSteps);
    connect(&document, &Document::historyChanged, this, &HistoryController::updateActions);
}

void HistoryController::updateUndoAndRedo()
{
    const History& history = workspace_.document.history();
    const auto nameOf = [&](std::optional<AutoMode> choice, bool hasEdit, std::size_t position) {
        if (choice) {
            return *choice == AutoMode::Automatic
                       ? workspace_.actions.keepAsElsewhere->iconText()
                       : Text::fromCore(kAutoModes.at(static_cast<std::size_t>(*choice)).name);
        }
        return hasEdit ? Text::withoutMnemonic(EditNames::of(*history.revisions()[position])) : QString();
    };
    const QString undone = nameOf(workspace_.passages.toUndo(), history.canUndo(), history.position());
    const QString redone = nameOf(workspace_.passages.toRedo(), history.canRedo(), history.position() + 1);
    const Actions& actions = workspace_.actions;
    actions.undo->setEnabled(!undone.isEmpty());
    actions.undo->setText(undone.isEmpty() ? tr("&Undo") : tr("&Undo %1").arg(undone));
    actions.redo->setEnabled(!redone.isEmpty());
    actions.redo->setText(redone.isEmpty() ? tr("&Redo") : tr("&Redo %1").arg(redone));
}

void HistoryController::updateActions()
{
    updateUndoAndRedo();
    const Actions& actions = workspace_.actions;
    actions.history->setEnabled(workspace_.document.history().revisions().size() > 1);
    // Its steps may be gone, and it may be the one that is being clicked.
    actions.history->close();
}

/// The first and the last step, and those near the present one.
void HistoryController::listSteps()
{
    constexpr std::size_t kNearSteps = 12;
    const History& history = workspace_.document.history();
    const std::size_t count = history.revisions().size();
    QMenu& menu = *workspace_.actions.history;
    menu.clear();
    for (std::size_t position = 0; position < count; ++position) {
        const bool isNear =
            position + kNearSteps >= history.position() && position <= history.position() + kNearSteps;
        if (!isNear && position > 0 && position + 1 < count) {
            if (!menu.actions().back()->isSeparator()) {
                menu.addSeparator();
            }
            continue;
        }
        const QString name = Text::withoutMnemonic(EditNames::of(*history.revisions()[position]));
        QAction* const step = menu.addAction(tr("%1. %2").arg(position + 1).arg(name), this,
                                             [this, position] { workspace_.document.goTo(position); });
        Menus::makeChoice(menu, *step, position == history.position());
    }
}

} // namespace sordino
