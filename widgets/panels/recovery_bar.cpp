#include "widgets/panels/recovery_bar.h"

#include "widgets/style/controls.h"

#include <QHBoxLayout>

namespace sordino {

RecoveryBar::RecoveryBar() : text_(makeParagraph())
{
    setObjectName("recoveryBar");
    text_->setMinimumWidth(1);
    auto* recover = new QAction(tr("Recover"), this);
    auto* discard = new QAction(tr("Discard it"), this);
    auto* later = new QAction(tr("Ask me next time"), this);
    recover->setObjectName("recover");
    discard->setObjectName("discardRecovered");
    connect(recover, &QAction::triggered, this, &RecoveryBar::accepted);
    connect(discard, &QAction::triggered, this, &RecoveryBar::discarded);
    connect(later, &QAction::triggered, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 6, 8, 6);
    layout->setSpacing(8);
    layout->addWidget(text_, 1);
    layout->addWidget(makeButton(recover, Qt::ToolButtonTextOnly, "primary"));
    layout->addWidget(makeButton(discard));
    layout->addWidget(makeButton(later));
    hide();
}

void RecoveryBar::offer(const QString& recordingName, bool isTake, int others)
{
    const QString more = others > 0 ? tr("There is more after this (%1).").arg(others) : QString();
    text_->setText((isTake ? tr("A take was recorded, and has not been saved.")
                           : tr("Sordino stopped before your work on “%1” was saved.").arg(recordingName)) +
                   ' ' + more);
    show();
}

} // namespace sordino
