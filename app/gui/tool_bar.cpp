#include "app/gui/tool_bar.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "widgets/panels/level_meter.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

#include <QBoxLayout>

namespace sordino {
namespace {

QLabel* makeClock(const TimelineModel& timeline)
{
    QLabel* const clock = makeLabel();
    clock->setAccessibleName(ToolBar::tr("Position and length"));
    clock->setContentsMargins(4, 0, 0, 0);
    const auto show = [clock, &timeline] {
        const auto timeOf = [&](Frames position) {
            return Text::time(secondsIn(position, timeline.sampleRate()));
        };
        const QString length = timeOf(timeline.whole().end);
        // A fixed width, or the running digits would push their neighbours about.
        clock->setFixedWidth(clock->fontMetrics().horizontalAdvance(length + " / " + length) + 12);
        clock->setText(timeOf(timeline.playhead()) + " / " + length);
    };
    QObject::connect(&timeline, &TimelineModel::playheadMoved, clock, show);
    QObject::connect(&timeline, &TimelineModel::viewChanged, clock, show);
    show();
    return clock;
}

/// Makes `button` as wide as the spacer that is returned. It is narrower where the bar would overflow.
QSpacerItem* followSpacer(QToolButton& button)
{
    auto& row = *static_cast<QBoxLayout*>(button.parentWidget()->layout());
    auto* cell = new QVBoxLayout;
    auto* spacer = new QSpacerItem(0, 0);
    row.insertLayout(row.indexOf(&button), cell);
    row.removeWidget(&button);
    cell->addWidget(&button);
    cell->addItem(spacer);
    button.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button.setMinimumWidth(button.fontMetrics().averageCharWidth() * 12);
    return spacer;
}

QSizePolicy stretching(QSizePolicy policy, int share)
{
    policy.setHorizontalStretch(share);
    return policy;
}

} // namespace

ToolBar::ToolBar(const Workspace& workspace) : QToolBar(tr("Tools")), meter_(new LevelMeter)
{
    const Actions& actions = workspace.actions;
    setObjectName("toolBar");
    setMovable(false);
    setIconSize({22, 19});
    toggleViewAction()->setVisible(false);

    shrinkable_ = {makeButton(actions.open, Qt::ToolButtonTextBesideIcon),
                   makeButton(actions.compare, Qt::ToolButtonTextBesideIcon)};
    addWidget(shrinkable_.front());
    addWidget(makeButton(actions.denoise, Qt::ToolButtonTextBesideIcon, "primary"));
    addWidget(shrinkable_.back());
    addStretch();
    for (QAction* const action : {actions.toStart, actions.play, actions.record, actions.loop}) {
        addWidget(makeButton(action, Qt::ToolButtonIconOnly, "flat"));
    }
    addWidget(makeClock(workspace.timeline));
    addStretch();
    QWidget* const heard = makeSegments({actions.hearOriginal, actions.hearResult, actions.hearRemoved});
    auto* result = heard->findChild<QToolButton*>("hearResultButton");
    result->setProperty("accent", true);
    const auto name = [workspace, result, wish = followSpacer(*result)] {
        nameWhatIsHeard(workspace, *result, *wish);
    };
    connect(&workspace.candidates, &Candidates::changed, this, name);
    name();
    addWidget(heard);
    meter_->setSizePolicy(stretching(meter_->sizePolicy(), 8));
    meterSlot_ = addWidget(meter_);
    addWidget(makeButton(actions.exportAudio, Qt::ToolButtonTextBesideIcon));
}

/// B's button is as wide as the longest of the lanes' names, so that it stays in place while they are
/// switched.
void ToolBar::nameWhatIsHeard(const Workspace& workspace, QWidget& resultButton, QSpacerItem& wish)
{
    // Only names that the user typed are longer.
    constexpr int kMostLetters = 32;
    constexpr int kPadding = 36;
    const QFontMetrics metrics = resultButton.fontMetrics();
    const auto labelFor = [&](const QString& name) {
        return tr("B  %1").arg(
            metrics.elidedText(name, Qt::ElideRight, metrics.averageCharWidth() * kMostLetters));
    };
    const Candidates& candidates = workspace.candidates;
    QString label = labelFor(tr("Result"));
    int width = metrics.horizontalAdvance(label);
    for (const Candidate& candidate : candidates.all()) {
        const QString own = labelFor(candidates.nameOf(candidate));
        width = std::max(width, metrics.horizontalAdvance(own));
        if (&candidate == candidates.current()) {
            label = own;
        }
    }
    if (wish.sizeHint().width() != width + kPadding) {
        wish.changeSize(width + kPadding, 0, QSizePolicy::Preferred, QSizePolicy::Fixed);
        resultButton.parentWidget()->layout()->invalidate();
    }
    workspace.actions.hearResult->setIconText(Text::withoutMnemonic(label));
    workspace.actions.hearOriginal->setIconText(workspace.document.isEdited() ? tr("A  Edited")
                                                                              : tr("A  Original"));
}

/// Export must never fall off the bar. So Open and Compare give up their words, and then the meter goes.
void ToolBar::resizeEvent(QResizeEvent* /*event*/)
{
    const auto fits = [this] {
        int needed = layout()->contentsMargins().left() + layout()->contentsMargins().right();
        for (int index = 0; index < layout()->count(); ++index) {
            layout()->itemAt(index)->invalidate();
            needed += layout()->itemAt(index)->minimumSize().width() + layout()->spacing();
        }
        // The clock grows with the recording.
        return needed + 6 * fontMetrics().averageCharWidth() <= width();
    };
    const auto setStyles = [this](Qt::ToolButtonStyle style) {
        std::ranges::for_each(shrinkable_, [=](QToolButton* each) { each->setToolButtonStyle(style); });
    };
    setStyles(Qt::ToolButtonTextBesideIcon);
    meterSlot_->setVisible(true);
    if (!fits()) {
        setStyles(Qt::ToolButtonIconOnly);
        meterSlot_->setVisible(fits());
    }
}

void ToolBar::addStretch()
{
    auto* gap = new QWidget;
    gap->setSizePolicy(stretching({QSizePolicy::Expanding, QSizePolicy::Preferred}, 1));
    addWidget(gap);
}

} // namespace sordino
