#pragma once

#include <QWidget>

namespace sordino {

/// A titled section that starts folded away.
class Fold : public QWidget {
public:
    Fold(const QString& title, QWidget* content);
};

} // namespace sordino
