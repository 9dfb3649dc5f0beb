#pragma once

#include "core/stages/settings.h"

#include <QWidget>

#include <optional>

class QCustomPlot;

namespace sordino {

/// A curve of one step's settings, drawn over a spectrum, with points for the mouse and the keys. It has
/// its own scale, on the right.
class CurveEditor : public QWidget {
    Q_OBJECT

public:
    /// With none, it hides. Emits nothing.
    void setSettings(const Settings* settings);

    /// The room that the plot must leave for the scale.
    static int scaleWidth();

    virtual QPointF placeOf(std::size_t point) const = 0;

signals:
    void edited(const sordino::Settings& settings);

protected:
    /// `plot` gives the place and the scale of frequency. The editor must lie exactly over it.
    CurveEditor(const QCustomPlot& plot, std::size_t points, const QString& help);

    /// Only while it is shown.
    const Settings& settings() const
    {
        return settings_.value();
    } // NOLINT(bugprone-unchecked-optional-access)
    /// Where the points can be. One beyond the recording's highest frequency stands at the edge.
    QRectF area() const;
    double xOf(double hz) const;
    double hzAt(double x) const;

    /// The values that the scale marks, and the height of any.
    virtual std::vector<double> scaleDb() const = 0;
    virtual double yOf(double decibels) const = 0;
    virtual QPolygonF line() const = 0;
    virtual QString title() const = 0;
    virtual QString captionOf(std::size_t point) const = 0;
    /// These give changed copies. `pixels` is the way that the mouse has gone since `start`.
    virtual Settings dragged(Settings start, std::size_t point, QPointF pixels) const = 0;
    virtual Settings raised(std::size_t point, double decibels) const = 0;
    virtual Settings putBack(std::size_t point) const = 0;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintScale(QPainter& painter) const;
    void change(const Settings& settings);

    const QCustomPlot& plot_;
    std::size_t points_;
    std::size_t active_ = points_ - 1;
    std::optional<Settings> settings_;
    /// While the mouse is down: where it was pressed, and the settings then.
    std::optional<std::pair<QPointF, Settings>> dragStart_;
};

} // namespace sordino
