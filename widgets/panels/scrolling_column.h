#pragma once

#include <QScrollArea>

namespace sordino {

/// Scrolls up and down only, and is never narrower than its content needs in any language or font.
class ScrollingColumn : public QScrollArea {
public:
    explicit ScrollingColumn(QWidget* content);

    QSize minimumSizeHint() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace sordino
