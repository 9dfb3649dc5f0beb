#include "widgets/timeline/passage_strip.h"

#include "core/stages/denoise/auto_parameters.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

#include <QMouseEvent>
#include <QPainter>

namespace sordino {

PassageStrip::PassageStrip(TimelineModel& model) : model_(model)
{
    setObjectName("passageStrip");
    setFont(smallFont());
    setFixedHeight(fontMetrics().height() + 3);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("What is kept in each passage"));
    setToolTip(tr("What is kept in each passage. Click to change it."));
    connect(&model, &TimelineModel::viewChanged, this, qOverload<>(&QWidget::update));
}

void PassageStrip::setModes(const ModeRanges& used, const ModeRanges& chosen)
{
    segments_.clear();
    const auto add = [this](const RangeSet& all, const RangeSet& byUser, AutoMode mode) {
        const RangeSet automatic = all.without(byUser);
        const RangeSet manual = all.without(automatic);
        for (const RangeSet* const set : {&automatic, &manual}) {
            for (const FrameRange range : set->ranges()) {
                segments_.push_back({range, mode, set == &manual});
            }
        }
    };
    add(used.voiceOnly, chosen.voiceOnly, AutoMode::VoiceOnly);
    add(used.allSounds, chosen.allSounds, AutoMode::AllSounds);
    update();
}

void PassageStrip::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setClipRect(TimeAxis::kLeftMargin, 0, axis().width(), height());
    for (const Segment& segment : segments_) {
        if (segment.range.overlaps(model_.visible())) {
            draw(painter, segment);
        }
    }
}

void PassageStrip::mousePressEvent(QMouseEvent* event)
{
    const Frames position = axis().frameAt(event->position().x());
    const auto clicked =
        std::ranges::find_if(segments_, [&](const Segment& each) { return each.range.contains(position); });
    if (event->button() != Qt::LeftButton || clicked == segments_.end()) {
        return event->ignore();
    }
    if (!model_.selection().contains(position)) {
        model_.select(clicked->range);
        model_.markSelectionUsed();
    }
    emit menuRequested(event->globalPosition().toPoint());
}

TimeAxis PassageStrip::axis() const
{
    return {model_.visible(), width()};
}

QString PassageStrip::nameOf(const Segment& segment)
{
    return Text::fromCore(kAutoModes.at(static_cast<std::size_t>(segment.mode)).name);
}

/// Voice only is filled and All sounds is outlined, so that they differ where a name does not fit.
void PassageStrip::draw(QPainter& painter, const Segment& segment) const
{
    const FrameRange shown = segment.range.within(model_.visible());
    const int left = axis().pixelOf(shown.start);
    const QRect area(left, 1, std::max(axis().pixelOf(shown.end) - left - 1, 1), height() - 3);
    const bool isVoice = segment.mode == AutoMode::VoiceOnly;
    painter.setPen(isVoice ? withAlpha(theme().accent, 90) : theme().disabled);
    painter.setBrush(isVoice ? withAlpha(theme().accent, 70) : theme().base);
    painter.drawRect(area.adjusted(0, 0, -1, 0));

    const QRect inner = area.adjusted(5, 0, -2, 1);
    QString label = segment.isChosen ? tr("%1, set by you").arg(nameOf(segment)) : nameOf(segment);
    if (fontMetrics().horizontalAdvance(label) > inner.width()) {
        label = nameOf(segment);
    }
    if (fontMetrics().horizontalAdvance(label) <= inner.width()) {
        painter.setPen(theme().text);
        painter.drawText(inner, Qt::AlignVCenter, label);
    }
}

} // namespace sordino
