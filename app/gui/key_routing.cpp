#include "app/gui/key_routing.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>

namespace sordino {

KeyRouting::KeyRouting(QWidget& window) : window_(window)
{
    qApp->installEventFilter(this);
}

bool KeyRouting::eventFilter(QObject* watched, QEvent* event)
{
    const bool claiming = event->type() == QEvent::ShortcutOverride;
    if (!claiming && event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto* widget = qobject_cast<QWidget*>(watched);
    const auto& press = *static_cast<QKeyEvent*>(event);
    if (widget == nullptr || widget->window() != &window_ ||
        press.modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    const int key = press.key();
    if (claiming && (key == Qt::Key_Space || (key >= Qt::Key_A && key <= Qt::Key_Z))) {
        return qobject_cast<const QAbstractSpinBox*>(widget) != nullptr;
    }
    auto* button = qobject_cast<QAbstractButton*>(watched);
    if (!claiming && button != nullptr && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        button->click();
        return true;
    }
    return false;
}

} // namespace sordino
