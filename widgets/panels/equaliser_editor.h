#pragma once

#include "widgets/panels/curve_editor.h"

namespace sordino {

/// The equaliser of the step `tone`. Its points move in gain and in frequency.
class EqualiserEditor : public CurveEditor {
    Q_OBJECT

public:
    explicit EqualiserEditor(const QCustomPlot& plot);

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
