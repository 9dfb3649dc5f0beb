#pragma once

#include <QCoreApplication>

class QMenu;
class QMenuBar;

namespace sordino {

class Actions;

/// Where each action stands in the menus.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void fill(QMenuBar& bar, const Actions& actions);

    /// What can be done with B.
    static void fillForCandidate(QMenu& menu, const Actions& actions);

private:
    static void fillView(QMenu& menu, const Actions& actions);
};

} // namespace sordino
