#include "widgets/panels/level_meter.h"

#include "core/dsp/decibels.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

#include <QPainter>

namespace sordino {
namespace {

constexpr double kMeterFloorDb = -60;
constexpr double kNearTheTopDb = -9;
constexpr double kAtTheTopDb = -1;
constexpr int kMeterBarHeight = 7;
constexpr int kMeterMargin = 10;

QColor meterColorAt(double levelDb, const QColor& usual)
{
    return levelDb > kAtTheTopDb ? theme().error : levelDb > kNearTheTopDb ? theme().warning : usual;
}

} // namespace

LevelMeter::LevelMeter()
{
    setSizePolicy(QSizePolicy::MinimumExpanding, QSizePolicy::Fixed);
    setMaximumWidth(340);
    setAccessibleName(tr("Level meter"));
    setToolTip(tr("Peak level of what you hear, left and right. The figure is the highest in dBFS; a click "
                  "clears it"));
    fall();
}

void LevelMeter::showPeaks(float left, float right)
{
    constexpr double kFallDbPerCall = 1.2;
    levelsDb_ = {std::max(decibelsFromPower(left * left), levelsDb_[0] - kFallDbPerCall),
                 std::max(decibelsFromPower(right * right), levelsDb_[1] - kFallDbPerCall)};
    if (const float peak = std::max(left, right); peak > highest_) {
        highest_ = peak;
        setAccessibleDescription(figure());
    }
    update();
}

void LevelMeter::fall()
{
    levelsDb_.fill(kMeterFloorDb);
    update();
}

void LevelMeter::clearFigure()
{
    highest_ = 0;
    setAccessibleDescription({});
    update();
}

QString LevelMeter::figure() const
{
    constexpr double kLeastShownDb = -99;
    const double peakDb = decibelsFromPower(highest_ * highest_);
    return peakDb > kLeastShownDb ? Text::number(peakDb, 1) : QStringLiteral("–");
}

QSize LevelMeter::sizeHint() const
{
    return {140, 2 * kMeterBarHeight + 3 + QFontMetrics(smallFont()).height()};
}

void LevelMeter::mousePressEvent(QMouseEvent* /*event*/)
{
    clearFigure();
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/)
{
    const QRect area = rect().adjusted(kMeterMargin, 0, -kMeterMargin, 0);
    const int length = area.width() - fontMetrics().horizontalAdvance(Text::number(-88.8, 1)) - 6;
    const auto xOf = [&](double levelDb) {
        return area.left() + qRound(length * std::clamp(1 - levelDb / kMeterFloorDb, 0.0, 1.0));
    };
    const double peakDb = decibelsFromPower(highest_ * highest_);
    QPainter painter(this);
    int y = 1;
    for (const double levelDb : levelsDb_) {
        for (double from = kMeterFloorDb; const double to : {kNearTheTopDb, kAtTheTopDb, 0.0}) {
            const QColor color = meterColorAt(to, theme().noise);
            painter.fillRect(xOf(from), y, xOf(to) - xOf(from), kMeterBarHeight, withAlpha(color, 45));
            painter.fillRect(xOf(from), y, xOf(std::clamp(levelDb, from, to)) - xOf(from), kMeterBarHeight,
                             color);
            from = to;
        }
        y += kMeterBarHeight + 1;
    }
    if (peakDb > kMeterFloorDb) {
        painter.fillRect(xOf(peakDb) - 2, 1, 2, y - 2, theme().text);
    }
    painter.setPen(meterColorAt(peakDb, theme().text));
    painter.drawText(QRect(area.left(), 0, area.width(), y), Qt::AlignRight | Qt::AlignVCenter, figure());

    painter.setFont(smallFont());
    painter.setPen(theme().muted);
    const QRect scale(area.left(), 0, length, height());
    painter.drawText(scale, Qt::AlignBottom | Qt::AlignLeft, Text::number(kMeterFloorDb, 0));
    painter.drawText(scale, Qt::AlignBottom | Qt::AlignHCenter, Text::number(kMeterFloorDb / 2, 0));
    painter.drawText(scale, Qt::AlignBottom | Qt::AlignRight, Text::number(0, 0));
    painter.drawText(area, Qt::AlignBottom | Qt::AlignRight, tr("dB"));
}

} // namespace sordino
