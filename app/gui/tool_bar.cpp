#include "app/gui/tool_bar.h"

#include "app/gui/actions.h"
#include "widgets/panels/level_meter.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

QLabel* makeClock(const TimelineModel& timeline)
{
    QLabel* const clock = makeLabel();
    clock->setAccessibleName(ToolBar::tr("Position and length"));
    clock->setContentsMargins(4, 0, 0, 0);
    const auto show = [clock, &timeline] {
        const auto timeOf = [&](Frames position) {
            return Text::time(secondsIn(position, timeline.sampleRate()));
        };
        const QString length = timeOf(timeline.whole().end);
        // A fixed width, or the running digits would push their neighbours about.
        clock->setFixedWidth(clock->fontMetrics().horizontalAdvance(length + " / " + length) + 12);
        clock->setText(timeOf(timeline.playhead()) + " / " + length);
    };
    QObject::connect(&timeline, &TimelineModel::playheadMoved, clock, show);
    QObject::connect(&timeline, &TimelineModel::viewChanged, clock, show);
    show();
    return clock;
}

} // namespace

ToolBar::ToolBar(const Workspace& workspace) : QToolBar(tr("Tools")), meter_(new LevelMeter)
{
    const Actions& actions = workspace.actions;
    setObjectName("toolBar");
    setMovable(false);
    setIconSize({22, 19});
    toggleViewAction()->setVisible(false);

    addWidget(makeButton(actions.open, Qt::ToolButtonTextBesideIcon));
    addWidget(makeButton(actions.denoise, Qt::ToolButtonTextBesideIcon, "primary"));
    addWidget(makeButton(actions.compare, Qt::ToolButtonTextBesideIcon));
    addStretch();
    for (QAction* const action : {actions.toStart, actions.play, actions.loop}) {
        addWidget(makeButton(action, Qt::ToolButtonIconOnly, "flat"));
    }
    addWidget(makeClock(workspace.timeline));
    addStretch();
    QWidget* const heard = makeSegments({actions.hearOriginal, actions.hearResult, actions.hearRemoved});
    auto* result = heard->findChild<QToolButton*>("hearResultButton");
    result->setProperty("accent", true);
    result->setFixedWidth(fontMetrics().averageCharWidth() * 24);
    addWidget(heard);
    addStretch();
    addWidget(meter_);
    addStretch();
    addWidget(makeButton(actions.exportAudio, Qt::ToolButtonTextBesideIcon));
}

void ToolBar::addStretch()
{
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
}

} // namespace sordino
