#pragma once

#include "app/gui/workspace.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace sordino {

class CheckUpPanel;
class MicrophonesPanel;
class NoisePanel;
class StepsPanel;

/// The check-up, the noise, and the steps of B.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    explicit SidePanel(const Workspace& workspace);

    CheckUpPanel& checkUpPanel() const { return *checkUp_; }
    MicrophonesPanel& microphonesPanel() const { return *microphones_; }
    NoisePanel& noisePanel() const { return *noise_; }

    /// Adds further settings of B, under the steps.
    void addSection(QWidget* section);
    void addUnderHeading(QWidget* section);

private:
    QLayout* makeFoot();
    static QLabel* makeLevelsLabel(const Workspace& workspace);
    void showTreatment();

    Workspace workspace_;
    CheckUpPanel* checkUp_;
    MicrophonesPanel* microphones_;
    NoisePanel* noise_;
    QLabel* heading_;
    StepsPanel* steps_;
    QVBoxLayout* sections_;
};

} // namespace sordino
