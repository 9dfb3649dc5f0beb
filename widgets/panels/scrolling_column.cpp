#include "widgets/panels/scrolling_column.h"

#include <QEvent>
#include <QScrollBar>

namespace sordino {

ScrollingColumn::ScrollingColumn(QWidget* content)
{
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // The content keeps its width while the scroll bar comes and goes, or its lines would wrap anew.
    const auto keepRoom = [this] {
        const QScrollBar& bar = *verticalScrollBar();
        setViewportMargins(0, 0, bar.maximum() > 0 ? 0 : bar.sizeHint().width(), 0);
    };
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, keepRoom);
    keepRoom();
}

QSize ScrollingColumn::minimumSizeHint() const
{
    // Enough for most contents, so that the width seldom changes.
    const int usual = fontMetrics().height() * 20;
    const int needed = widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width();
    return {std::max(usual, needed), QScrollArea::minimumSizeHint().height()};
}

bool ScrollingColumn::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == widget() && event->type() == QEvent::LayoutRequest) {
        updateGeometry();
    }
    return QScrollArea::eventFilter(watched, event);
}

} // namespace sordino
