#include "app/gui/models/passage_history.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"

namespace sordino {

PassageHistory::PassageHistory(const Document& document, Candidates& candidates)
    : document_(document), candidates_(candidates)
{
    connect(&candidates, &Candidates::invalidated, this, &PassageHistory::forgetRemovedLanes);
}

void PassageHistory::set(FrameRange range, AutoMode mode)
{
    const Candidate& current = *candidates_.current();
    const ModeRanges chosen = chosenModesOf(current.treatment.steps);
    Choice choice{current.id, mode, chosen, chosen};
    choice.after.set(range, mode);
    if (choice.after != choice.before) {
        choices_[document_.revision()].undone = {choice};
        redo();
    }
}

std::optional<AutoMode> PassageHistory::toUndo() const
{
    return lastOf(&Choices::done);
}

std::optional<AutoMode> PassageHistory::toRedo() const
{
    return lastOf(&Choices::undone);
}

void PassageHistory::undo()
{
    auto& [done, undone] = choices_[document_.revision()];
    const Choice choice = undone.emplace_back(done.back());
    done.pop_back();
    giveTo(choice.candidateId, choice.before);
}

void PassageHistory::redo()
{
    auto& [done, undone] = choices_[document_.revision()];
    const Choice choice = done.emplace_back(undone.back());
    undone.pop_back();
    giveTo(choice.candidateId, choice.after);
}

std::optional<AutoMode> PassageHistory::lastOf(std::vector<Choice> Choices::*list) const
{
    const auto found = choices_.find(document_.revision());
    if (found == choices_.end() || (found->second.*list).empty()) {
        return std::nullopt;
    }
    return (found->second.*list).back().mode;
}

void PassageHistory::giveTo(int candidateId, const ModeRanges& modes)
{
    candidates_.setCurrent(candidateId);
    Treatment treatment = candidates_.treatment();
    setChosenModes(treatment.steps, modes);
    candidates_.setTreatment(treatment);
    emit changed();
}

void PassageHistory::forgetRemovedLanes()
{
    const auto isGone = [this](const Choice& each) { return candidates_.find(each.candidateId) == nullptr; };
    std::erase_if(choices_, [](const auto& entry) { return entry.first.expired(); });
    for (auto& [revision, choices] : choices_) {
        std::erase_if(choices.done, isGone);
        std::erase_if(choices.undone, isGone);
    }
    emit changed();
}

} // namespace sordino
