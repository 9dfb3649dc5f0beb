#include "widgets/panels/banner.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"

#include <QAccessible>
#include <QEvent>
#include <QHBoxLayout>

namespace sordino {

Banner::Banner(QWidget* parent) : QFrame(parent), symbol_(makeLabel()), text_(makeParagraph())
{
    setObjectName("banner");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setFocusPolicy(Qt::NoFocus);
    // A long path must not widen the window.
    text_->setMinimumWidth(1);
    auto* dismiss = new QAction(icon("close"), tr("Dismiss"), this);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 7, 8, 7);
    layout->setSpacing(10);
    layout->addWidget(symbol_);
    layout->addWidget(text_, 1);
    layout->addWidget(makeButton(dismiss, Qt::ToolButtonIconOnly, "flat"));

    expiry_.setSingleShot(true);
    expiry_.setInterval(std::chrono::seconds(12));
    connect(&expiry_, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void Banner::floatOver(QWidget& anchor)
{
    anchor_ = &anchor;
    anchor.installEventFilter(this);
    place();
}

void Banner::showMessage(Severity severity, const QString& text)
{
    const QIcon symbol = severity <= Severity::Result
                             ? icon("note", &Theme::muted)
                             : icon("warning", severity == Severity::Error ? &Theme::error : &Theme::warning);
    symbol_->setPixmap(symbol.pixmap({18, 18}, devicePixelRatio()));
    text_->setText(Text::withUnitsBound(text));
    setAccessibleName(text);
    place();
    setVisible(!text.isEmpty());
    raise();
    severity == Severity::Note ? expiry_.start() : expiry_.stop();

    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString Banner::text() const
{
    return isHidden() ? QString() : accessibleName();
}

bool Banner::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == anchor_ && (event->type() == QEvent::Resize || event->type() == QEvent::Show)) {
        place();
    }
    return false;
}

void Banner::place()
{
    constexpr int kGap = 14;
    constexpr int kMostLetters = 130;
    if (anchor_ == nullptr) {
        return;
    }
    const QRect room(anchor_->mapTo(parentWidget(), QPoint()), anchor_->size());
    const int forOneLine = fontMetrics().size(0, text_->text()).width() + 100;
    const int width =
        std::min({forOneLine, kMostLetters * fontMetrics().averageCharWidth(), room.width() - 2 * kGap});
    const int height = std::min(layout()->totalHeightForWidth(width), room.height() - kGap);
    setGeometry(room.center().x() - width / 2, room.bottom() - kGap - height, width, height);
}

} // namespace sordino
