#include "widgets/panels/bar_chart.h"

#include "widgets/style/controls.h"
#include "widgets/style/plot_style.h"
#include "widgets/style/theme.h"

#include <qcustomplot.h>

namespace sordino {

BarChart::BarChart() : title_(new ElidedLabel("muted")), plot_(new QCustomPlot)
{
    title_->setFont(smallFont());
    title_->setAlignment(Qt::AlignCenter);
    title_->setContentsMargins(0, 3, 0, 4);
    plot_->setMinimumSize(40, 40);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setLocale(QLocale());
    plot_->axisRect()->setMinimumMargins({34, 8, 8, 0});
    plot_->yAxis->ticker()->setTickCount(3);
    setToolTip(tr("Sort the table by another column to chart that one"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(title_);
    layout->addWidget(plot_, 1);
}

void BarChart::setBars(const QString& title, const std::vector<Bar>& bars)
{
    title_->setText(title);
    setAccessibleName(tr("Bar chart of %1").arg(title));
    if (std::exchange(bars_, bars) != bars) {
        redraw();
    }
}

void BarChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

void BarChart::redraw()
{
    plot_->setBackground(theme().base);
    styleAxis(*plot_->xAxis, false);
    styleAxis(*plot_->yAxis, true);
    plot_->clearPlottables();
    const auto numbers = QSharedPointer<QCPAxisTickerText>::create();
    QCPRange values(0, 0.01);
    int number = 0;
    for (const Bar& bar : bars_) {
        auto* drawn = new QCPBars(plot_->xAxis, plot_->yAxis);
        drawn->addData(++number, bar.value);
        drawn->setWidth(0.62);
        drawn->setPen(Qt::NoPen);
        drawn->setBrush(bar.accented ? theme().accent : theme().disabled);
        numbers->addTick(number, QString::number(number));
        values.expand(bar.value * 1.08);
    }
    plot_->xAxis->setTicker(numbers);
    plot_->xAxis->setRange(0.4, number + 0.6);
    plot_->yAxis->setRange(values);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace sordino
