#include "widgets/panels/reduction_curve_editor.h"

#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/reduction_curve.h"
#include "widgets/text.h"

namespace sordino {
namespace {

constexpr double kShownReductionDb = 60;

Settings withMoreOff(Settings method, std::size_t point, double decibels)
{
    const Parameter& offset = kReductionCurve.at(point).offset;
    const double lowest = std::max(offset.minimum, -method.number(kReduction));
    return method.set(offset,
                      std::clamp(std::round(method.number(offset) + decibels), lowest, offset.maximum));
}

} // namespace

ReductionCurveEditor::ReductionCurveEditor(const QCustomPlot& plot)
    : CurveEditor(plot, kReductionCurve.size(),
                  tr("Drag a point down to take more noise off there, or up to take less. A double click "
                     "puts it back. "
                     "The arrow keys choose and move a point too."))
{
    setObjectName("reductionCurve");
    setAccessibleName(tr("Reduction curve"));
    setCursor(Qt::SizeVerCursor);
}

QPointF ReductionCurveEditor::placeOf(std::size_t point) const
{
    return {xOf(kReductionCurve.at(point).hz), yOf(ReductionCurve(settings()).decibels.at(point))};
}

std::vector<double> ReductionCurveEditor::scaleDb() const
{
    return {0, kShownReductionDb / 3, 2 * kShownReductionDb / 3, kShownReductionDb};
}

double ReductionCurveEditor::yOf(double decibels) const
{
    return area().top() + std::min(decibels / kShownReductionDb, 1.0) * area().height();
}

QPolygonF ReductionCurveEditor::line() const
{
    QPolygonF line{QPointF(area().left(), placeOf(0).y())};
    for (std::size_t point = 0; point < kReductionCurve.size(); ++point) {
        line.append(placeOf(point));
    }
    line.append({area().right(), line.back().y()});
    return line;
}

QString ReductionCurveEditor::title() const
{
    return Text::fromCore(kReduction.name);
}

QString ReductionCurveEditor::captionOf(std::size_t point) const
{
    return tr("%1 off at %2")
        .arg(Text::decibels(ReductionCurve(settings()).decibels.at(point)),
             Text::frequency(kReductionCurve.at(point).hz));
}

Settings ReductionCurveEditor::dragged(Settings start, std::size_t point, QPointF pixels) const
{
    return withMoreOff(std::move(start), point, kShownReductionDb * pixels.y() / area().height());
}

Settings ReductionCurveEditor::raised(std::size_t point, double decibels) const
{
    return withMoreOff(settings(), point, -decibels);
}

Settings ReductionCurveEditor::putBack(std::size_t point) const
{
    return Settings(settings()).set(kReductionCurve.at(point).offset, 0);
}

} // namespace sordino
