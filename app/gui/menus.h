#pragma once

#include <QCoreApplication>

class QAction;
class QMenu;
class QMenuBar;

namespace sordino {

class Actions;
class TimelineModel;

/// Where each action stands in the menus.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void fill(QMenuBar& bar, const Actions& actions);

    /// What can be done with B.
    static void fillForCandidate(QMenu& menu, const Actions& actions);

    /// What can be done where the user has clicked on the sound.
    static void fillForSound(QMenu& menu, const Actions& actions, const TimelineModel& timeline,
                             bool isOfCandidate);

    /// Makes an item one of its menu's choices, of which only one is marked at a time.
    static void makeChoice(QMenu& menu, QAction& item, bool isChosen);

private:
    static void fillView(QMenu& menu, const Actions& actions);
};

} // namespace sordino
