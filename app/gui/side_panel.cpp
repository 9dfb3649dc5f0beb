#include "app/gui/side_panel.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/levels_model.h"
#include "widgets/panels/check_up_panel.h"
#include "widgets/panels/microphones_panel.h"
#include "widgets/panels/noise_panel.h"
#include "widgets/panels/scrolling_column.h"
#include "widgets/panels/steady_box.h"
#include "widgets/panels/steps_panel.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QMenu>

namespace sordino {
namespace {

constexpr int kPanelMargin = 12;

} // namespace

SidePanel::SidePanel(const Workspace& workspace)
    : workspace_(workspace), checkUp_(new CheckUpPanel), microphones_(new MicrophonesPanel),
      noise_(new NoisePanel(workspace.actions.forgetNoise)), heading_(makeLabel({}, "heading")),
      sections_(new QVBoxLayout)
{
    QToolButton* const presets =
        makeButton(workspace.actions.presets->menuAction(), Qt::ToolButtonTextBesideIcon, "flat");
    presets->setPopupMode(QToolButton::InstantPopup);
    steps_ = new StepsPanel(presets);
    sections_->addWidget(steps_);
    auto* heading = new QHBoxLayout;
    heading->addWidget(heading_, 1);
    heading->addWidget(presets);

    const auto steady = [&](QWidget* text, int lines) {
        auto* box = new SteadyBox(text, lines);
        connect(&workspace.document, &Document::replaced, box, &SteadyBox::release, Qt::QueuedConnection);
        return box;
    };
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(kPanelMargin, 10, 0, 0);
    column->setSpacing(4);
    column->addWidget(makeLabel(tr("CHECK-UP"), "heading"));
    column->addWidget(steady(checkUp_, 5));
    column->addWidget(microphones_);
    column->addWidget(makeLabel(tr("NOISE"), "heading"));
    column->addWidget(steady(noise_, 2));
    column->addLayout(heading);
    column->addLayout(sections_);
    column->addStretch(1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new ScrollingColumn(content), 1);
    layout->addLayout(makeFoot());

    connect(&workspace.candidates, &Candidates::changed, this, &SidePanel::showTreatment);
    connect(&workspace.document, &Document::microphonesChanged, this, &SidePanel::showTreatment);
    connect(steps_, &StepsPanel::edited, this, [this](const std::vector<Step>& steps) {
        Treatment treatment = workspace_.candidates.treatment();
        treatment.steps = steps;
        workspace_.candidates.setTreatment(treatment);
    });
    connect(steps_, &StepsPanel::switchedOn, &workspace.candidates, &Candidates::wantLane);
    connect(steps_, &StepsPanel::hearAloneWanted, this, [this](std::optional<std::size_t> step) {
        workspace_.candidates.wantLane();
        workspace_.candidates.hearAlone(step);
    });
    showTreatment();
}

/// It stands still while the rest scrolls. A warning takes its room from the steps above.
QLayout* SidePanel::makeFoot()
{
    const Actions& actions = workspace_.actions;
    QToolButton* const keepOnly = makeButton(actions.keepOnlyCandidate);
    keepOnly->hide();
    connect(actions.keepOnlyCandidate, &QAction::enabledChanged, keepOnly, &QWidget::setVisible);
    const auto rowOf = [](QToolButton* left, QToolButton* right) {
        auto* row = new QHBoxLayout;
        for (QToolButton* const button : {left, right}) {
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            row->addWidget(button);
        }
        return row;
    };
    auto* foot = new QVBoxLayout;
    foot->setContentsMargins(kPanelMargin, 6, kPanelMargin, 8);
    foot->setSpacing(6);
    foot->addWidget(noise_->warning());
    foot->addLayout(rowOf(steps_->addButton(), keepOnly));
    foot->addLayout(rowOf(makeButton(actions.addCandidate), makeButton(actions.apply)));
    foot->addWidget(makeLevelsLabel(workspace_));
    return foot;
}

/// Always two lines, so that nothing moves when the figures come.
QLabel* SidePanel::makeLevelsLabel(const Workspace& workspace)
{
    QLabel* const label = makeLabel({}, "muted");
    label->setObjectName("levels");
    label->setFont(smallFont());
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto show = [label, &model = workspace.levels, &candidates = workspace.candidates] {
        const ProgrammeLevels levels = model.levels().value_or(ProgrammeLevels());
        const auto textOf = [&](std::optional<double> level) {
            return level ? Text::number(*level, 1) : model.levels() ? "–" : "…";
        };
        label->setText(tr("%1: %2 LUFS, true peak %3 dBTP\nRMS %4 dB, noise floor %5 dB")
                           .arg(candidates.current() != nullptr ? "B" : "A", textOf(levels.lufs),
                                textOf(levels.truePeakDb), textOf(levels.rmsDb),
                                textOf(levels.noiseFloorDb)));
    };
    connect(&workspace.levels, &LevelsModel::changed, label, show);
    connect(&workspace.candidates, &Candidates::changed, label, show);
    show();
    return label;
}

void SidePanel::addSection(QWidget* section)
{
    sections_->addWidget(section);
}

void SidePanel::addUnderHeading(QWidget* section)
{
    sections_->insertWidget(0, section);
}

void SidePanel::showTreatment()
{
    const Candidates& candidates = workspace_.candidates;
    const Candidate* const current = candidates.current();
    heading_->setText(candidates.all().size() < 2
                          ? tr("STEPS")
                          : tr("STEPS OF LANE %1").arg(candidates.numberOf(*current)));
    steps_->setSteps(candidates.treatment().steps);
    QStringList names;
    for (const Microphone& each : workspace_.document.microphones()) {
        names << QString::fromStdString(each.name);
    }
    steps_->setMicrophones(names);
    steps_->setInUse(current != nullptr);
    steps_->setFindings(current != nullptr ? current->findings : std::vector<Findings>());
    steps_->setHeardAlone(current != nullptr ? current->stepHeardAlone : std::nullopt);
}

} // namespace sordino
