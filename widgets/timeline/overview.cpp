#include "widgets/timeline/overview.h"

#include "widgets/style/theme.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_pointer.h"

#include <QMouseEvent>
#include <QPainter>

namespace sordino {

Overview::Overview(TimelineModel& model) : model_(model)
{
    setFixedHeight(34);
    setAccessibleName(tr("Overview of the whole recording"));
    setToolTip(tr("The whole recording. Drag the frame to scroll."));
    for (const auto change :
         {&TimelineModel::viewChanged, &TimelineModel::playheadMoved, &TimelineModel::marksChanged}) {
        connect(&model, change, this, qOverload<>(&QWidget::update));
    }
    connect(&model, &TimelineModel::lengthChanged, this, &Overview::refresh);
}

void Overview::setAudio(const Audio& audio)
{
    if (audio != audio_) {
        audio_ = audio;
        refresh();
    }
}

void Overview::paintEvent(QPaintEvent* /*event*/)
{
    const TimeAxis whole = axis();
    const QRect area(TimeAxis::kLeftMargin, 6, whole.width(), height() - 8);
    const auto columnsOf = [&](FrameRange range, int leastWidth) {
        const int left = whole.pixelOf(range.start);
        return QRect(left, area.top(), std::max(whole.pixelOf(range.end) - left, leastWidth), area.height());
    };

    QPainter painter(this);
    painter.fillRect(area, theme().base);
    picture_.paint(painter, area, whole, {.highestAmplitude = model_.options().highestAmplitude},
                   theme().disabled);
    for (const NoiseMark& region : model_.regions()) {
        painter.fillRect(columnsOf(region.range, 2), withAlpha(theme().noise, 110));
    }
    painter.fillRect(columnsOf({model_.playhead(), model_.playhead()}, 1), theme().text);

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().muted);
    painter.setBrush(withAlpha(theme().muted, 36));
    painter.drawRoundedRect(QRectF(columnsOf(model_.visible(), 5)).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
}

void Overview::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

void Overview::mousePressEvent(QMouseEvent* event)
{
    const FrameRange visible = model_.visible();
    const Frames position = axis().frameAt(event->position().x());
    gripOffset_ = visible.contains(position) ? position - visible.start : visible.length() / 2;
    mouseMoveEvent(event);
}

void Overview::mouseMoveEvent(QMouseEvent* event)
{
    const Frames start = axis().frameAt(event->position().x()) - gripOffset_;
    model_.setVisible({start, start + model_.visible().length()});
}

void Overview::wheelEvent(QWheelEvent* event)
{
    scrollOrZoom(model_, *event, model_.visible().centre());
}

TimeAxis Overview::axis() const
{
    return {model_.whole(), width()};
}

void Overview::refresh()
{
    task_.startWhenFree([this, audio = audio_, axis = axis(),
                         ratio = devicePixelRatio()](const BackgroundTask::Context& /*context*/) {
        return [this, picture = WaveformPicture(audio, std::nullopt, axis, ratio)] {
            picture_ = picture;
            model_.fitAmplitude(picture.peak());
            update();
        };
    });
}

} // namespace sordino
