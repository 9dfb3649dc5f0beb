#include "widgets/panels/tune_panel.h"

#include "widgets/style/controls.h"

#include <QBoxLayout>

namespace sordino {

TunePanel::TunePanel(QAction* tune, QAction* savePreset) : save_(makeButton(savePreset))
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QToolButton* const button : {makeButton(tune), save_}) {
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        layout->addWidget(button);
    }
}

void TunePanel::offerSaving(bool offered)
{
    save_->setVisible(offered);
}

} // namespace sordino
