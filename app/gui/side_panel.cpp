#include "app/gui/side_panel.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/feedback.h"
#include "widgets/panels/fold.h"
#include "widgets/panels/method_panel.h"
#include "widgets/panels/noise_panel.h"
#include "widgets/panels/repair_panel.h"
#include "widgets/panels/scrolling_column.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QMenu>

namespace sordino {

SidePanel::SidePanel(const Workspace& workspace)
    : workspace_(workspace), noise_(new NoisePanel(workspace.actions.forgetNoise)),
      methodHeading_(makeLabel({}, "heading")), method_(new MethodPanel), repair_(new RepairPanel),
      sections_(new QVBoxLayout)
{
    constexpr int kMargin = 12;
    sections_->addWidget(method_);

    QToolButton* const presets =
        makeButton(workspace.actions.presets->menuAction(), Qt::ToolButtonTextBesideIcon, "flat");
    presets->setPopupMode(QToolButton::InstantPopup);
    auto* heading = new QHBoxLayout;
    heading->addWidget(methodHeading_, 1);
    heading->addWidget(presets);

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(kMargin, kMargin, kMargin, 0);
    column->addWidget(makeLabel(tr("NOISE"), "heading"));
    column->addWidget(noise_);
    column->addSpacing(kMargin);
    column->addLayout(heading);
    column->addLayout(sections_);
    column->addWidget(new Fold(tr("Repair"), repair_));
    column->addStretch(1);

    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(kMargin, 8, kMargin, 8);
    buttons->setSpacing(8);
    for (QAction* const action : {workspace.actions.addCandidate, workspace.actions.apply}) {
        QToolButton* const button = makeButton(action);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new ScrollingColumn(content), 1);
    layout->addLayout(buttons);

    connect(&workspace.candidates, &Candidates::changed, this, &SidePanel::showTreatment);
    connect(method_, &MethodPanel::edited, this, [this](const Settings& settings) {
        Treatment treatment = workspace_.candidates.treatment();
        treatment.settings = settings;
        workspace_.candidates.setTreatment(treatment);
    });
    connect(repair_, &RepairPanel::edited, this, [this](const Repairs& repairs, double highPassHz) {
        Treatment treatment = workspace_.candidates.treatment();
        treatment.repairs = repairs;
        treatment.highPassHz = highPassHz;
        workspace_.candidates.setTreatment(treatment);
    });
    showTreatment();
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
    methodHeading_->setText(candidates.all().size() < 2
                                ? tr("METHOD")
                                : tr("METHOD OF LANE %1").arg(candidates.numberOf(*candidates.current())));
    method_->setSettings(candidates.treatment().settings);
    repair_->setSteps(candidates.treatment().repairs, candidates.treatment().highPassHz);

    const RepairFindings found =
        candidates.current() != nullptr ? candidates.current()->findings : RepairFindings();
    QString hum;
    if (found.humHz) {
        hum = *found.humHz > 0 ? tr("Found at %1 Hz").arg(Text::number(*found.humHz, 2))
                               : Feedback::words({{MessageId::NoHumFound}});
    }
    repair_->setFindings(hum, found.clicks ? tr("Clicks removed: %L1").arg(*found.clicks) : QString());
}

} // namespace sordino
