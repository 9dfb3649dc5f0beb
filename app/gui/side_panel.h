#pragma once

#include "app/gui/workspace.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace sordino {

class MethodPanel;
class NoisePanel;
class RepairPanel;

/// The noise, and the settings of B.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    explicit SidePanel(const Workspace& workspace);

    NoisePanel& noisePanel() const { return *noise_; }

    /// Adds further settings of B, under the method's.
    void addSection(QWidget* section);
    void addUnderHeading(QWidget* section);

private:
    void showTreatment();

    Workspace workspace_;
    NoisePanel* noise_;
    QLabel* methodHeading_;
    MethodPanel* method_;
    RepairPanel* repair_;
    QVBoxLayout* sections_;
};

} // namespace sordino
