#pragma once

#include "app/gui/playback/player.h"
#include "app/gui/workspace.h"

namespace sordino {

class LevelMeter;

/// Plays A, B or what was removed, on the timeline's one playhead.
class PlaybackController : public QObject {
    Q_OBJECT

public:
    PlaybackController(const Workspace& workspace, Player& player, LevelMeter& meter);

private:
    void connectTransport();
    void connectSwitches();
    void togglePlaying();
    void follow(Frames position);
    void resumeIfHalted();
    void updateTrack();
    float gainFor(double loudnessChangeDb) const;
    void updateLoop();
    void updateActions();
    void showDevices(const QList<OutputDevice>& devices);

    Workspace workspace_;
    Player& player_;
    LevelMeter& meter_;
};

} // namespace sordino
