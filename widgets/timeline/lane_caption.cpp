#include "widgets/timeline/lane_caption.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

#include <QEvent>
#include <QPainter>

namespace sordino {
namespace {

QString inOneLine(const QStringList& phrases)
{
    return phrases.join(QStringLiteral(", "));
}

} // namespace

LaneCaption::LaneCaption() : overflow_(makeParagraph({}, "muted"))
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    overflow_->setObjectName("captionOverflow");
    overflow_->setContentsMargins(12, 0, 8, 2);
    overflow_->installEventFilter(this);
    overflow_->hide();
}

void LaneCaption::setPhrases(const LanePhrases& phrases)
{
    phrases_ = phrases;
    const QString all = inOneLine(phrases.essential + phrases.optional + phrases.shared);
    setToolTip(all.isEmpty() ? QString() : Text::plainTip(all));
    setAccessibleName(all);
    fit();
}

bool LaneCaption::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        fit();
    }
    return false;
}

void LaneCaption::resizeEvent(QResizeEvent* /*event*/)
{
    fit();
}

void LaneCaption::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(theme().muted);
    painter.drawText(rect(), Qt::AlignVCenter, shown_);
}

void LaneCaption::fit()
{
    const auto fits = [this](const QStringList& phrases) {
        return fontMetrics().horizontalAdvance(inOneLine(phrases)) <= width();
    };
    const bool overflows = !phrases_.essential.empty() && !fits(phrases_.essential);
    QStringList beside = overflows ? QStringList() : phrases_.essential;
    for (const QString& phrase : phrases_.optional) {
        if (fits(beside + QStringList(phrase))) {
            beside.append(phrase);
        }
    }
    shown_ = inOneLine(beside);
    update();

    if (overflows) {
        overflow_->setText(Text::withUnitsBound(inOneLine(phrases_.essential)));
        // A height that follows the width would make the lanes' scroll area grow to their preferred heights.
        overflow_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        // A label's height for a width is never under its minimum.
        overflow_->setMinimumHeight(0);
        overflow_->setFixedHeight(overflow_->heightForWidth(overflow_->width()));
    }
    overflow_->setVisible(overflows);
}

} // namespace sordino
