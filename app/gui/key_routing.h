#pragma once

#include <QObject>

namespace sordino {

/// Keeps Space and the letter keys working while a number box or a list has the focus, and lets Enter press
/// a button, since Space is taken. Boxes for free text keep every key.
class KeyRouting : public QObject {
public:
    explicit KeyRouting(QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& window_;
};

} // namespace sordino
