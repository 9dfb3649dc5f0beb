#include "widgets/panels/noise_panel.h"

#include "widgets/panels/spectrum_plot.h"
#include "widgets/style/controls.h"

#include <QBoxLayout>

namespace sordino {

NoisePanel::NoisePanel(QAction* forget)
    : status_(makeParagraph()), warning_(makeParagraph({}, "warning")), plot_(new SpectrumPlot)
{
    status_->setObjectName("noiseStatus");
    status_->setMinimumWidth(1);
    warning_->setObjectName("noiseWarning");
    warning_->setMinimumWidth(1);
    QToolButton* const forgetButton = makeButton(forget, Qt::ToolButtonTextOnly, "flat");

    auto* row = new QHBoxLayout;
    row->addWidget(status_, 1);
    row->addWidget(forgetButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(warning_);
    layout->addWidget(plot_, 1);

    forgetButton->setVisible(forget->isEnabled());
    connect(forget, &QAction::enabledChanged, forgetButton, &QWidget::setVisible);
    setStatus({}, {});
}

void NoisePanel::setStatus(const QString& status, const QString& warning)
{
    status_->setText(status);
    warning_->setText(warning);
    warning_->setVisible(!warning.isEmpty());
}

} // namespace sordino
