#pragma once

#include "core/repair/repairs.h"

#include <QWidget>

namespace sordino {

/// The steps that can be added to any method.
class RepairPanel : public QWidget {
    Q_OBJECT

public:
    RepairPanel();

    /// A high-pass of 0 is off. These emit nothing.
    void setSteps(const Repairs& repairs, double highPassHz);
    void setFindings(const QString& ofHum, const QString& ofClicks);

signals:
    void edited(const sordino::Repairs& repairs, double highPassHz);

private:
    class Step;

    Step* hum_;
    Step* clicks_;
    Step* highPass_;
};

} // namespace sordino
