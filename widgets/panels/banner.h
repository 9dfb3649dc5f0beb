#pragma once

#include "widgets/panels/severity.h"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace sordino {

/// A message across the top of the window. It blocks nothing; a note goes away by itself.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner();

    void showMessage(Severity severity, const QString& text);
    /// Empty while it is hidden.
    QString text() const;

private:
    QLabel* symbol_;
    QLabel* text_;
    QTimer expiry_;
};

} // namespace sordino
