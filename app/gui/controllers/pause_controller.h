#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/pauses/long_pauses.h"

namespace sordino {

class EditForm;

/// Shortens pauses, showing the cuts first, and makes pauses of room tone.
class PauseController : public QObject {
    Q_OBJECT

public:
    PauseController(const Workspace& workspace, EditForm& form);

private:
    void findPauses();
    void offerCuts(std::vector<TalkPause> pauses);
    /// For the form's length, and the selection if there is one.
    void showCuts();
    bool makeCuts();
    void putRoomTone(FrameRange range, Frames length);
    void updateActions();

    Workspace workspace_;
    EditForm& form_;
    /// While the form asks about them.
    std::optional<std::vector<TalkPause>> pauses_;
    UserTask working_;
};

} // namespace sordino
