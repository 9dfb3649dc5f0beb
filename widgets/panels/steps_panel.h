#pragma once

#include "core/chain/treatment.h"

#include <QWidget>

class QScrollArea;
class QToolButton;
class QVBoxLayout;

namespace sordino {

class StepMenu;
class StepRow;

/// The steps of a chain, to add, set, switch, move and remove. All of it is generated from the stages'
/// declarations.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    /// The Tab key goes on to the first step from `before`.
    explicit StepsPanel(QWidget* before);

    /// For the owner to put where it stays in view, however many steps there are.
    QToolButton* addButton() const { return addButton_; }

    /// These emit nothing. `findings` has an entry for each step, or is empty.
    void setSteps(const std::vector<Step>& steps);
    /// Steps that are not in use show no ticks: they are only what Denoise will use.
    void setInUse(bool inUse);
    void setMicrophones(const QStringList& names);
    void setFindings(const std::vector<Findings>& findings);
    void setHeardAlone(std::optional<std::size_t> step);

signals:
    void edited(const std::vector<sordino::Step>& steps);
    /// Follows edited() if a step was ticked or added.
    void switchedOn();
    /// Removed is to hold what this step alone removes, or with none what all do.
    void hearAloneWanted(std::optional<std::size_t> step);

private:
    std::vector<Step> steps() const;
    std::size_t indexOf(const StepRow* row) const;
    StepRow* makeRow(const Step& step);
    void add(const Stage& stage);
    void addLessRoom();
    void present(StepRow& row);
    void remove(StepRow* row);
    void shift(StepRow* row, int places);
    void follow(StepRow* row, int globalY);
    QScrollArea* scrollArea() const;
    void foldIfTooTall();
    void arrange();
    void orderTabs();

    QWidget* before_;
    QVBoxLayout* list_;
    StepMenu* offered_;
    QToolButton* addButton_;
    std::vector<StepRow*> rows_;
    /// The rows are then in an order that the chain does not have yet.
    bool isDragging_ = false;
};

} // namespace sordino
