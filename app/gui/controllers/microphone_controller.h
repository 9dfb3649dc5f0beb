#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

class MicrophonesPanel;

/// Declares channels microphones, and edits the microphones' names, mix and offsets.
class MicrophoneController : public QObject {
    Q_OBJECT

public:
    MicrophoneController(const Workspace& workspace, MicrophonesPanel& panel);

private:
    void declare(bool areMicrophones);
    void move(int microphone, double offsetSeconds);
    void show();

    Workspace workspace_;
    MicrophonesPanel& panel_;
    UserTask working_;
};

} // namespace sordino
