#include "widgets/panels/noise_panel.h"

#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QBoxLayout>

namespace sordino {

NoisePanel::NoisePanel(QAction* forget) : status_(makeParagraph()), warning_(makeParagraph({}, "warning"))
{
    status_->setObjectName("noiseStatus");
    status_->setMinimumWidth(1);
    warning_->setObjectName("noiseWarning");
    warning_->setMinimumWidth(1);
    QToolButton* const forgetButton = makeButton(forget, Qt::ToolButtonTextOnly, "flat");

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(status_, 1);
    row->addWidget(forgetButton);

    forgetButton->setVisible(forget->isEnabled());
    connect(forget, &QAction::enabledChanged, forgetButton, &QWidget::setVisible);
    setStatus({}, {});
}

void NoisePanel::setStatus(const QString& status, const QString& warning)
{
    status_->setText(Text::withUnitsBound(status));
    warning_->setText(Text::withUnitsBound(warning));
    warning_->setVisible(!warning.isEmpty());
}

} // namespace sordino
