#pragma once

#include "core/dsp/power_density.h"
#include "core/stages/settings.h"
#include "widgets/style/theme.h"

#include <QWidget>

#include <optional>

class QCustomPlot;
class QLabel;
class QCheckBox;

namespace sordino {

class CurveEditor;

/// A spectrum thinned out to a few hundred points on a logarithmic scale.
struct SpectrumCurve {
    enum class Role { Recording, Noise, Result, OtherResult };

    SpectrumCurve(Role role, const PowerDensity& density, int sampleRate);

    Role role;
    QList<double> hz;
    QList<double> levelsDb;
};

/// The recording, its noise and the results over frequency.
class SpectrumPlot : public QWidget {
    Q_OBJECT

public:
    SpectrumPlot();

    /// Later curves are drawn over earlier ones.
    void setCurves(std::vector<SpectrumCurve> curves);
    const std::vector<SpectrumCurve>& curves() const { return curves_; }

    /// What can be edited on the plot; either may be null. With both, a check box chooses.
    void setSteps(const Settings* method, const Settings* tone);

signals:
    void edited(const sordino::Settings& settings);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showEditor();
    void redraw();
    void fitAxes();

    QCustomPlot* plot_;
    CurveEditor* reductionCurve_;
    CurveEditor* equaliser_;
    QCheckBox* showsEqualiser_;
    QLabel* legend_;
    std::vector<SpectrumCurve> curves_;
    std::optional<Settings> method_;
    std::optional<Settings> tone_;
};

} // namespace sordino
