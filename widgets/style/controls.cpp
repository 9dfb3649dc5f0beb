#include "widgets/style/controls.h"

#include "widgets/text.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QPainter>
#include <QStyle>

namespace sordino {

QLabel* makeLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* role)
{
    QLabel* const label = makeLabel(Text::withUnitsBound(text), role);
    label->setWordWrap(true);
    return label;
}

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style, const char* role)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setIconSize({style == Qt::ToolButtonTextBesideIcon ? 21 : 18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    button->setObjectName(action->objectName() + "Button");
    if (role != nullptr) {
        button->setProperty("role", role);
    }
    return button;
}

QWidget* makeSegments(const QList<QAction*>& actions, bool compact)
{
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QAction* const action : actions) {
        QToolButton* const button = makeButton(action);
        const char* const outer = action == actions.front() ? "first" : "last";
        const bool isOuter = action == actions.front() || action == actions.back();
        button->setProperty("segment", actions.size() == 1 ? "only" : isOuter ? outer : "middle");
        button->setProperty("compact", compact);
        layout->addWidget(button);
    }
    return bar;
}

void setStyleFlag(QWidget& widget, const char* name, bool on)
{
    if (widget.property(name).toBool() != on) {
        widget.setProperty(name, on);
        widget.style()->unpolish(&widget);
        widget.style()->polish(&widget);
    }
}

QFont smallFont()
{
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * 0.85);
    return font;
}

ElidedLabel::ElidedLabel(const char* role)
{
    setTextFormat(Qt::PlainText);
    setProperty("role", role);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    // A stump of a few letters says nothing.
    constexpr int kFewestLetters = 8;
    const QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1);
    if (shown == text() || shown.size() > kFewestLetters) {
        QPainter(this).drawText(contentsRect(), static_cast<int>(alignment()), shown);
    }
}

} // namespace sordino
