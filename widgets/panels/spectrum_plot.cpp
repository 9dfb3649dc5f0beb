#include "widgets/panels/spectrum_plot.h"

#include "core/dsp/decibels.h"
#include "widgets/panels/equaliser_editor.h"
#include "widgets/panels/reduction_curve_editor.h"
#include "widgets/style/controls.h"
#include "widgets/style/plot_style.h"
#include "widgets/text.h"
#include "widgets/timeline/time_axis.h"

#include <qcustomplot.h>

namespace sordino {
namespace {

constexpr double kLowestPlottedHz = 30;

QColor colorOf(SpectrumCurve::Role role)
{
    // In the order of Role.
    return std::array{withAlpha(theme().waveform, 160), theme().noise, theme().accent,
                      withAlpha(theme().accent, 80)}
        .at(static_cast<std::size_t>(role));
}

} // namespace

SpectrumCurve::SpectrumCurve(Role role, const PowerDensity& density, int sampleRate) : role(role)
{
    constexpr double kStepRatio = 1.03;
    const double binHz = sampleRate / 2.0 / static_cast<double>(density.size() - 1);
    for (std::size_t first = kOffsetBins, end = 0; first < density.size(); first = end) {
        end = std::clamp(static_cast<std::size_t>(static_cast<double>(first) * kStepRatio), first + 1,
                         density.size());
        const double sum = std::accumulate(&density[first], &density[first] + (end - first), 0.0);
        hz.append(static_cast<double>(first + end - 1) / 2 * binHz);
        levelsDb.append(decibelsFromPower(sum / static_cast<double>(end - first)));
    }
}

SpectrumPlot::SpectrumPlot()
    : plot_(new QCustomPlot), reductionCurve_(new ReductionCurveEditor(*plot_)),
      equaliser_(new EqualiserEditor(*plot_)), showsEqualiser_(new QCheckBox(tr("Show the equaliser"))),
      legend_(new QLabel)
{
    setAccessibleName(tr("Spectrum of the recording, the noise and the result"));
    legend_->setToolTip(tr("The mean spectrum of the selection, or of the whole recording"));
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    setMaximumHeight(340);
    plot_->setMinimumHeight(110);
    plot_->axisRect()->setMinimumMargins({TimeAxis::kLeftMargin, 4, CurveEditor::scaleWidth(), 0});
    plot_->xAxis->setScaleType(QCPAxis::stLogarithmic);
    legend_->setFont(smallFont());
    legend_->setTextFormat(Qt::RichText);
    showsEqualiser_->setFont(smallFont());

    auto* head = new QHBoxLayout;
    head->setContentsMargins(TimeAxis::kLeftMargin, 0, TimeAxis::kRightMargin, 0);
    head->addWidget(legend_, 1);
    head->addWidget(showsEqualiser_);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(head, 0, 0);
    for (QWidget* const each : std::initializer_list<QWidget*>{plot_, reductionCurve_, equaliser_}) {
        layout->addWidget(each, 1, 0);
    }
    layout->setRowStretch(1, 1);
    showsEqualiser_->setObjectName("showEqualiser");
    connect(showsEqualiser_, &QCheckBox::toggled, this, &SpectrumPlot::showEditor);
    for (const CurveEditor* const editor : {reductionCurve_, equaliser_}) {
        connect(editor, &CurveEditor::edited, this, &SpectrumPlot::edited);
    }
    showEditor();
    redraw();
}

void SpectrumPlot::setSteps(const Settings* method, const Settings* tone)
{
    method_ = method != nullptr ? std::optional(*method) : std::nullopt;
    tone_ = tone != nullptr ? std::optional(*tone) : std::nullopt;
    showEditor();
}

void SpectrumPlot::showEditor()
{
    const bool isEqualiser = tone_ && (!method_ || showsEqualiser_->isChecked());
    showsEqualiser_->setVisible(method_ && tone_);
    reductionCurve_->setSettings(method_ && !isEqualiser ? &*method_ : nullptr);
    equaliser_->setSettings(tone_ && isEqualiser ? &*tone_ : nullptr);
}

void SpectrumPlot::setCurves(std::vector<SpectrumCurve> curves)
{
    curves_ = std::move(curves);
    redraw();
}

void SpectrumPlot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

void SpectrumPlot::redraw()
{
    plot_->setBackground(theme().window);
    plot_->axisRect()->setBackground(theme().base);
    styleAxis(*plot_->xAxis, true);
    styleAxis(*plot_->yAxis, true);
    plot_->clearGraphs();

    // In the order of Role.
    const std::array names{tr("Recording"), tr("Noise"), tr("Result"), tr("Others")};
    QMap<SpectrumCurve::Role, QString> keys;
    for (const SpectrumCurve& curve : curves_) {
        QCPGraph* const graph = plot_->addGraph();
        graph->setData(curve.hz, curve.levelsDb, true);
        graph->setPen(QPen(colorOf(curve.role), 1.4));
        keys[curve.role] = QStringLiteral("<span style='color:%1'>■</span>&nbsp;%2")
                               .arg(colorOf(curve.role).name(QColor::HexArgb),
                                    names.at(static_cast<std::size_t>(curve.role)));
    }
    legend_->setText(
        (QStringList(tr("Level in dB per hertz:")) + keys.values()).join(QStringLiteral("&nbsp; ")));
    fitAxes();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void SpectrumPlot::fitAxes()
{
    constexpr int kSpanDb = 100;
    constexpr int kStepDb = 20;
    double highestHz = curves_.empty() ? 20'000 : 10 * kLowestPlottedHz;
    double loudestDb = curves_.empty() ? -40 : -140;
    for (const SpectrumCurve& curve : curves_) {
        for (qsizetype point = 0; point < curve.hz.size(); ++point) {
            highestHz = std::max(highestHz, curve.hz[point]);
            loudestDb = std::max(loudestDb, curve.levelsDb[point]);
        }
    }
    const int top = 10 * qCeil(loudestDb / 10 + 0.3);

    const auto frequencies = QSharedPointer<QCPAxisTickerText>::create();
    for (const double hz : {50.0, 1e2, 2e2, 5e2, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5}) {
        frequencies->addTick(hz, Text::frequency(hz));
    }
    const auto levels = QSharedPointer<QCPAxisTickerText>::create();
    for (int level = top - 10; level > top - kSpanDb; level -= kStepDb) {
        levels->addTick(level, Text::number(level, 0));
    }
    plot_->xAxis->setTicker(frequencies);
    plot_->xAxis->setRange(kLowestPlottedHz, highestHz);
    plot_->yAxis->setTicker(levels);
    plot_->yAxis->setRange(top - kSpanDb, top);
}

} // namespace sordino
