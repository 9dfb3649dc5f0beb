#include "widgets/panels/reference_panel.h"

#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"

#include <QBoxLayout>
#include <QComboBox>

namespace sordino {

ReferencePanel::ReferencePanel(QAction* chooseFile)
    : sources_(new QComboBox), status_(makeParagraph({}, "muted")), warning_(makeParagraph({}, "warning"))
{
    sources_->setObjectName("referenceSource");
    sources_->setAccessibleName(tr("Reference"));
    sources_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    takeWheelOnlyWithFocus(*sources_);
    status_->setObjectName("referenceStatus");
    warning_->setObjectName("referenceWarning");
    connect(sources_, &QComboBox::activated, this,
            [this] { emit sourceChosen(sources_->currentData().toInt()); });

    auto* row = new QHBoxLayout;
    row->addWidget(sources_, 1);
    row->addWidget(makeButton(chooseFile));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeLabel(tr("Reference")));
    layout->addLayout(row);
    layout->addWidget(status_);
    layout->addWidget(warning_);
}

void ReferencePanel::setSources(int channels, const QString& fileName, int chosen)
{
    sources_->clear();
    sources_->addItem(tr("None"), kNone);
    if (channels == 2) {
        sources_->addItem(tr("Left channel"), 0);
        sources_->addItem(tr("Right channel"), 1);
    }
    for (int channel = 0; channels > 2 && channel < channels; ++channel) {
        sources_->addItem(tr("Channel %1").arg(channel + 1), channel);
    }
    if (!fileName.isEmpty()) {
        sources_->addItem(fileName, kFile);
    }
    sources_->setCurrentIndex(sources_->findData(chosen));
}

void ReferencePanel::setStatus(const QString& status, const QString& warning)
{
    status_->setText(status);
    status_->setVisible(!status.isEmpty());
    warning_->setText(warning);
    warning_->setVisible(!warning.isEmpty());
}

} // namespace sordino
