#include "widgets/panels/steady_box.h"

#include <QResizeEvent>
#include <QVBoxLayout>

namespace sordino {

SteadyBox::SteadyBox(QWidget* content, int lines) : lines_(lines)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(content);
    column->addStretch();
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    release();
}

void SteadyBox::release()
{
    constexpr int kSpacing = 4;
    const int needed = isVisible() ? layout()->totalHeightForWidth(width()) : 0;
    setFixedHeight(std::max(lines_ * fontMetrics().lineSpacing() + kSpacing, needed));
}

bool SteadyBox::event(QEvent* event)
{
    const bool isHandled = QWidget::event(event);
    if (event->type() == QEvent::Show || (event->type() == QEvent::Resize &&
                                          static_cast<QResizeEvent*>(event)->oldSize().width() != width())) {
        release();
    } else if (event->type() == QEvent::LayoutRequest && isVisible()) {
        setFixedHeight(std::max(height(), layout()->totalHeightForWidth(width())));
    }
    return isHandled;
}

} // namespace sordino
