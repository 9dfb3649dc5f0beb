#pragma once

#include "app/gui/workspace.h"

#include <QObject>

namespace sordino {

/// Undo, Redo, and the list of steps.
class HistoryController : public QObject {
    Q_OBJECT

public:
    explicit HistoryController(const Workspace& workspace);

private:
    void updateUndoAndRedo();
    void updateActions();
    void listSteps();

    Workspace workspace_;
};

} // namespace sordino
