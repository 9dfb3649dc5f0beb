#pragma once

#include "widgets/panels/severity.h"

#include <QFrame>
#include <QPointer>
#include <QTimer>

class QLabel;

namespace sordino {

/// A message that floats over the window, and so moves nothing. A note goes away by itself.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent);

    /// It stays at the foot of `anchor`, which must lie inside its parent.
    void floatOver(QWidget& anchor);
    void showMessage(Severity severity, const QString& text);
    /// Empty while it is hidden.
    QString text() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QPointer<QWidget> anchor_;
    QLabel* symbol_;
    QLabel* text_;
    QTimer expiry_;
};

} // namespace sordino
