#include "app/gui/controllers/language_controller.h"

#include "app/gui/actions.h"
#include "app/gui/language.h"
#include "app/gui/menus.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "app/gui/models/preferences.h"

#include <QDialog>
#include <QMenu>

namespace sordino {

LanguageController::LanguageController(const Workspace& workspace) : workspace_(workspace)
{
    const QString chosen = workspace.preferences.value(Language::kPreferenceKey).toString();
    QMenu& menu = *workspace.actions.languages;
    for (const QString& code : QStringList{QString()} + Language::codes()) {
        QAction* const action = menu.addAction(code.isEmpty() ? tr("As the system") : Language::nameOf(code),
                                               this, [this, code] { choose(code); });
        Menus::makeChoice(menu, *action, code.isEmpty() || code == chosen);
    }
}

void LanguageController::choose(const QString& code)
{
    workspace_.preferences.set(Language::kPreferenceKey, code);
    // An open dialog may hold a batch queue, which a new window would lose.
    if (workspace_.document.isOpen() || workspace_.feedback.foremostTask() != nullptr ||
        workspace_.window.findChild<QDialog*>() != nullptr) {
        workspace_.feedback.note(tr("The language changes when Sordino is next started."));
    } else {
        emit newWindowWanted();
    }
}

} // namespace sordino
