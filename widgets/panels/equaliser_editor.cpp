#include "widgets/panels/equaliser_editor.h"

#include "core/stages/voice/equaliser.h"
#include "widgets/text.h"

namespace sordino {
namespace {

constexpr double kEqualiserSpanDb = 2 * kEqualiserBands.front().gain.maximum;

void setWithinLimits(Settings& settings, const Parameter& parameter, double value)
{
    settings.set(parameter, std::clamp(value, parameter.minimum, parameter.maximum));
}

} // namespace

EqualiserEditor::EqualiserEditor(const QCustomPlot& plot)
    : CurveEditor(plot, kEqualiserBands.size(),
                  tr("Drag a point up for more of that band, down for less, or sideways to another "
                     "frequency. A double "
                     "click puts it back. The arrow keys choose and move a point too."))
{
    setObjectName("equaliser");
    setAccessibleName(tr("Equaliser"));
    setCursor(Qt::SizeAllCursor);
}

std::vector<double> EqualiserEditor::scaleDb() const
{
    return {kEqualiserSpanDb / 2, kEqualiserSpanDb / 4, 0, -kEqualiserSpanDb / 4, -kEqualiserSpanDb / 2};
}

double EqualiserEditor::yOf(double decibels) const
{
    return std::clamp(area().center().y() - decibels / kEqualiserSpanDb * area().height(), area().top(),
                      area().bottom());
}

QPointF EqualiserEditor::placeOf(std::size_t point) const
{
    const EqualiserBand& band = kEqualiserBands.at(point);
    return {xOf(settings().number(band.hz)), yOf(settings().number(band.gain))};
}

QPolygonF EqualiserEditor::line() const
{
    QPolygonF line;
    for (int x = qRound(area().left()); x <= area().right(); x += 2) {
        line.append(QPointF(x, yOf(equaliserDbAt(settings(), hzAt(x)))));
    }
    return line;
}

QString EqualiserEditor::title() const
{
    return tr("Equaliser");
}

QString EqualiserEditor::captionOf(std::size_t point) const
{
    const EqualiserBand& band = kEqualiserBands.at(point);
    return tr("%1 at %2")
        .arg(Text::decibels(settings().number(band.gain)), Text::frequency(settings().number(band.hz)));
}

Settings EqualiserEditor::dragged(Settings start, std::size_t point, QPointF pixels) const
{
    const EqualiserBand& band = kEqualiserBands.at(point);
    setWithinLimits(start, band.gain,
                    std::round(start.number(band.gain) - kEqualiserSpanDb * pixels.y() / area().height()));
    setWithinLimits(start, band.hz, std::round(start.number(band.hz) * hzAt(pixels.x()) / hzAt(0)));
    return start;
}

Settings EqualiserEditor::raised(std::size_t point, double decibels) const
{
    const Parameter& gain = kEqualiserBands.at(point).gain;
    Settings changed = settings();
    setWithinLimits(changed, gain, changed.number(gain) + decibels);
    return changed;
}

Settings EqualiserEditor::putBack(std::size_t point) const
{
    const EqualiserBand& band = kEqualiserBands.at(point);
    return Settings(settings()).set(band.gain, 0).set(band.hz, band.hz.defaultValue);
}

} // namespace sordino
