#include "widgets/timeline/lane.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"
#include "widgets/timeline/lane_caption.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/passage_strip.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QProgressBar>

namespace sordino {
namespace {

constexpr int kHeaderItemHeight = 20;

} // namespace

Lane::Lane(TimelineModel& model, int id)
    : id_(id), badge_(makeLabel()), name_(new ElidedLabel), nameEditor_(new QLineEdit),
      caption_(new LaneCaption), progress_(new QProgressBar),
      showRemoved_(new QAction(tr("Show removed"), this)), strip_(new PassageStrip(model)),
      plot_(new LanePlot(model))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeHeader());
    layout->addWidget(caption_->overflow());
    layout->addWidget(strip_);
    layout->addWidget(plot_, 1);

    connect(plot_, &LanePlot::clicked, this, &Lane::activated);
    connect(strip_, &PassageStrip::menuRequested, this, &Lane::modeMenuRequested);
    connect(showRemoved_, &QAction::triggered, this, &Lane::removedToggled);
    connect(nameEditor_, &QLineEdit::editingFinished, this, [this] {
        if (!nameEditor_->isHidden()) {
            closeNameEditor();
            emit renamed(nameEditor_->text().simplified());
        }
    });
}

void Lane::setState(const LaneState& state)
{
    badge_->setText(state.badge);
    setStyleFlag(*badge_, "current", state.isCurrent);
    setStyleFlag(*badge_, "heard", state.isHeard);
    name_->setText(state.name);
    name_->setToolTip(Text::plainTip(state.name));
    caption_->setPhrases(state.phrases);
    progress_->setVisible(state.progress.has_value());
    progress_->setValue(qRound(100 * state.progress.value_or(0)));
    showRemoved_->setChecked(state.showsRemoved);
    offerRemovedButton();
    setAccessibleName(state.name);
    plot_->setAccessibleName(tr("Waveform and spectrogram of %1").arg(state.name));
    strip_->setVisible(state.modes.has_value());
    strip_->setModes(state.modes.value_or(ModeRanges{}), state.chosenModes);
    plot_->setState(state);
}

int Lane::nameEnd() const
{
    return caption_->x();
}

void Lane::editName()
{
    nameEditor_->setText(name_->text());
    nameEditor_->selectAll();
    name_->hide();
    nameEditor_->show();
    nameEditor_->setFocus();
}

void Lane::mousePressEvent(QMouseEvent* /*event*/)
{
    emit activated();
}

void Lane::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (id_ != LaneState::kOriginal && name_->geometry().contains(event->pos())) {
        editName();
    }
}

void Lane::contextMenuEvent(QContextMenuEvent* event)
{
    if (plot_->geometry().contains(event->pos())) {
        emit soundMenuRequested(plot_->axis().frameAt(event->pos().x()), event->globalPos());
    } else {
        emit menuRequested(event->globalPos());
    }
}

void Lane::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && !nameEditor_->isHidden()) {
        closeNameEditor();
    } else {
        event->ignore();
    }
}

void Lane::resizeEvent(QResizeEvent* /*event*/)
{
    offerRemovedButton();
}

/// A narrow header needs its room for the name. The menu has the same choice.
void Lane::offerRemovedButton()
{
    constexpr int kLeastWidth = 480;
    if (removedButton_ != nullptr) {
        removedButton_->setVisible(width() >= kLeastWidth || showRemoved_->isChecked());
    }
}

QLayout* Lane::makeHeader()
{
    badge_->setObjectName("laneBadge");
    badge_->setAlignment(Qt::AlignCenter);
    badge_->setFixedSize(24, kHeaderItemHeight - 2);
    QFont bold = name_->font();
    bold.setWeight(QFont::DemiBold);
    name_->setFont(bold);
    name_->setMinimumHeight(kHeaderItemHeight);
    nameEditor_->setAccessibleName(tr("Name"));
    nameEditor_->setMaxLength(80);
    nameEditor_->setFixedHeight(kHeaderItemHeight);
    nameEditor_->hide();
    progress_->setTextVisible(false);
    progress_->setFixedWidth(56);
    progress_->setAccessibleName(tr("Progress"));

    auto* header = new QHBoxLayout;
    header->setContentsMargins(12, 2, TimeAxis::kRightMargin, 2);
    header->setSpacing(8);
    for (QWidget* const widget : std::initializer_list<QWidget*>{badge_, name_, nameEditor_}) {
        header->addWidget(widget);
    }
    header->addWidget(caption_, 1);
    header->addWidget(progress_);
    if (id_ == LaneState::kOriginal) {
        return header;
    }

    showRemoved_->setCheckable(true);
    showRemoved_->setObjectName("laneRemoved");
    showRemoved_->setToolTip(tr("Show what was removed, instead of the result"));
    auto* more = new QAction(icon("more"), tr("More actions"), this);
    removedButton_ = makeButton(showRemoved_, Qt::ToolButtonTextOnly, "flat");
    QToolButton* const moreButton = makeButton(more, Qt::ToolButtonIconOnly, "flat");
    removedButton_->setFont(smallFont());
    for (QToolButton* const button : {removedButton_, moreButton}) {
        button->setFixedHeight(kHeaderItemHeight);
        header->addWidget(button);
    }
    connect(more, &QAction::triggered, this, [this, moreButton] {
        emit menuRequested(moreButton->mapToGlobal(moreButton->rect().bottomLeft()));
    });
    return header;
}

void Lane::closeNameEditor()
{
    nameEditor_->hide();
    name_->show();
    // Gives the focus to the timeline, rather than to whichever button comes next.
    for (QWidget* outer = parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (outer->focusPolicy() == Qt::StrongFocus) {
            outer->setFocus();
            return;
        }
    }
}

} // namespace sordino
