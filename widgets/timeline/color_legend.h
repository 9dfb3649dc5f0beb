#pragma once

#include <QWidget>

namespace sordino {

class TimelineModel;

/// The levels that the spectrogram's colours stand for.
class ColorLegend : public QWidget {
    Q_OBJECT

public:
    explicit ColorLegend(const TimelineModel& model);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const TimelineModel& model_;
};

} // namespace sordino
