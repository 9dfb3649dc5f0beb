#include "app/gui/controllers/lane_controller.h"

#include "app/gui/actions.h"
#include "app/gui/captions.h"
#include "app/gui/menus.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/stage_list.h"
#include "widgets/text.h"
#include "widgets/timeline/lane.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_view.h"

#include <QMenu>

namespace sordino {
namespace {

void addAndHear(Candidates& candidates, const Treatment& treatment)
{
    candidates.setCurrent(candidates.add(treatment));
    candidates.hear(Heard::Result);
}

} // namespace

LaneController::LaneController(const Workspace& workspace, TimelineView& view)
    : workspace_(workspace), view_(view)
{
    Candidates* const candidates = &workspace.candidates;
    connect(candidates, &Candidates::changed, this, &LaneController::showLanes);
    connect(&view, &TimelineView::laneActivated, candidates, &Candidates::setCurrent);
    connect(&view, &TimelineView::laneRemovedToggled, candidates, &Candidates::showRemoved);
    connect(&view, &TimelineView::laneRenamed, candidates, &Candidates::rename);
    connect(&view, &TimelineView::laneMenuRequested, this, &LaneController::showMenu);
    connect(&view, &TimelineView::soundMenuRequested, this, &LaneController::showSoundMenu);
    connectActions();
}

void LaneController::connectActions()
{
    const Actions& actions = workspace_.actions;
    Candidates& candidates = workspace_.candidates;
    connect(actions.addCandidate, &QAction::triggered, this,
            [&candidates] { addAndHear(candidates, Treatment(candidates.treatment())); });
    connect(actions.removeCandidate, &QAction::triggered, this,
            [&candidates] { candidates.remove(candidates.current()->id); });
    connect(actions.keepOnlyCandidate, &QAction::triggered, this, [&candidates] {
        while (candidates.all().size() > 1) {
            candidates.remove(candidates.all()[candidates.currentIndex() == 0 ? 1 : 0].id);
        }
    });
    connect(actions.showRemoved, &QAction::triggered, this,
            [&candidates](bool shown) { candidates.showRemoved(candidates.current()->id, shown); });
    connect(actions.renameCandidate, &QAction::triggered, this,
            [this] { view_.lane(workspace_.candidates.current()->id)->editName(); });
    for (const Stage& method : allMethods()) {
        actions.addMethod->addAction(Text::fromCore(method.name), this, [&candidates, &method] {
            addAndHear(candidates, candidates.treatment().withMethod(method));
        });
    }
}

void LaneController::showLanes()
{
    const Candidates& candidates = workspace_.candidates;
    std::vector<LaneState> lanes;
    if (const Audio& original = workspace_.document.audio(); workspace_.document.isOpen()) {
        lanes.push_back({.badge = tr("A"),
                         .name = workspace_.document.isEdited() ? tr("Edited") : tr("Original"),
                         .audio = original,
                         .ready = RangeSet({original.range()}),
                         .isHeard = candidates.heard() == Heard::Original});
    }
    for (const Candidate& candidate : candidates.all()) {
        if (!candidates.isBlind()) {
            lanes.push_back(stateOf(candidate));
        }
    }
    view_.setLanes(lanes);
    workspace_.timeline.holdFullScale(std::ranges::any_of(
        candidates.all(), [](const Candidate& each) { return each.treatment.setsLevel(); }));
    updateActions();
}

LaneState LaneController::stateOf(const Candidate& candidate) const
{
    const Candidates& candidates = workspace_.candidates;
    const bool current = &candidate == candidates.current();
    const bool working = !candidate.isComplete() && !candidate.halted;
    return {.id = candidate.id,
            .badge = candidates.all().size() == 1 ? tr("B") : QString::number(candidates.numberOf(candidate)),
            .name = candidates.nameOf(candidate),
            .phrases = phrasesOf(candidate),
            .audio = candidate.showsRemoved ? candidate.removed : candidate.result,
            .ready = candidate.playable,
            .progress = working ? std::optional(candidate.shareRendered()) : std::nullopt,
            .isCurrent = current,
            .isHeard = current && candidates.heard() != Heard::Original,
            .showsRemoved = candidate.showsRemoved,
            .modes = candidate.treatment.declares(kAutoMode) ? std::optional(candidate.modes) : std::nullopt,
            .chosenModes = chosenModesOf(candidate.treatment.steps)};
}

LanePhrases LaneController::phrasesOf(const Candidate& candidate) const
{
    LanePhrases phrases;
    if (const auto step = candidate.stepHeardAlone) {
        phrases.essential.append(
            tr("Removed is of “%1” alone")
                .arg(Text::stepName(candidate.treatment.steps.at(*step).settings.stage())));
    }
    if (candidate.halted) {
        phrases.essential.append(tr("stopped; Denoise goes on"));
    }
    if (const auto range = candidate.treatment.range) {
        const int rate = candidate.result.sampleRate();
        phrases.essential.append(tr("only %1 – %2")
                                     .arg(Text::time(secondsIn(range->start, rate), 1),
                                          Text::time(secondsIn(range->end, rate), 1)));
    }
    if (candidate.treatment.needsReference() && !workspace_.candidates.reference()) {
        phrases.essential.append(tr("no reference"));
    }
    if (candidate.littleChange) {
        phrases.essential.append(tr("next to nothing changed"));
    } else if (candidate.figures && candidate.figures->noiseRemovedDb) {
        const double removedDb = *candidate.figures->noiseRemovedDb;
        phrases.optional.append((removedDb > -0.5 ? tr("%1 less noise") : tr("%1 more noise"))
                                    .arg(Text::decibels(std::abs(removedDb))));
    }

    const std::vector<Candidate>& all = workspace_.candidates.all();
    if (all.size() == 1) {
        phrases.optional.append(Captions::summaryOf(candidate.treatment));
        return phrases;
    }
    for (const QString& phrase : Captions::stepsOf(candidate.treatment)) {
        const bool isShared = std::ranges::all_of(
            all, [&](const Candidate& other) { return Captions::stepsOf(other.treatment).contains(phrase); });
        (isShared ? phrases.shared : phrases.essential).append(phrase);
    }
    return phrases;
}

void LaneController::showMenu(int id, QPoint globalPosition)
{
    if (workspace_.candidates.find(id) == nullptr) {
        return;
    }
    workspace_.candidates.setCurrent(id);
    QMenu& menu = newMenu();
    Menus::fillForCandidate(menu, workspace_.actions);
    menu.popup(globalPosition);
}

/// With no selection, the commands act at the playhead, which therefore goes to the click.
void LaneController::showSoundMenu(int id, Frames position, QPoint globalPosition)
{
    TimelineModel& timeline = workspace_.timeline;
    if (timeline.selection().empty() && position != timeline.playhead()) {
        timeline.seek(position);
    }
    workspace_.candidates.setCurrent(id);
    QMenu& menu = newMenu();
    Menus::fillForSound(menu, workspace_.actions, timeline, id != LaneState::kOriginal);
    menu.popup(globalPosition);
}

QMenu& LaneController::newMenu() const
{
    auto* menu = new QMenu(&workspace_.window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return *menu;
}

void LaneController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool blind = workspace_.candidates.isBlind();
    const Candidate* const current = blind ? nullptr : workspace_.candidates.current();
    const bool room = workspace_.document.isReady() && !blind && !workspace_.candidates.isFull();
    actions.addCandidate->setEnabled(room);
    actions.addMethod->setEnabled(room);
    for (QAction* const action : {actions.renameCandidate, actions.showRemoved, actions.removeCandidate}) {
        action->setEnabled(current != nullptr);
    }
    actions.keepOnlyCandidate->setEnabled(current != nullptr && workspace_.candidates.all().size() > 1);
    actions.showRemoved->setChecked(current != nullptr && current->showsRemoved);
}

} // namespace sordino
