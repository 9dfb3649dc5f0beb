#pragma once

#include <QWidget>

class QCustomPlot;
class QLabel;

namespace sordino {

/// One figure for each candidate, as bars that are numbered like the lanes.
class BarChart : public QWidget {
    Q_OBJECT

public:
    struct Bar {
        double value;
        bool accented;

        bool operator==(const Bar&) const = default;
    };

    BarChart();

    void setBars(const QString& title, const std::vector<Bar>& bars);
    const std::vector<Bar>& bars() const { return bars_; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void redraw();

    QLabel* title_;
    QCustomPlot* plot_;
    std::vector<Bar> bars_;
};

} // namespace sordino
