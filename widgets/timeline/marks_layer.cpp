#include "widgets/timeline/marks_layer.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"
#include "widgets/timeline/frequency_scale.h"
#include "widgets/timeline/region_tab.h"

#include <QPixmapCache>

namespace sordino {
namespace {

/// Qt hands a taller fill with a translucent or tiled brush to other threads, and waits for them.
void fillInBands(QPainter& painter, const QRect& area, const QBrush& brush)
{
    constexpr int kRows = 64;
    for (int top = area.top(); top <= area.bottom(); top += kRows) {
        painter.fillRect(area & QRect(area.left(), top, area.width(), kRows), brush);
    }
}

/// A line that shows on the dark spectrogram and on a light waveform alike.
void drawRimmedLine(QPainter& painter, int x, int height, const QColor& color)
{
    fillInBands(painter, {x - 1, 0, 3, height}, withAlpha(theme().base, 150));
    painter.fillRect(x, 0, 1, height, color);
}

/// Copying this is several times as fast as filling with its pattern.
QPixmap hatchedTile()
{
    const QString key = "hatched" + theme().base.name();
    QPixmap tile;
    if (!QPixmapCache::find(key, &tile)) {
        tile = QPixmap(256, 64);
        tile.fill(theme().base);
        QPainter(&tile).fillRect(tile.rect(), QBrush(theme().border, Qt::BDiagPattern));
        QPixmapCache::insert(key, tile);
    }
    return tile;
}

/// Draws the first of `labels` that fits.
void drawFittingLabel(QPainter& painter, const QRect& area, const QStringList& labels, const QColor& ground)
{
    const QRect inner = area.adjusted(4, 0, 0, 0);
    for (const QString& label : labels) {
        if (const int width = painter.fontMetrics().horizontalAdvance(label); width <= inner.width()) {
            painter.fillRect(QRect(area.topLeft(), QSize(std::min(width + 8, area.width()), area.height())),
                             ground);
            painter.drawText(inner, Qt::AlignVCenter, label);
            return;
        }
    }
}

} // namespace

MarksLayer::MarksLayer(QCustomPlot* plot, const TimelineModel& model, const LaneState& lane,
                       const std::vector<std::unique_ptr<LaneLayer>>& strips)
    : QCPLayerable(plot, QStringLiteral("overlay")), model_(model), lane_(lane), strips_(strips)
{
}

QRect MarksLayer::clipRect() const
{
    // QCustomPlot moves a clip rect up by one pixel.
    return {TimeAxis::kLeftMargin, 1, axis().width() + 1, parentPlot()->height()};
}

void MarksLayer::draw(QCPPainter* painter)
{
    painter->setFont(smallFont());
    const RangeSet waiting = lane_.ready.gapsIn(model_.visible());
    for (const FrameRange range : waiting.ranges()) {
        fillInBands(*painter, areaOf(range), hatchedTile());
    }
    if (lane_.id == LaneState::kOriginal) {
        for (const FrameRange range : model_.listened()) {
            if (range.overlaps(model_.visible())) {
                drawListened(*painter, range);
            }
        }
        for (const NoiseMark& region : model_.regions()) {
            drawRegion(*painter, region);
        }
    }
    for (const FrameRange cut : model_.cuts()) {
        if (cut.overlaps(model_.visible())) {
            drawCut(*painter, cut);
        }
    }
    for (const Microphone& each : model_.microphones()) {
        drawMicrophone(*painter, each);
    }
    drawSelection(*painter);
    drawPlayhead(*painter);
}

QRect MarksLayer::areaOf(FrameRange range) const
{
    const int left = axis().pixelOf(range.start);
    return {left, 0, std::max(axis().pixelOf(range.end) - left, 1), parentPlot()->height()};
}

QRect MarksLayer::rowsOf(const ChannelGroup& channels) const
{
    QRect rows;
    for (const auto& strip : strips_) {
        rows |= std::ranges::count(channels, strip->channel()) > 0 ? strip->axisRect().rect() : QRect();
    }
    return rows.isEmpty() ? parentPlot()->rect() : rows;
}

void MarksLayer::drawMicrophone(QPainter& painter, const Microphone& microphone) const
{
    const QRect rows = rowsOf(microphone.channels);
    QString name = painter.fontMetrics().elidedText(QString::fromStdString(microphone.name).simplified(),
                                                    Qt::ElideRight, rows.width() / 3);
    if (!isHeard(microphone, model_.microphones())) {
        fillInBands(painter, rows, withAlpha(theme().base, 150));
        name = tr("%1 (not heard)").arg(name);
    }
    const int height = painter.fontMetrics().height() + 2;
    painter.setPen(theme().text);
    drawFittingLabel(painter, {rows.left() + 2, rows.bottom() - height, rows.width(), height}, {name},
                     theme().base);
}

void MarksLayer::drawListened(QPainter& painter, FrameRange range) const
{
    const QRect area = areaOf(range);
    painter.fillRect(area.left(), 0, area.width(), 3, theme().noise);
    if (area.width() > 2) {
        fillInBands(painter, area, withAlpha(theme().noise, 28));
        painter.setPen(theme().noise);
        drawFittingLabel(painter, RegionTab(range, axis()).whole.adjusted(0, 3, 0, 0),
                         {tr("Noise found here"), tr("Noise")}, theme().base);
    }
}

void MarksLayer::drawCut(QPainter& painter, FrameRange cut) const
{
    const QRect area = areaOf(cut);
    fillInBands(painter, area, withAlpha(theme().error, 70));
    painter.fillRect(area.left(), 0, area.width(), 3, theme().error);
    painter.setPen(theme().text);
    const QString length = tr("%1 s").arg(Text::number(-secondsIn(cut.length(), model_.sampleRate()), 1));
    drawFittingLabel(painter, RegionTab(cut, axis()).whole.adjusted(0, 3, 0, 0), {length, "−"}, theme().base);
}

void MarksLayer::drawRegion(QPainter& painter, const NoiseMark& region) const
{
    const QColor color = region.warning.isEmpty() ? theme().noise : theme().warning;
    const QRect area = areaOf(region.range);
    fillInBands(painter, area, withAlpha(color, 44));
    painter.fillRect(area.left(), 0, 1, area.height(), color);
    painter.fillRect(area.right(), 0, 1, area.height(), color);

    const RegionTab tab(region.range, axis());
    if (!tab.whole.isValid()) {
        return;
    }
    painter.fillRect(tab.whole, color);
    painter.setPen(theme().base);
    const QStringList labels = region.warning.isEmpty() ? QStringList{tr("Noise")}
                                                        : QStringList{tr("Noise: %1").arg(region.warning),
                                                                      region.warning, tr("Noise?"), "!"};
    drawFittingLabel(painter, tab.whole.adjusted(0, 0, -tab.closeButton.width(), 0), labels, color);
    if (!tab.closeButton.isEmpty()) {
        icon("close", &Theme::base).paint(&painter, tab.closeButton.adjusted(2, 2, -2, -2));
    }
}

void MarksLayer::drawSelection(QPainter& painter) const
{
    if (model_.selection().empty()) {
        return;
    }
    if (model_.band() && model_.options().content != ViewOptions::Content::Waveform) {
        return drawBox(painter, *model_.band());
    }
    const QRect area = areaOf(model_.selection());
    const QRect rows = rowsOf(model_.selectedChannels());
    fillInBands(painter, area & rows, QColor(170, 180, 196, 70));
    for (const int x : {area.left(), area.right()}) {
        drawRimmedLine(painter, x, area.height(), theme().text);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(theme().base);
        painter.setBrush(theme().text);
        painter.drawRoundedRect(QRectF(x - 2.5, rows.center().y() - 11.5, 6, 23), 3, 3);
        painter.setRenderHint(QPainter::Antialiasing, false);
    }
}

void MarksLayer::drawBox(QPainter& painter, FrequencyBand band) const
{
    const FrequencyScale scale(model_.options(), model_.sampleRate());
    for (const auto& strip : strips_) {
        const QCPAxisRect* const rect = &strip->axisRect();
        if (!strip->showsFrequency() || !rowsOf(model_.selectedChannels()).intersects(rect->rect())) {
            continue;
        }
        const auto yOf = [&](double hz) {
            return rect->top() + qRound((1 - std::clamp(scale.heightOf(std::max(hz, 1.0)), 0.0, 1.0)) *
                                        (rect->height() - 1));
        };
        QRect box = areaOf(model_.selection());
        box.setTop(yOf(band.highHz));
        box.setBottom(yOf(band.lowHz));
        // The spectrogram is dark in both themes.
        painter.setBrush(QColor(255, 255, 255, 40));
        painter.setPen(Qt::white);
        painter.drawRect(box.adjusted(0, 0, -1, -1));
    }
}

void MarksLayer::drawPlayhead(QPainter& painter) const
{
    drawRimmedLine(painter, axis().pixelOf(model_.playhead()), parentPlot()->height(), theme().text);
}

} // namespace sordino
