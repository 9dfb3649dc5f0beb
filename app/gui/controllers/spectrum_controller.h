#pragma once

#include "app/gui/workspace.h"
#include "widgets/background_task.h"

#include <QTimer>

namespace sordino {

class SpectrumPlot;

/// Keeps the spectrum plot up to date with the selection, the noise and the candidates.
class SpectrumController : public QObject {
    Q_OBJECT

public:
    SpectrumController(const Workspace& workspace, SpectrumPlot& plot);

private:
    void refresh();

    Workspace workspace_;
    SpectrumPlot& plot_;
    QTimer delay_;
    BackgroundTask measuring_;
};

} // namespace sordino
