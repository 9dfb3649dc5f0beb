#include "widgets/panels/repair_panel.h"

#include "core/repair/high_pass.h"
#include "widgets/panels/parameter_control.h"

#include <QCheckBox>
#include <QVBoxLayout>

namespace sordino {

RepairPanel::RepairPanel()
    : highPassOn_(new QCheckBox(tr("Cut rumble (high-pass)"))), cutOff_(new ParameterControl(kHighPass)),
      cutOffHz_(kHighPass.defaultValue)
{
    highPassOn_->setObjectName("highPassOn");
    highPassOn_->setToolTip(cutOff_->toolTip());
    connect(highPassOn_, &QCheckBox::clicked, this,
            [this](bool on) { emit highPassEdited(on ? cutOffHz_ : 0); });
    connect(cutOff_, &ParameterControl::edited, this, &RepairPanel::highPassEdited);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(highPassOn_);
    layout->addWidget(cutOff_);
    setHighPass(0);
}

void RepairPanel::setHighPass(double hz)
{
    highPassOn_->setChecked(hz > 0);
    cutOff_->setEnabled(hz > 0);
    // Setting an unchanged value would wipe out what the user is typing.
    if (hz > 0 && std::exchange(cutOffHz_, hz) != hz) {
        cutOff_->setValue(hz);
    }
}

} // namespace sordino
