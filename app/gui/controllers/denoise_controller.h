#pragma once

#include "app/gui/workspace.h"
#include "core/document/project.h"
#include "widgets/background_task.h"

#include <QObject>

namespace sordino {

/// Denoise and Apply.
class DenoiseController : public QObject {
    Q_OBJECT

public:
    explicit DenoiseController(const Workspace& workspace);

private:
    void denoiseAll();
    void denoise(std::optional<FrameRange> range);
    void markSelectionIfNoise();
    void denoiseOnceLoaded();
    void apply();
    void updateActions();
    void followHistory();

    Workspace workspace_;
    RevisionPointer shown_;
    /// Denoise was clicked while the recording was loading.
    bool isWanted_ = false;
    /// The lanes before each Apply, for Undo. Settings only: each result would hold a copy of the audio.
    std::map<std::weak_ptr<const Revision>, Project, std::owner_less<>> lanesBefore_;
    BackgroundTask judging_;
};

} // namespace sordino
