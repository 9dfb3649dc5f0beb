#include "app/gui/controllers/marker_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/document.h"
#include "core/delivery/split_files.h"
#include "widgets/panels/marker_list.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {

MarkerController::MarkerController(const Workspace& workspace)
    : workspace_(workspace), finding_(workspace.feedback)
{
    const Actions& actions = workspace.actions;
    connect(actions.addMarker, &QAction::triggered, this, &MarkerController::add);
    connect(actions.markTracks, &QAction::triggered, this, &MarkerController::findTracks);
    connect(actions.listMarkers, &QAction::triggered, this, [this] { list().editName(indexAtPlayhead()); });
    connect(actions.deleteMarker, &QAction::triggered, this, [this] {
        if (const int index = indexAtPlayhead(); index >= 0) {
            edit([=](std::vector<Marker>& all) { all.erase(all.begin() + index); });
        }
    });
    connect(&workspace.timeline, &TimelineModel::markerOpened, this,
            [this](int index) { list().editName(index); });
    connect(&workspace.timeline, &TimelineModel::markerMoved, this, [this](int index, Frames position) {
        edit([&](std::vector<Marker>& all) {
            FrameRange& range = all.at(index).range;
            range = {position, std::min(position + range.length(), workspace_.document.audio().frames())};
        });
    });
    connect(&workspace.document, &Document::audioChanged, this, [this] { finding_.stop(); });
    connect(&workspace.document, &Document::historyChanged, this, &MarkerController::showMarkers);
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &MarkerController::updateActions);
}

const std::vector<Marker>& MarkerController::markers() const
{
    return workspace_.document.revision()->metadata.markers;
}

void MarkerController::edit(const std::function<void(std::vector<Marker>&)>& change)
{
    std::vector<Marker> changed = markers();
    change(changed);
    if (changed != markers() && workspace_.document.isReady()) {
        workspace_.document.commit(edit::SetMarkers{changed}, workspace_.document.audio());
    }
}

void MarkerController::add()
{
    TimelineModel& timeline = workspace_.timeline;
    const FrameRange range = timeline.selection().empty()
                                 ? FrameRange{timeline.playhead(), timeline.playhead()}
                                 : timeline.selection();
    if (std::ranges::count(markers(), range, &Marker::range) == 0) {
        edit([&](std::vector<Marker>& all) {
            all.push_back({range, tr("Marker %1").arg(all.size() + 1).toStdString()});
        });
    }
    timeline.markSelectionUsed();
}

void MarkerController::findTracks()
{
    finding_.start(tr("Finding tracks"), [this, revision = workspace_.document.revision()](
                                             const Job& job, const BackgroundTask::Context& /*context*/) {
        return [this, found = withTracksMarked(*revision, job)] { addTracks(found); };
    });
}

void MarkerController::addTracks(const std::vector<Marker>& found)
{
    if (found.size() < 2) {
        return workspace_.feedback.note(Feedback::words({{MessageId::NoGapsFound}}));
    }
    edit([&](std::vector<Marker>& all) {
        all = found;
        for (int number = 1; Marker & marker : all) {
            marker.label = marker.label.empty() ? tr("Track %1").arg(number).toStdString() : marker.label;
            ++number;
        }
    });
    workspace_.feedback.note(
        tr("Tracks: %1. Type their names, and then export one file for each marker.").arg(found.size()));
    list().editName(0);
}

int MarkerController::indexAtPlayhead() const
{
    const auto after = std::ranges::upper_bound(markers(), workspace_.timeline.playhead(), {},
                                                [](const Marker& each) { return each.range.start; });
    return static_cast<int>(after - markers().begin()) - 1;
}

MarkerList& MarkerController::list()
{
    if (list_ == nullptr) {
        list_ =
            new MarkerList(workspace_.timeline, {workspace_.actions.addMarker, workspace_.actions.markTracks},
                           &workspace_.window);
        list_->addActions({workspace_.actions.undo, workspace_.actions.redo});
        connect(list_, &MarkerList::renamed, this, [this](int index, const QString& name) {
            edit([&](std::vector<Marker>& all) { all.at(index).label = name.toStdString(); });
        });
        connect(list_, &MarkerList::removalWanted, this, [this](QList<int> indices) {
            std::sort(indices.begin(), indices.end(), std::greater());
            edit([&](std::vector<Marker>& all) {
                std::ranges::for_each(indices, [&](int index) { all.erase(all.begin() + index); });
            });
        });
    }
    return *list_;
}

void MarkerController::showMarkers()
{
    std::vector<RulerMark> marks;
    for (const Marker& marker : markers()) {
        marks.push_back({marker.range, QString::fromStdString(marker.label).simplified()});
    }
    workspace_.timeline.showMarkers(marks);
    updateActions();
}

void MarkerController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool free = workspace_.document.isReady() && !finding_.isRunning();
    for (QAction* const action : {actions.addMarker, actions.markTracks, actions.listMarkers}) {
        action->setEnabled(free);
    }
    actions.deleteMarker->setEnabled(free && !markers().empty());
}

} // namespace sordino
