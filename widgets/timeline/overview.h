#pragma once

#include "widgets/background_task.h"
#include "widgets/timeline/waveform_picture.h"

#include <QWidget>

namespace sordino {

class TimelineModel;

/// The whole recording in one strip, with the part in view framed. Dragging the frame scrolls.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(TimelineModel& model);

    void setAudio(const Audio& audio);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    TimeAxis axis() const;
    void refresh();

    TimelineModel& model_;
    Audio audio_;
    WaveformPicture picture_;
    Frames gripOffset_ = 0;
    BackgroundTask task_;
};

} // namespace sordino
