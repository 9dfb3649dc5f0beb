#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/document/revision.h"

namespace sordino {

class Journal;
class Player;
class RecordBar;

/// Records takes: as a new recording, at the end, or over the selection.
class RecordController : public QObject {
    Q_OBJECT

public:
    RecordController(const Workspace& workspace, Player& player, RecordBar& bar);

    /// Also while a take that has ended is being added.
    bool isRecording() const { return take_.has_value(); }

private:
    struct Take {
        std::shared_ptr<Journal> journal;
        /// What it is for, and which part of that it replaces. Null for a new recording.
        RevisionPointer revision;
        FrameRange range;
        ChannelGroup channels;
        bool hasEnded = false;
    };

    void openBar();
    void listen();
    void startOrStop();
    void start();
    void addTake(const QString& trouble);
    /// Returns false, and changes nothing, if the recording is no longer `revision`.
    bool commitTake(const RevisionPointer& revision, const edit::Paste& paste, const Audio& audio);
    void finish(bool wasAdded, const QString& trouble);
    void updateControls();

    Workspace workspace_;
    Player& player_;
    RecordBar& bar_;
    std::optional<Take> take_;
    UserTask adding_;
};

} // namespace sordino
