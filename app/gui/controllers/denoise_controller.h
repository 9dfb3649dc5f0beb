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
    /// For each Apply, the choices alone: the results would hold on to a copy of the recording each.
    std::map<std::weak_ptr<const Revision>, Project, std::owner_less<>> lanesBefore_;
    BackgroundTask judging_;
};

} // namespace sordino
