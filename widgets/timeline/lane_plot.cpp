#include "widgets/timeline/lane_plot.h"

#include "widgets/style/plot_style.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"
#include "widgets/timeline/frequency_scale.h"
#include "widgets/timeline/marks_layer.h"
#include "widgets/timeline/spectrogram_layer.h"
#include "widgets/timeline/waveform_layer.h"

namespace sordino {
namespace {

QCPAxisRect* addStrip(QCustomPlot& plot, double share)
{
    auto* rect = new QCPAxisRect(&plot);
    rect->setAutoMargins(QCP::msNone);
    rect->setMargins({TimeAxis::kLeftMargin, 0, TimeAxis::kRightMargin, 0});
    rect->setMinimumSize(1, 1);
    rect->axis(QCPAxis::atBottom)->setVisible(false);
    rect->axis(QCPAxis::atLeft)->grid()->setLayer(QStringLiteral("grid"));
    const int row = plot.plotLayout()->rowCount();
    plot.plotLayout()->addElement(row, 0, rect);
    plot.plotLayout()->setRowStretchFactor(row, share);
    return rect;
}

} // namespace

LanePlot::LanePlot(TimelineModel& model)
    : model_(model), pointer_(model, std::bind_front(&LanePlot::microphoneAt, this)),
      plot_(new QCustomPlot(this)), marks_(new MarksLayer(plot_, model, state_, layers_))
{
    setMouseTracking(true);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->plotLayout()->setRowSpacing(1);
    // All lanes then reach the screen in one flush.
    plot_->setPlottingHint(QCP::phImmediateRefresh, false);

    constexpr int kRestMilliseconds = 600;
    audioChanged_.setSingleShot(true);
    audioChanged_.setInterval(kRestMilliseconds);
    connect(&audioChanged_, &QTimer::timeout, this, &LanePlot::followAudio);
    marksChanged_.setSingleShot(true);
    // Hatching covers a lane that has nothing to show, so its pictures need not be drawn.
    connect(plot_, &QCustomPlot::beforeReplot, this, [this] {
        for (const auto& layer : layers_) {
            layer->setVisible(state_.ready.overlaps(model_.visible()));
        }
    });
    connect(&marksChanged_, &QTimer::timeout, this, &LanePlot::redrawMarks);
    connect(plot_, &QCustomPlot::afterReplot, this, [this] {
        hasBuffers_ = true;
        marksChanged_.stop();
    });
    connect(&model, &TimelineModel::viewChanged, this, &LanePlot::refreshPictures);
    connect(&model, &TimelineModel::optionsChanged, this, &LanePlot::refreshPictures);
    for (const auto change :
         {&TimelineModel::playheadMoved, &TimelineModel::selectionChanged, &TimelineModel::marksChanged}) {
        connect(&model, change, &marksChanged_, qOverload<>(&QTimer::start));
    }
}

LanePlot::~LanePlot() = default;

void LanePlot::setState(const LaneState& state)
{
    const LaneState before = std::exchange(state_, state);
    if (before.showsRemoved != state.showsRemoved ||
        before.progress.has_value() != state.progress.has_value() || !audioChanged_.isActive()) {
        followAudio();
    }
    if (before.isCurrent != state.isCurrent || before.ready.length() > state.ready.length() ||
        before.ready.overlaps(model_.visible()) != state.ready.overlaps(model_.visible())) {
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }
}

TimeAxis LanePlot::axis() const
{
    return {model_.visible(), width()};
}

void LanePlot::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton) {
        return event->ignore();
    }
    if (const LaneLayer* const layer = layerForBox(*event)) {
        const FrequencyScale scale(model_.options(), model_.sampleRate());
        pointer_.pressForBox(event->position(), axis(),
                             [scale, showsBottom = model_.options().lowestShown == 0,
                              area = layer->axisRect().rect()](double y) {
                                 const double height = 1 - (y - area.top()) / std::max(area.height(), 1);
                                 // A logarithmic scale ends above 0 Hz, but a box that reaches its end means
                                 // all that is below.
                                 return height > 0 || !showsBottom ? scale.hzAt(std::clamp(height, 0.0, 1.0))
                                                                   : 0;
                             });
    } else {
        pointer_.press(event->position(), axis(), showsRegions(),
                       event->modifiers().testFlag(Qt::ShiftModifier));
    }
}

void LanePlot::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF point = event->position();
    if (pointer_.isPressed()) {
        pointer_.move(point, axis());
    } else {
        setCursor(layerForBox(*event) != nullptr ? Qt::CrossCursor
                                                 : pointer_.cursorAt(point, axis(), showsRegions()));
    }
    const LaneLayer* const layer = layerAt(point);
    const bool inside = layer != nullptr && point.x() >= TimeAxis::kLeftMargin && point.x() < axis().right();
    const double seconds = secondsIn(axis().frameAt(point.x()), model_.sampleRate());
    emit pointed(inside ? Text::time(seconds) + "   " + layer->describe(point) : QString());
}

void LanePlot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && pointer_.release(event->position(), axis())) {
        emit clicked();
    }
}

void LanePlot::wheelEvent(QWheelEvent* event)
{
    const QPointF point = event->position();
    const LaneLayer* const layer = layerAt(point);
    if (point.x() >= TimeAxis::kLeftMargin || layer == nullptr || !layer->showsFrequency()) {
        scrollOrZoom(model_, *event, axis().frameAt(point.x()));
    } else if (event->modifiers().testFlag(Qt::ControlModifier)) {
        model_.zoomFrequency(std::exp2(notchesOf(*event) / 2), layer->heightAt(point.y()));
    } else {
        model_.scrollFrequency(notchesOf(*event) / 8);
    }
}

void LanePlot::leaveEvent(QEvent* /*event*/)
{
    emit pointed({});
}

void LanePlot::resizeEvent(QResizeEvent* /*event*/)
{
    plot_->setGeometry(rect());
    plot_->setViewport(rect());
    refreshPictures();
}

void LanePlot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        refreshPictures();
    }
}

void LanePlot::arrangeStrips()
{
    using Content = ViewOptions::Content;
    const Content content = model_.options().content;
    const bool hasMicrophones = !model_.microphones().empty();
    const int apart = (model_.options().separateChannels || hasMicrophones) && state_.audio.channels() > 1
                          ? state_.audio.channels()
                          : 0;
    const std::tuple wanted{static_cast<int>(content), apart, hasMicrophones};
    if (std::exchange(arrangement_, wanted) == wanted) {
        return;
    }
    layers_.clear();
    plot_->plotLayout()->clear();
    for (int index = 0; index < std::max(apart, 1); ++index) {
        const auto channel = apart > 0 ? std::optional(index) : std::nullopt;
        if (content != Content::Spectrogram) {
            layers_.push_back(
                std::make_unique<WaveformLayer>(addStrip(*plot_, 1), model_, channel, state_.isCurrent));
        }
        if (content != Content::Waveform) {
            layers_.push_back(std::make_unique<SpectrogramLayer>(addStrip(*plot_, 1.9), model_, channel));
        }
        if (channel && !hasMicrophones) {
            const QString side = index == 0 ? tr("Left") : tr("Right");
            layers_.back()
                ->axisRect()
                .axis(QCPAxis::atLeft)
                ->setLabel(apart == 2 ? side : QString::number(index + 1));
        }
    }
    constexpr int kLeastChannelHeight = 64;
    setMinimumHeight(kLeastChannelHeight * std::max(apart, 1));
}

void LanePlot::followAudio()
{
    if (state_.audio.slice(model_.visible()) != pictured_) {
        refreshPictures();
        audioChanged_.start();
    }
}

void LanePlot::refreshPictures()
{
    if (state_.audio.channels() == 0) {
        return;
    }
    pictured_ = state_.audio.slice(model_.visible());
    arrangeStrips();
    plot_->setBackground(theme().base);
    plot_->plotLayout()->update(QCPLayoutElement::upLayout);
    for (const auto& layer : layers_) {
        styleAxis(*layer->axisRect().axis(QCPAxis::atLeft), !layer->showsFrequency());
        layer->refresh(state_.audio);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void LanePlot::redrawMarks()
{
    if (hasBuffers_) {
        marks_->layer()->replot();
    }
}

const LaneLayer* LanePlot::layerForBox(const QMouseEvent& event) const
{
    const LaneLayer* const layer = layerAt(event.position());
    const bool wanted = model_.isDrawingBoxes() || event.modifiers().testFlag(Qt::ControlModifier);
    return wanted && layer != nullptr && layer->showsFrequency() ? layer : nullptr;
}

ChannelGroup LanePlot::microphoneAt(QPointF point) const
{
    const LaneLayer* const layer = layerAt({static_cast<double>(TimeAxis::kLeftMargin), point.y()});
    for (const Microphone& each : model_.microphones()) {
        if (layer != nullptr && std::ranges::count(each.channels, layer->channel()) > 0) {
            return each.channels;
        }
    }
    return {};
}

const LaneLayer* LanePlot::layerAt(QPointF point) const
{
    for (const auto& layer : layers_) {
        if (layer->axisRect().outerRect().contains(point.toPoint())) {
            return layer.get();
        }
    }
    return nullptr;
}

} // namespace sordino
