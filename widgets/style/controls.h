#pragma once

#include <QFont>
#include <QLabel>
#include <QToolButton>

namespace sordino {

// `role` picks a look from resources/themes/sordino.qss.

/// A label that never reads its text as HTML.
QLabel* makeLabel(const QString& text = {}, const char* role = nullptr);
QLabel* makeParagraph(const QString& text = {}, const char* role = nullptr);

/// A button that stands for an action. It is reached with Tab, and a click leaves the focus where it was.
QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextOnly,
                        const char* role = nullptr);

/// Buttons joined into one bar, for actions that exclude each other.
QWidget* makeSegments(const QList<QAction*>& actions, bool compact = false);

/// Sets a property that the style sheet looks at.
void setStyleFlag(QWidget& widget, const char* name, bool on);

/// For axes and other fine print.
QFont smallFont();

/// One line of plain text that ends in an ellipsis rather than widening its layout.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* role = nullptr);

    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace sordino
