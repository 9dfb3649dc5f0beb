#include "widgets/panels/banner.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"

#include <QAccessible>
#include <QHBoxLayout>

namespace sordino {

Banner::Banner() : symbol_(makeLabel()), text_(makeParagraph())
{
    setObjectName("banner");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setFocusPolicy(Qt::NoFocus);
    // A long path must not widen the window.
    text_->setMinimumWidth(1);
    auto* dismiss = new QAction(icon("close"), tr("Dismiss"), this);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 4, 8, 4);
    layout->setSpacing(10);
    layout->addWidget(symbol_);
    layout->addWidget(text_, 1);
    layout->addWidget(makeButton(dismiss, Qt::ToolButtonIconOnly, "flat"));

    expiry_.setSingleShot(true);
    expiry_.setInterval(std::chrono::seconds(12));
    connect(&expiry_, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void Banner::showMessage(Severity severity, const QString& text)
{
    const QIcon symbol = severity <= Severity::Result
                             ? icon("note", &Theme::muted)
                             : icon("warning", severity == Severity::Error ? &Theme::error : &Theme::warning);
    symbol_->setPixmap(symbol.pixmap({18, 18}, devicePixelRatio()));
    text_->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
    severity == Severity::Note ? expiry_.start() : expiry_.stop();

    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString Banner::text() const
{
    return isHidden() ? QString() : text_->text();
}

} // namespace sordino
