#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

class TagDialog;

/// Edits the recording's tags and its front cover.
class TagController : public QObject {
    Q_OBJECT

public:
    explicit TagController(const Workspace& workspace);

private:
    void showDialog();
    void askForCover(TagDialog& dialog);

    Workspace workspace_;
    UserTask loading_;
};

} // namespace sordino
