#include "widgets/timeline/color_legend.h"

#include "widgets/style/color_map.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

#include <QPainter>

namespace sordino {
namespace {

constexpr int kLegendBarWidth = 110;
constexpr int kLegendGap = 6;

} // namespace

ColorLegend::ColorLegend(const TimelineModel& model) : model_(model)
{
    setFont(smallFont());
    setFixedWidth(kLegendBarWidth + 2 * (kLegendGap + fontMetrics().horizontalAdvance(Text::decibels(-188))));
    setAccessibleName(tr("Colour scale of the spectrogram"));
    setToolTip(accessibleName());
    connect(&model, &TimelineModel::optionsChanged, this, qOverload<>(&QWidget::update));
}

void ColorLegend::paintEvent(QPaintEvent* /*event*/)
{
    if (model_.options().content == ViewOptions::Content::Waveform) {
        return;
    }
    const QString loudest = Text::decibels(ViewOptions::kLoudestDb);
    const int barEnd = width() - fontMetrics().horizontalAdvance(loudest) - kLegendGap;
    const QRect bar(barEnd - kLegendBarWidth, height() / 2 - 4, kLegendBarWidth, 8);

    QPainter painter(this);
    const auto& colors = colorMap();
    painter.drawImage(bar, QImage(reinterpret_cast<const uchar*>(colors.data()),
                                  static_cast<int>(colors.size()), 1, QImage::Format_RGB32));
    painter.setPen(theme().muted);
    painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter, loudest);
    painter.drawText(QRect(0, 0, bar.left() - kLegendGap, height()), Qt::AlignRight | Qt::AlignVCenter,
                     Text::decibels(ViewOptions::kLoudestDb - model_.options().rangeDb));
}

} // namespace sordino
