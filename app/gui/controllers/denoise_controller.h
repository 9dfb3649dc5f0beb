#pragma once

#include "app/gui/workspace.h"
#include "core/audio/frame_range.h"

#include <QObject>

#include <optional>

namespace sordino {

/// Denoise, Apply, and the history.
class DenoiseController : public QObject {
    Q_OBJECT

public:
    explicit DenoiseController(const Workspace& workspace);

private:
    void denoiseAll();
    void denoise(std::optional<FrameRange> range);
    void apply();
    void updateActions();
    void updateHistoryActions();

    Workspace workspace_;
};

} // namespace sordino
