#pragma once

#include "app/gui/workspace.h"

#include <QObject>

namespace sordino {

class NoisePanel;

/// Lets the user say where the noise is, and shows what is known of it.
class NoiseController : public QObject {
    Q_OBJECT

public:
    NoiseController(const Workspace& workspace, NoisePanel& panel);

private:
    void markSelection();
    void removeRegionAtPlayhead();
    void askForNoiseFile();
    void forget();

    void showNoise();
    void showStatus();
    QString status() const;
    void updateActions();

    Workspace workspace_;
    NoisePanel& panel_;
};

} // namespace sordino
