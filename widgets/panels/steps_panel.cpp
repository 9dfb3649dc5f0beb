#include "widgets/panels/steps_panel.h"

#include "core/base/input_limits.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/stage_list.h"
#include "widgets/panels/step_menu.h"
#include "widgets/panels/step_row.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QScrollArea>
#include <QTimer>
#include <QVBoxLayout>

namespace sordino {

StepsPanel::StepsPanel(QWidget* before)
    : before_(before), list_(new QVBoxLayout(this)), offered_(new StepMenu(this)),
      addButton_(makeButton(offered_->menuAction()))
{
    connect(offered_, &StepMenu::chosen, this, &StepsPanel::add);
    connect(offered_, &StepMenu::lessRoomChosen, this, &StepsPanel::addLessRoom);
    addButton_->setPopupMode(QToolButton::InstantPopup);
    list_->setContentsMargins({});
    list_->setSpacing(0);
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

QScrollArea* StepsPanel::scrollArea() const
{
    QWidget* outer = parentWidget();
    while (outer != nullptr && qobject_cast<QScrollArea*>(outer) == nullptr) {
        outer = outer->parentWidget();
    }
    return qobject_cast<QScrollArea*>(outer);
}

/// Folds all rows if they do not fit, so that a newly added step is in view. Scrolling to it instead would
/// move the check-up's suggestions from under the mouse.
void StepsPanel::foldIfTooTall()
{
    const QScrollArea* const area = scrollArea();
    if (isVisible() && area != nullptr &&
        mapTo(area, QPoint(0, list_->sizeHint().height())).y() > area->height()) {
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
    for (std::size_t index = 0; index < rows_.size() && !isDragging_; ++index) {
        // A method finds only the noise, which has a panel of its own.
        const bool isShown = index < findings.size() && !rows_[index]->step().stage().isMethod();
        rows_[index]->setFindings(isShown ? Text::findings(findings[index]) : QString());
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
    present(*row);
}

void StepsPanel::addLessRoom()
{
    constexpr double kFirstPercent = 50;
    Treatment treatment{steps()};
    if (treatment.method() == nullptr || !treatment.method()->has(kLessRoom)) {
        treatment = treatment.withMethod(allMethods().front());
    }
    Settings method = *treatment.method();
    treatment.set(method.set(kLessRoom, std::max(method.number(kLessRoom), kFirstPercent)));
    setSteps(treatment.steps);
    present(*rows_.at(treatment.methodIndex().value_or(0)));
}

void StepsPanel::present(StepRow& row)
{
    row.setUnfolded(true);
    row.takeFocus();
    emit edited(steps());
    emit switchedOn();
    // Later, when the layouts have made room for it.
    constexpr int kLayoutMilliseconds = 50;
    QTimer::singleShot(kLayoutMilliseconds, &row, [this, &row] {
        if (QScrollArea* const area = scrollArea()) {
            area->ensureWidgetVisible(&row, 0, 4);
        }
    });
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
        // A new row would show only later, and until then have no height.
        row->show();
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
    if (addButton_->window() == window()) {
        setTabOrder(last, addButton_);
    }
}

} // namespace sordino
