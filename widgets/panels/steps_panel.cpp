#include "widgets/panels/steps_panel.h"

#include "core/base/input_limits.h"
#include "core/stages/stage_list.h"
#include "widgets/panels/step_row.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QMenu>
#include <QScrollArea>
#include <QVBoxLayout>

namespace sordino {

StepsPanel::StepsPanel(QWidget* before)
    : before_(before), list_(new QVBoxLayout), offered_(new QMenu(tr("+ Add a step"), this))
{
    offered_->setToolTipsVisible(true);
    offered_->menuAction()->setObjectName("addStep");
    for (const Stage& stage : allStages()) {
        if (!stage.isMethod() || &stage == allMethods().data()) {
            offered_->addAction(Text::stepName(stage), this, [this, &stage] { add(stage); })
                ->setToolTip(Text::fromCore(stage.summary));
        }
    }
    addButton_ = makeButton(offered_->menuAction(), Qt::ToolButtonTextOnly, "flat");
    addButton_->setPopupMode(QToolButton::InstantPopup);

    list_->setSpacing(0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(list_);
    layout->addWidget(addButton_);
}

void StepsPanel::setSteps(const std::vector<Step>& steps)
{
    if (isDragging_ || steps == this->steps()) {
        return;
    }
    // Rows are used again where they can be, so that they stay unfolded and keep the focus.
    std::vector<StepRow*> spare = std::exchange(rows_, {});
    const StepRow* const lastBefore = spare.empty() ? nullptr : spare.back();
    for (const Step& step : steps) {
        const auto found =
            std::ranges::find_if(spare, [&](const StepRow* row) { return row->canShow(step); });
        rows_.push_back(found != spare.end() ? *found : makeRow(step));
        std::erase(spare, rows_.back());
        rows_.back()->setStep(step);
    }
    const bool grewAtTheEnd = spare.empty() && lastBefore != nullptr && rows_.back() != lastBefore;
    qDeleteAll(spare);
    arrange();
    if (grewAtTheEnd) {
        foldIfTooTall();
    }
}

/// From its top to the lower edge of the scroll area that it lies in.
int StepsPanel::heightInView() const
{
    for (const QWidget* outer = parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (qobject_cast<const QScrollArea*>(outer) != nullptr) {
            return outer->height() - mapTo(outer, QPoint()).y();
        }
    }
    return std::numeric_limits<int>::max();
}

/// Folds all rows if they do not fit, so that a newly added step is in view. Scrolling to it instead would
/// move the check-up's suggestions from under the mouse.
void StepsPanel::foldIfTooTall()
{
    if (isVisible() && list_->sizeHint().height() > heightInView()) {
        std::ranges::for_each(rows_, [](StepRow* row) { row->setUnfolded(false); });
    }
}

void StepsPanel::setInUse(bool inUse)
{
    std::ranges::for_each(rows_, [=](StepRow* row) { row->setInUse(inUse); });
}

void StepsPanel::setMicrophones(const QStringList& names)
{
    std::ranges::for_each(rows_, [&](StepRow* row) { row->setMicrophones(names); });
}

void StepsPanel::setFindings(const std::vector<Findings>& findings)
{
    bool followsAStep = false;
    for (std::size_t index = 0; index < rows_.size() && !isDragging_; ++index) {
        const Step& step = rows_[index]->step();
        QString text = index < findings.size() ? Text::findings(findings[index]) : QString();
        // The panel above gives the noise of the recording itself, which can be far louder.
        if (step.stage().isMethod() && followsAStep && !text.isEmpty()) {
            text = tr("%1 after the steps above").arg(text);
        }
        rows_[index]->setFindings(text);
        followsAStep = followsAStep || step.isOn;
    }
}

void StepsPanel::setHeardAlone(std::optional<std::size_t> step)
{
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        rows_[index]->setHeardAlone(index == step);
    }
}

std::vector<Step> StepsPanel::steps() const
{
    std::vector<Step> steps;
    std::ranges::transform(rows_, std::back_inserter(steps), &StepRow::step);
    return steps;
}

std::size_t StepsPanel::indexOf(const StepRow* row) const
{
    return std::ranges::find(rows_, row) - rows_.begin();
}

StepRow* StepsPanel::makeRow(const Step& step)
{
    auto* row = new StepRow(step);
    connect(row, &StepRow::edited, this, [this] { emit edited(steps()); });
    connect(row, &StepRow::switchedOn, this, &StepsPanel::switchedOn);
    connect(row, &StepRow::rebuilt, this, &StepsPanel::orderTabs);
    connect(row, &StepRow::removalWanted, this, [this, row] { remove(row); });
    connect(row, &StepRow::hearAloneWanted, this, [this, row](bool alone) {
        emit hearAloneWanted(alone ? std::optional(indexOf(row)) : std::nullopt);
    });
    connect(row, &StepRow::moveWanted, this, [this, row](int places) {
        shift(row, places);
        emit edited(steps());
    });
    connect(row, &StepRow::dragged, this, [this, row](int globalY) { follow(row, globalY); });
    connect(row, &StepRow::dropped, this, [this] {
        isDragging_ = false;
        emit edited(steps());
    });
    return row;
}

void StepsPanel::add(const Stage& stage)
{
    Treatment treatment{steps()};
    const std::size_t index = treatment.add(Settings(stage));
    StepRow* const row = makeRow(treatment.steps[index]);
    rows_.insert(rows_.begin() + static_cast<std::ptrdiff_t>(index), row);
    arrange();
    row->setUnfolded(true);
    row->takeFocus();
    emit edited(steps());
    emit switchedOn();
}

void StepsPanel::remove(StepRow* row)
{
    std::erase(rows_, row);
    addButton_->setFocus(Qt::OtherFocusReason);
    list_->removeWidget(row);
    row->hide();
    // Its menu is still open.
    row->deleteLater();
    arrange();
    emit edited(steps());
}

void StepsPanel::shift(StepRow* row, int places)
{
    std::swap(rows_.at(indexOf(row)), rows_.at(indexOf(row) + places));
    arrange();
}

/// A row changes places only at its neighbour's far end, so that a tall neighbour does not leap to and fro.
void StepsPanel::follow(StepRow* row, int globalY)
{
    isDragging_ = true;
    const int y = mapFromGlobal(QPoint(0, globalY)).y();
    while (row != rows_.front() && y < rows_[indexOf(row) - 1]->y() + row->headHeight()) {
        shift(row, -1);
    }
    while (row != rows_.back() && y > rows_[indexOf(row) + 1]->geometry().bottom() - row->headHeight()) {
        shift(row, 1);
    }
}

void StepsPanel::arrange()
{
    for (StepRow* const row : rows_) {
        list_->removeWidget(row);
        list_->addWidget(row);
        row->setMovable(row != rows_.front(), row != rows_.back());
    }
    layout()->activate();
    offered_->menuAction()->setEnabled(rows_.size() < kMaxSteps);
    orderTabs();
}

/// New widgets would come last in the window's Tab order, and moved ones stay where they were.
void StepsPanel::orderTabs()
{
    QWidget* last = before_;
    const std::function<void(QLayout&)> chain = [&](QLayout& layout) {
        for (int index = 0; index < layout.count(); ++index) {
            QWidget* const widget = layout.itemAt(index)->widget();
            if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0) {
                setTabOrder(std::exchange(last, widget), widget);
            } else if (QLayout* const inner =
                           widget != nullptr ? widget->layout() : layout.itemAt(index)->layout()) {
                chain(*inner);
            }
        }
    };
    chain(*layout());
}

} // namespace sordino
