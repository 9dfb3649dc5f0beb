#include "app/gui/editor_page.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/preferences.h"
#include "app/gui/side_panel.h"
#include "widgets/panels/blind_test_bar.h"
#include "widgets/panels/edit_form.h"
#include "widgets/panels/results_table.h"
#include "widgets/panels/spectrum_plot.h"
#include "widgets/style/controls.h"
#include "widgets/timeline/color_legend.h"
#include "widgets/timeline/time_axis.h"
#include "widgets/timeline/timeline_view.h"

#include <QActionGroup>
#include <QBoxLayout>

namespace sordino {
namespace {

QWidget* makeSmallSegments(const QList<QAction*>& actions)
{
    QWidget* const segments = makeSegments(actions, true);
    for (QWidget* const button : segments->findChildren<QWidget*>()) {
        button->setFont(smallFont());
    }
    return segments;
}

QLayout* makeViewBar(const Workspace& workspace, QWidget* listeningAids)
{
    const Actions& actions = workspace.actions;
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(TimeAxis::kLeftMargin, 4, TimeAxis::kRightMargin, 4);
    bar->setSpacing(2);
    bar->addWidget(makeSmallSegments(actions.content->actions()));
    bar->addSpacing(6);
    bar->addWidget(makeSmallSegments({actions.showSpectrum}));
    bar->addSpacing(12);
    for (QAction* const action : {actions.zoomOut, actions.zoomIn, actions.zoomToFit}) {
        bar->addWidget(makeButton(action, Qt::ToolButtonIconOnly, "flat"));
    }
    bar->addSpacing(12);
    bar->addWidget(makeButton(actions.drawBoxes, Qt::ToolButtonIconOnly, "flat"));
    bar->addStretch();
    bar->addWidget(listeningAids);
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
    : timeline_(new TimelineView(
          workspace.timeline,
          {workspace.actions.heal, workspace.actions.useAsNoise, workspace.actions.denoiseSelection},
          {workspace.actions.heal, workspace.actions.attenuate})),
      editForm_(new EditForm), sidePanel_(new SidePanel(workspace)), results_(new ResultsTable),
      spectrum_(new SpectrumPlot), blindTestBar_(new BlindTestBar),
      listeningAids_(makeSmallSegments({workspace.actions.matchLoudness, workspace.actions.blindTest}))
{
    auto* lanes = new QWidget;
    auto* layout = new QVBoxLayout(lanes);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(timeline_, 3);
    layout->addWidget(spectrum_, 2);
    layout->addWidget(editForm_);
    layout->addLayout(makeViewBar(workspace, listeningAids_));
    layout->addWidget(blindTestBar_);

    auto* comparison = new QSplitter(Qt::Vertical);
    comparison->addWidget(lanes);
    comparison->addWidget(results_);
    keepDividers(*comparison, workspace.preferences, "window/results");

    addWidget(comparison);
    addWidget(sidePanel_);
    setSizes({1, 1});
    keepDividers(*this, workspace.preferences, "window/sidePanel");
    connect(editForm_, &EditForm::focusReleased, timeline_, qOverload<>(&QWidget::setFocus));
    connect(&workspace.candidates, &Candidates::changed, this,
            [this, workspace] { showWhatApplies(workspace); });
    const QString spectrumKey = QStringLiteral("view/spectrum");
    workspace.actions.showSpectrum->setChecked(workspace.preferences.value(spectrumKey).toBool());
    connect(workspace.actions.showSpectrum, &QAction::toggled, this, [this, workspace, spectrumKey](bool on) {
        workspace.preferences.set(spectrumKey, on);
        showWhatApplies(workspace);
    });
}

void EditorPage::showWhatApplies(const Workspace& workspace)
{
    const std::size_t count = workspace.candidates.all().size();
    const bool blind = workspace.candidates.isBlind();
    listeningAids_->setVisible(count > 1 || (count > 0 && workspace.candidates.treatment().setsLevel()));
    results_->setVisible(!blind && count > (workspace.document.clean() ? 0 : 1));
    spectrum_->setVisible(!blind && workspace.actions.showSpectrum->isChecked());
    blindTestBar_->setVisible(blind);
    sidePanel_->setVisible(!blind);
}

} // namespace sordino
