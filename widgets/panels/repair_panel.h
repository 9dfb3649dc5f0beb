#pragma once

#include <QWidget>

class QCheckBox;

namespace sordino {

class ParameterControl;

/// The steps that can be added to any method.
class RepairPanel : public QWidget {
    Q_OBJECT

public:
    RepairPanel();

    /// 0 is off. Emits nothing.
    void setHighPass(double hz);

signals:
    void highPassEdited(double hz);

private:
    QCheckBox* highPassOn_;
    ParameterControl* cutOff_;
    /// Kept while the step is off.
    double cutOffHz_;
};

} // namespace sordino
