#include "app/gui/editor_page.h"

#include "app/gui/actions.h"
#include "app/gui/models/preferences.h"
#include "app/gui/side_panel.h"
#include "widgets/style/controls.h"
#include "widgets/timeline/color_legend.h"
#include "widgets/timeline/time_axis.h"
#include "widgets/timeline/timeline_view.h"

#include <QActionGroup>
#include <QBoxLayout>

namespace sordino {
namespace {

QLayout* makeViewBar(const Workspace& workspace)
{
    const Actions& actions = workspace.actions;
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(TimeAxis::kLeftMargin, 4, TimeAxis::kRightMargin, 4);
    bar->setSpacing(2);
    QWidget* const content = makeSegments(actions.content->actions(), true);
    for (QWidget* const button : content->findChildren<QWidget*>()) {
        button->setFont(smallFont());
    }
    bar->addWidget(content);
    bar->addSpacing(12);
    for (QAction* const action : {actions.zoomOut, actions.zoomIn, actions.zoomToFit}) {
        bar->addWidget(makeButton(action, Qt::ToolButtonIconOnly, "flat"));
    }
    bar->addStretch();
    bar->addWidget(new ColorLegend(workspace.timeline));
    return bar;
}

void keepDividers(QSplitter& splitter, Preferences& preferences, const QString& key)
{
    splitter.restoreState(preferences.value(key).toByteArray());
    splitter.setChildrenCollapsible(false);
    splitter.setHandleWidth(1);
    splitter.setStretchFactor(0, 1);
    QObject::connect(&splitter, &QSplitter::splitterMoved, &splitter,
                     [&splitter, &preferences, key] { preferences.set(key, splitter.saveState()); });
}

} // namespace

EditorPage::EditorPage(const Workspace& workspace)
    : timeline_(new TimelineView(workspace.timeline,
                                 {workspace.actions.useAsNoise, workspace.actions.denoiseSelection})),
      sidePanel_(new SidePanel(workspace))
{
    auto* lanes = new QWidget;
    auto* layout = new QVBoxLayout(lanes);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(timeline_, 1);
    layout->addLayout(makeViewBar(workspace));

    addWidget(lanes);
    addWidget(sidePanel_);
    setSizes({1, sidePanel_->minimumWidth()});
    keepDividers(*this, workspace.preferences, "window/sidePanel");
}

} // namespace sordino
