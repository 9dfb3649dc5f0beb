#include "widgets/panels/level_meter.h"

#include "core/dsp/decibels.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

#include <QPainter>

namespace sordino {
namespace {

constexpr double kMeterFloorDb = -72;

} // namespace

LevelMeter::LevelMeter()
{
    setFont(smallFont());
    setFixedSize(120, 14 + fontMetrics().height());
    setAccessibleName(tr("Level meter"));
    setToolTip(tr("Peak level of what you hear, left and right"));
    reset();
}

void LevelMeter::showPeaks(float left, float right)
{
    constexpr double kFallDbPerCall = 1.2;
    levelsDb_ = {std::max(decibelsFromPower(left * left), levelsDb_[0] - kFallDbPerCall),
                 std::max(decibelsFromPower(right * right), levelsDb_[1] - kFallDbPerCall)};
    update();
}

void LevelMeter::reset()
{
    levelsDb_.fill(kMeterFloorDb);
    update();
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/)
{
    const auto xOf = [&](double levelDb) {
        return qRound(width() * std::clamp(1 - levelDb / kMeterFloorDb, 0.0, 1.0));
    };
    QPainter painter(this);
    int y = 3;
    for (const double levelDb : levelsDb_) {
        painter.fillRect(0, y, width(), 4, theme().pressed);
        painter.fillRect(0, y, xOf(levelDb), 4, levelDb >= 0 ? theme().error : theme().waveform);
        y += 6;
    }
    painter.setPen(theme().muted);
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignLeft, Text::number(kMeterFloorDb, 0));
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignHCenter, Text::number(kMeterFloorDb / 2, 0));
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignRight, Text::decibels(0));
}

} // namespace sordino
