#include "app/gui/controllers/view_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/document.h"
#include "app/gui/models/preferences.h"
#include "widgets/style/theme.h"
#include "widgets/timeline/timeline_model.h"

#include <QActionGroup>

namespace sordino {

ViewController::ViewController(const Workspace& workspace) : workspace_(workspace)
{
    Document& document = workspace.document;
    TimelineModel& timeline = workspace.timeline;
    connect(&document, &Document::replaced, this, [this, &document, &timeline] {
        timeline.reset(document.isOpen() ? document.audio().sampleRate() : timeline.sampleRate(),
                       document.expectedFrames());
        updateActions();
    });
    connect(&document, &Document::spliced, this, [&document, &timeline](const std::vector<Splice>& splices) {
        timeline.follow(splices, document.audio().frames());
    });
    connect(&document, &Document::audioChanged, this,
            [&document, &timeline] { timeline.setLength(document.expectedFrames()); });
    connect(workspace.actions.drawBoxes, &QAction::toggled, &timeline, &TimelineModel::setDrawingBoxes);
    connect(&timeline, &TimelineModel::selectionChanged, this, &ViewController::updateActions);
    connectNavigation();
    connectOptions();
}

void ViewController::restoreTheme(const Preferences& preferences)
{
    applyTheme(static_cast<ThemeChoice>(preferences.value("view/theme").toInt()));
}

void ViewController::connectNavigation()
{
    const Actions& actions = workspace_.actions;
    TimelineModel& timeline = workspace_.timeline;
    connect(actions.selectAll, &QAction::triggered, this, [&timeline] { timeline.select(timeline.whole()); });
    connect(actions.selectNone, &QAction::triggered, this, [&timeline] { timeline.select({}); });
    connect(actions.zoomIn, &QAction::triggered, this, [this] { zoom(2); });
    connect(actions.zoomOut, &QAction::triggered, this, [this] { zoom(0.5); });
    connect(actions.zoomToSelection, &QAction::triggered, this, [&timeline] {
        timeline.setVisible(timeline.selection().widened(timeline.selection().length() / 20));
    });
    connect(actions.zoomToFit, &QAction::triggered, this, [&timeline] {
        timeline.setVisible(timeline.whole());
        timeline.zoomFrequency(1e-3, 0);
    });
    connect(actions.zoomFrequencyIn, &QAction::triggered, this,
            [&timeline] { timeline.zoomFrequency(2, 0); });
    connect(actions.zoomFrequencyOut, &QAction::triggered, this,
            [&timeline] { timeline.zoomFrequency(0.5, 0); });
}

void ViewController::connectOptions()
{
    const Actions& actions = workspace_.actions;
    const auto set = [this]<typename Value>(Value ViewOptions::*member, int value) {
        ViewOptions options = workspace_.timeline.options();
        options.*member = static_cast<Value>(value);
        workspace_.timeline.setOptions(options);
    };
    const auto offerOption = [this, set](QActionGroup* group, auto member) {
        offer(group, static_cast<int>(ViewOptions().*member),
              [set, member](int value) { set(member, value); });
    };
    offerOption(actions.content, &ViewOptions::content);
    offerOption(actions.amplitudeScale, &ViewOptions::amplitude);
    offerOption(actions.frequencyScale, &ViewOptions::frequency);
    offerOption(actions.resolution, &ViewOptions::frameMilliseconds);
    offerOption(actions.levelRange, &ViewOptions::rangeDb);
    offerOption(actions.laneLayout, &ViewOptions::layout);
    offer(actions.theme, static_cast<int>(ThemeChoice::System), [](int /*value*/) {});
    connect(actions.theme, &QActionGroup::triggered, this, [this] { restoreTheme(workspace_.preferences); });

    const QString channelsKey = QStringLiteral("view/separateChannels");
    connect(actions.separateChannels, &QAction::toggled, this, [this, set, channelsKey](bool on) {
        set(&ViewOptions::separateChannels, on ? 1 : 0);
        workspace_.preferences.set(channelsKey, on);
    });
    actions.separateChannels->setChecked(workspace_.preferences.value(channelsKey).toBool());
}

void ViewController::offer(QActionGroup* group, int fallback, const std::function<void(int)>& choose)
{
    const QString key = "view/" + group->objectName();
    // A remembered value that is not on offer leaves the fallback checked.
    for (const int value : {fallback, workspace_.preferences.value(key, fallback).toInt()}) {
        for (QAction* const action : group->actions()) {
            if (action->data() == value) {
                action->setChecked(true);
            }
        }
    }
    choose(group->checkedAction()->data().toInt());
    connect(group, &QActionGroup::triggered, this, [this, key, choose](const QAction* action) {
        workspace_.preferences.set(key, action->data());
        choose(action->data().toInt());
    });
}

void ViewController::zoom(double factor)
{
    TimelineModel& timeline = workspace_.timeline;
    const FrameRange visible = timeline.visible();
    const Frames interest =
        timeline.selection().empty() ? timeline.playhead() : timeline.selection().centre();
    timeline.zoom(factor, visible.contains(interest) ? interest : visible.centre());
}

void ViewController::updateActions()
{
    const Actions& actions = workspace_.actions;
    for (QAction* const action :
         {actions.selectAll, actions.typeSelection, actions.showSpectrum, actions.drawBoxes, actions.zoomIn,
          actions.zoomOut, actions.zoomToFit, actions.zoomFrequencyIn, actions.zoomFrequencyOut}) {
        action->setEnabled(workspace_.document.isOpen());
    }
    for (QAction* const action : {actions.selectNone, actions.zoomToSelection}) {
        action->setEnabled(!workspace_.timeline.selection().empty());
    }
}

} // namespace sordino
