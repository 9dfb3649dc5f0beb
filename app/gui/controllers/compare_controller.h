#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

class ResultsTable;

/// Sets up a comparison, measures each finished candidate, and fills the table.
class CompareController : public QObject {
    Q_OBJECT

public:
    CompareController(const Workspace& workspace, ResultsTable& table);

private:
    void compare();
    void addOtherMode();
    void askForCleanVersion();
    void measureNext();
    void showResults();

    Workspace workspace_;
    ResultsTable& table_;
    int measuredId_ = 0;
    bool otherModeIsWanted_ = false;
    BackgroundTask measuring_;
    UserTask loading_;
};

} // namespace sordino
