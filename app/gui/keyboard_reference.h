#pragma once

#include <QDialog>

class QMenuBar;

namespace sordino {

/// Every key, read from the menus so that it cannot go stale, and what the mouse does.
class KeyboardReference : public QDialog {
    Q_OBJECT

public:
    KeyboardReference(const QMenuBar& menus, QWidget* parent);
};

} // namespace sordino
