#pragma once

#include "app/gui/workspace.h"

#include <QObject>

class QActionGroup;

namespace sordino {

/// Zoom, selection and the choices of the View menu, which it remembers.
class ViewController : public QObject {
    Q_OBJECT

public:
    explicit ViewController(const Workspace& workspace);

    /// Before any widget is made.
    static void restoreTheme(const Preferences& preferences);

private:
    void connectNavigation();
    void connectOptions();
    /// Calls `choose` with the remembered value now, and with each one that the user picks.
    void offer(QActionGroup* group, int fallback, const std::function<void(int)>& choose);
    void zoom(double factor);
    void updateActions();

    Workspace workspace_;
};

} // namespace sordino
