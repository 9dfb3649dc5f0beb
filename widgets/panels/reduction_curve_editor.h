#pragma once

#include "widgets/panels/curve_editor.h"

namespace sordino {

/// A method's Reduction over frequency. Further down is more off.
class ReductionCurveEditor : public CurveEditor {
    Q_OBJECT

public:
    explicit ReductionCurveEditor(const QCustomPlot& plot);

    QPointF placeOf(std::size_t point) const override;

protected:
    std::vector<double> scaleDb() const override;
    double yOf(double decibels) const override;
    QPolygonF line() const override;
    QString title() const override;
    QString captionOf(std::size_t point) const override;
    Settings dragged(Settings start, std::size_t point, QPointF pixels) const override;
    Settings raised(std::size_t point, double decibels) const override;
    Settings putBack(std::size_t point) const override;
};

} // namespace sordino
