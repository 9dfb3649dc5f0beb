#pragma once

#include "widgets/timeline/lane_state.h"
#include "widgets/timeline/timeline_pointer.h"

#include <QTimer>
#include <QWidget>

class QCustomPlot;

namespace sordino {

class LaneLayer;
class MarksLayer;

/// A lane's waveform and spectrogram, in one QCustomPlot.
class LanePlot : public QWidget {
    Q_OBJECT

public:
    explicit LanePlot(TimelineModel& model);
    ~LanePlot() override;

    void setState(const LaneState& state);
    TimeAxis axis() const;

signals:
    void clicked();
    /// What is under the mouse; empty when it leaves.
    void pointed(const QString& description);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void arrangeStrips();
    void followAudio();
    void refreshPictures();
    void redrawMarks();
    /// The spectrogram in which this mouse would draw a box, or null.
    const LaneLayer* layerForBox(const QMouseEvent& event) const;
    const LaneLayer* layerAt(QPointF point) const;
    ChannelGroup microphoneAt(QPointF point) const;
    bool showsRegions() const { return state_.id == LaneState::kOriginal; }

    TimelineModel& model_;
    TimelinePointer pointer_;
    LaneState state_;
    QCustomPlot* plot_;
    std::vector<std::unique_ptr<LaneLayer>> layers_;
    MarksLayer* marks_;
    /// What the strips were arranged for: the content, the number of channels that are apart, and whether
    /// those are microphones.
    std::tuple<int, int, bool> arrangement_{-1, 0, false};
    /// What was in view when pictures were last asked for.
    Audio pictured_;
    /// QCustomPlot makes its layers' buffers in its first replot.
    bool hasBuffers_ = false;
    /// Audio that is loading or rendering changes many times a second. Redrawing rests while this runs.
    QTimer audioChanged_;
    /// One edit moves several marks, which are drawn once.
    QTimer marksChanged_;
};

} // namespace sordino
