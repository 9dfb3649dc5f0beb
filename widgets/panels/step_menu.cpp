#include "widgets/panels/step_menu.h"

#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/stage_list.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QWidgetAction>

namespace sordino {

StepMenu::StepMenu(QWidget* parent) : QMenu(tr("+ Add a step"), parent)
{
    setToolTipsVisible(true);
    menuAction()->setObjectName("addStep");
    const Stage* const usual = allMethods().data();
    addGroup(tr("REPAIR"), [=](const Stage& stage) { return &stage < usual; });
    addGroup(tr("NOISE AND ROOM"), [=](const Stage& stage) { return &stage == usual; });
    connect(addEntry(Text::fromCore(kLessRoom.name), Text::fromCore(kLessRoom.term), kLessRoom.help),
            &QAction::triggered, this, &StepMenu::lessRoomChosen);
    addGroup(tr("VOICE AND TONE"),
             [=](const Stage& stage) { return &stage > usual && stage.role == Role::Repair; });
    addGroup(tr("LEVEL"), &Stage::setsLevel);
}

void StepMenu::addGroup(const QString& title, const std::function<bool(const Stage&)>& holds)
{
    addHeading(title);
    for (const Stage& stage : allStages()) {
        if (holds(stage)) {
            connect(addEntry(Text::stepName(stage), Text::stepTerm(stage), stage.summary),
                    &QAction::triggered, this, [this, &stage] { emit chosen(stage); });
        }
    }
}

/// With a style sheet, a menu's own sections have no text.
void StepMenu::addHeading(const QString& title)
{
    QLabel* const label = makeLabel(title, "heading");
    label->setFont(smallFont());
    label->setContentsMargins(8, isEmpty() ? 3 : 8, 8, 2);
    auto* heading = new QWidgetAction(this);
    heading->setDefaultWidget(label);
    heading->setEnabled(false);
    addAction(heading);
}

QAction* StepMenu::addEntry(const QString& name, const QString& term, std::string_view help)
{
    // What follows a tab stands in a column of its own.
    QAction* const entry = addAction(name + '\t' + term);
    entry->setToolTip(Text::plainTip(Text::fromCore(help)));
    return entry;
}

} // namespace sordino
