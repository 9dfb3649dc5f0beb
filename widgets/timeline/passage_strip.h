#pragma once

#include "core/stages/denoise/passages.h"
#include "widgets/timeline/time_axis.h"

#include <QWidget>

namespace sordino {

class TimelineModel;

/// Shows along a lane which of Auto's modes each passage got. A click selects the passage, unless it falls in
/// the selection, and asks for the menu that changes it.
class PassageStrip : public QWidget {
    Q_OBJECT

public:
    explicit PassageStrip(TimelineModel& model);

    /// `chosen` are the parts that the user set.
    void setModes(const ModeRanges& used, const ModeRanges& chosen);

signals:
    void menuRequested(QPoint globalPosition);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Segment {
        FrameRange range;
        AutoMode mode;
        bool isChosen;
    };

    TimeAxis axis() const;
    static QString nameOf(const Segment& segment);
    void draw(QPainter& painter, const Segment& segment) const;

    TimelineModel& model_;
    std::vector<Segment> segments_;
};

} // namespace sordino
