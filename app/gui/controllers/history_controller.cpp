#include "app/gui/controllers/history_controller.h"

#include "app/gui/actions.h"
#include "app/gui/edit_names.h"
#include "app/gui/menus.h"
#include "app/gui/models/document.h"
#include "widgets/text.h"

#include <QMenu>

namespace sordino {

HistoryController::HistoryController(const Workspace& workspace) : workspace_(workspace)
{
    Document& document = workspace.document;
    connect(workspace.actions.undo, &QAction::triggered, this,
            [&document] { document.goTo(document.history().position() - 1); });
    connect(workspace.actions.redo, &QAction::triggered, this,
            [&document] { document.goTo(document.history().position() + 1); });
    connect(workspace.actions.history, &QMenu::aboutToShow, this, &HistoryController::listSteps);
    connect(&document, &Document::historyChanged, this, &HistoryController::updateActions);
}

void HistoryController::updateActions()
{
    const History& history = workspace_.document.history();
    const Actions& actions = workspace_.actions;
    const auto nameAt = [&](std::size_t position) {
        return Text::withoutMnemonic(EditNames::of(*history.revisions()[position]));
    };
    actions.undo->setEnabled(history.canUndo());
    actions.undo->setText(history.canUndo() ? tr("&Undo %1").arg(nameAt(history.position())) : tr("&Undo"));
    actions.redo->setEnabled(history.canRedo());
    actions.redo->setText(history.canRedo() ? tr("&Redo %1").arg(nameAt(history.position() + 1))
                                            : tr("&Redo"));
    actions.history->setEnabled(history.revisions().size() > 1);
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
