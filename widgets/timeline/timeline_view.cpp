#include "widgets/timeline/timeline_view.h"

#include "widgets/style/controls.h"
#include "widgets/timeline/lane.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/overview.h"
#include "widgets/timeline/ruler.h"
#include "widgets/timeline/timeline_model.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QScrollArea>

namespace sordino {
namespace {

constexpr int kMostLaneColumns = 4;

QFrame* makeSelectionBar(const QList<QAction*>& actions, QWidget* parent)
{
    constexpr int kButtonHeight = 20;
    auto* bar = new QFrame(parent);
    bar->setObjectName("selectionBar");
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->setSpacing(2);
    for (QAction* const action : actions) {
        QToolButton* const button = makeButton(action, Qt::ToolButtonTextOnly, "flat");
        button->setFixedHeight(kButtonHeight);
        layout->addWidget(button);
        button->setVisible(action->isEnabled());
        QObject::connect(action, &QAction::enabledChanged, bar, [=](bool enabled) {
            button->setVisible(enabled);
            bar->adjustSize();
        });
    }
    bar->hide();
    return bar;
}

} // namespace

TimelineView::TimelineView(TimelineModel& model, const QList<QAction*>& selectionActions,
                           const QList<QAction*>& boxActions)
    : model_(model), overview_(new Overview(model)), scrollArea_(new QScrollArea), rulerRow_(new QGridLayout),
      grid_(new QGridLayout(new QWidget)), selectionBar_(makeSelectionBar(selectionActions, this)),
      boxBar_(makeSelectionBar(boxActions, this))
{
    setObjectName("timeline");
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Timeline"));
    setAccessibleDescription(tr("The arrow keys move the playhead, and select with Shift."));

    for (QGridLayout* const each : {rulerRow_, grid_}) {
        each->setContentsMargins({});
        each->setSpacing(0);
    }
    for (int column = 0; column < kMostLaneColumns; ++column) {
        rulers_.push_back(new Ruler(model));
        rulerRow_->addWidget(rulers_.back(), 0, column);
    }
    scrollArea_->setWidget(grid_->parentWidget());
    scrollArea_->setWidgetResizable(true);
    scrollArea_->setFrameShape(QFrame::NoFrame);
    scrollArea_->setFocusPolicy(Qt::NoFocus);
    scrollArea_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scrollArea_->widget()->installEventFilter(this);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(overview_);
    layout->addLayout(rulerRow_);
    layout->addWidget(scrollArea_, 1);
    selectionBar_->raise();
    boxBar_->raise();

    connect(&model, &TimelineModel::optionsChanged, this, &TimelineView::arrange);
    connect(&model, &TimelineModel::selectionChanged, this, &TimelineView::placeSelectionBar);
    connect(&model, &TimelineModel::viewChanged, this, &TimelineView::placeSelectionBar);
}

void TimelineView::setLanes(const std::vector<LaneState>& states)
{
    std::vector<Lane*> wanted;
    for (const LaneState& state : states) {
        Lane* const existing = lane(state.id);
        wanted.push_back(existing != nullptr ? existing : makeLane(state.id));
        wanted.back()->setState(state);
    }
    overview_->setAudio(states.empty() ? Audio() : states.front().audio);
    if (wanted == lanes_) {
        return;
    }
    for (Lane* const old : std::exchange(lanes_, wanted)) {
        if (std::find(wanted.begin(), wanted.end(), old) == wanted.end()) {
            grid_->removeWidget(old);
            old->hide();
            old->deleteLater();
        }
    }
    arrange();
}

Lane* TimelineView::lane(int id) const
{
    const auto found =
        std::find_if(lanes_.begin(), lanes_.end(), [&](const Lane* each) { return each->id() == id; });
    return found != lanes_.end() ? *found : nullptr;
}

void TimelineView::contextMenuEvent(QContextMenuEvent* event)
{
    emit soundMenuRequested(LaneState::kOriginal, model_.playhead(), event->globalPos());
}

void TimelineView::keyPressEvent(QKeyEvent* event)
{
    const Frames page = model_.visible().length();
    const bool extend = event->modifiers().testFlag(Qt::ShiftModifier);
    const Frames stride =
        std::max<Frames>(page / (event->modifiers().testFlag(Qt::ControlModifier) ? 10 : 100), 1);
    switch (event->key()) {
    case Qt::Key_Left:
        return step(-stride, extend);
    case Qt::Key_Right:
        return step(stride, extend);
    case Qt::Key_PageUp:
        return model_.setVisible(model_.visible().shifted(-page));
    case Qt::Key_PageDown:
        return model_.setVisible(model_.visible().shifted(page));
    case Qt::Key_Up:
        return model_.scrollFrequency(0.125);
    case Qt::Key_Down:
        return model_.scrollFrequency(-0.125);
    case Qt::Key_Escape:
        return model_.select({});
    default:
        event->ignore();
    }
}

void TimelineView::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

bool TimelineView::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        // The rulers give up the width that a scroll bar takes from the lanes.
        rulerRow_->setContentsMargins(0, 0, scrollArea_->width() - scrollArea_->widget()->width(), 0);
        placeSelectionBar();
    }
    return false;
}

Lane* TimelineView::makeLane(int id)
{
    auto* made = new Lane(model_, id);
    made->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(made, &Lane::activated, this, [this, id] { emit laneActivated(id); });
    connect(made, &Lane::menuRequested, this,
            [this, id](QPoint position) { emit laneMenuRequested(id, position); });
    connect(made, &Lane::soundMenuRequested, this,
            [this, id](Frames position, QPoint place) { emit soundMenuRequested(id, position, place); });
    connect(made, &Lane::modeMenuRequested, this,
            [this, id](QPoint position) { emit modeMenuRequested(id, position); });
    connect(made, &Lane::removedToggled, this,
            [this, id](bool shown) { emit laneRemovedToggled(id, shown); });
    connect(made, &Lane::renamed, this, [this, id](const QString& name) { emit laneRenamed(id, name); });
    connect(&made->plot(), &LanePlot::pointed, this, &TimelineView::pointed);
    return made;
}

/// Automatically, the fewest columns in which every lane is tall enough to read.
int TimelineView::wantedColumns() const
{
    constexpr int kComfortableHeight = 96;
    constexpr int kFlattest = 10; // width over height
    constexpr int kLeastWidth = 230;
    const auto count = static_cast<int>(lanes_.size());
    const ViewOptions::Layout layout = model_.options().layout;
    if (layout == ViewOptions::Layout::Stack || count < 2) {
        return 1;
    }
    const int most = std::clamp(width() / kLeastWidth, 2, kMostLaneColumns);
    int columns = layout == ViewOptions::Layout::Grid ? 2 : 1;
    for (; columns < most; ++columns) {
        const int rows = (count + columns - 1) / columns;
        if (rows <= 2 ||
            scrollArea_->height() / rows >= std::max(kComfortableHeight, width() / columns / kFlattest)) {
            break;
        }
    }
    return columns;
}

void TimelineView::arrange()
{
    const int columns = wantedColumns();
    const auto count = static_cast<int>(lanes_.size());
    for (int index = 0; index < count; ++index) {
        grid_->removeWidget(lanes_[index]);
        grid_->addWidget(lanes_[index], index / columns, index % columns);
    }
    for (int row = 0; row < grid_->rowCount(); ++row) {
        grid_->setRowStretch(row, row * columns < count ? 1 : 0);
    }
    for (int column = 0; column < kMostLaneColumns; ++column) {
        rulers_[column]->setVisible(column < columns);
        rulerRow_->setColumnStretch(column, column < columns ? 1 : 0);
        grid_->setColumnStretch(column, column < columns ? 1 : 0);
    }
    grid_->activate();
    placeSelectionBar();
}

/// Over the selection, in the header of the first lane, where it hides none of the sound.
void TimelineView::placeSelectionBar()
{
    const FrameRange shown = model_.selection().within(model_.visible());
    QFrame* const bar = model_.band() ? boxBar_ : selectionBar_;
    (model_.band() ? selectionBar_ : boxBar_)->hide();
    bar->setVisible(!shown.empty() && !model_.isDragging() && !lanes_.empty());
    if (bar->isHidden()) {
        return;
    }
    bar->adjustSize();
    const Lane& first = *lanes_.front();
    const QPoint origin = first.plot().mapTo(this, QPoint());
    const int centred = first.plot().axis().pixelOf(shown.centre()) - bar->width() / 2;
    const int x = std::max(std::min(centred, first.width() - bar->width()), first.nameEnd());
    bar->move(origin.x() + x, std::max(origin.y(), scrollArea_->y()) - bar->height());
}

void TimelineView::step(Frames distance, bool extend)
{
    const Frames from = model_.playhead();
    const FrameRange selection = model_.selection();
    model_.seek(from + distance);
    model_.reveal(model_.playhead());
    if (extend) {
        const bool onEdge = !selection.empty() && (from == selection.start || from == selection.end);
        const Frames anchor = onEdge ? selection.start + selection.end - from : from;
        model_.select({std::min(anchor, model_.playhead()), std::max(anchor, model_.playhead())});
    }
}

} // namespace sordino
