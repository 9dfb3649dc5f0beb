#include "app/gui/controllers/denoise_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/noise/region_check.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

/// A box, everything, the part that B treats, or what is left selected from other work is not meant as noise.
bool selectionCouldBeNoise(const Workspace& workspace)
{
    const TimelineModel& timeline = workspace.timeline;
    const FrameRange selection = timeline.selection();
    return !selection.empty() && timeline.isSelectionFresh() && !timeline.band() &&
           selection != timeline.whole() && selection != workspace.candidates.treatment().range;
}

} // namespace

DenoiseController::DenoiseController(const Workspace& workspace) : workspace_(workspace)
{
    const Actions& actions = workspace.actions;
    connect(actions.denoise, &QAction::triggered, this, &DenoiseController::denoiseAll);
    connect(actions.denoiseSelection, &QAction::triggered, this,
            [this] { denoise(workspace_.timeline.selection()); });
    connect(&workspace.candidates, &Candidates::laneWanted, this, &DenoiseController::denoiseAll);
    connect(&workspace.document, &Document::audioChanged, this, [this] { judging_.cancel(); });
    connect(actions.apply, &QAction::triggered, this, &DenoiseController::apply);
    connect(&workspace.document, &Document::replaced, this, [this] {
        shown_ = nullptr;
        isWanted_ = false;
    });
    connect(&workspace.document, &Document::historyChanged, this, &DenoiseController::followHistory);
    connect(&workspace.document, &Document::historyChanged, this, &DenoiseController::denoiseOnceLoaded);
    connect(&workspace.candidates, &Candidates::changed, this, &DenoiseController::updateActions);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, &DenoiseController::updateActions);
}

void DenoiseController::denoiseAll()
{
    if (workspace_.document.isLoading()) {
        isWanted_ = true;
        return workspace_.feedback.note(tr("Denoising starts as soon as the recording has loaded."));
    }
    if (selectionCouldBeNoise(workspace_) && workspace_.document.regions().empty() &&
        workspace_.noise.externalName().isEmpty()) {
        markSelectionIfNoise();
    }
    denoise(std::nullopt);
}

void DenoiseController::markSelectionIfNoise()
{
    const FrameRange selection = workspace_.timeline.selection();
    judging_.start([this, selection,
                    audio = workspace_.document.audio()](const BackgroundTask::Context& context) {
        return [this, selection, isWanted = holdsWantedSound(audio, selection, context.stop)] {
            if (workspace_.timeline.selection() != selection) {
                return;
            }
            if (!isWanted) {
                return workspace_.actions.useAsNoise->trigger();
            }
            workspace_.timeline.markSelectionUsed();
            workspace_.feedback.note(tr("The selection holds more than noise, so Denoise found the noise by "
                                        "itself. To treat the selection alone, click Denoise only this."));
        };
    });
}

void DenoiseController::denoiseOnceLoaded()
{
    if (workspace_.document.isReady() && std::exchange(isWanted_, false)) {
        workspace_.feedback.clear();
        denoiseAll();
    }
}

void DenoiseController::denoise(std::optional<FrameRange> range)
{
    Candidates& candidates = workspace_.candidates;
    Treatment treatment = candidates.treatment();
    treatment.range = range;
    if (candidates.current() == nullptr) {
        candidates.add(treatment);
        workspace_.checkUp.addSureRepairs();
    } else {
        candidates.setTreatment(treatment);
        candidates.resume();
    }
    candidates.hear(Heard::Result);
}

void DenoiseController::apply()
{
    Candidates& candidates = workspace_.candidates;
    const Candidate applied = *candidates.current();
    const QString name = candidates.nameOf(applied);
    const Project lanes{nullptr, candidates.choices(), candidates.currentIndex()};
    SideInputs sideInputs = workspace_.noise.sideInputs();
    // The project must not depend on a file that made no difference.
    if (!applied.treatment.needsReference() || !candidates.reference()) {
        sideInputs = {sideInputs.noise};
    }
    workspace_.document.commit(edit::Apply{applied.treatment, sideInputs}, applied.result);
    std::erase_if(lanesBefore_, [](const auto& entry) { return entry.first.expired(); });
    lanesBefore_[workspace_.document.revision()] = lanes;
    workspace_.feedback.note(
        tr("%1 is applied, and is now A. Export writes it; Undo takes it back.").arg(name));
}

void DenoiseController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool ready = workspace_.document.isReady();
    const Candidate* const current = workspace_.candidates.current();
    actions.denoise->setEnabled(workspace_.document.isOpen());
    actions.denoiseSelection->setEnabled(ready && !workspace_.timeline.selection().empty());
    actions.apply->setEnabled(current != nullptr && current->isComplete());
}

/// Doing Apply uses up the lanes, and undoing it brings them back.
void DenoiseController::followHistory()
{
    const RevisionPointer now = workspace_.document.revision();
    const RevisionPointer before = std::exchange(shown_, now);
    if (!before) {
        return;
    }
    if (now->parent == before && holds_alternative<edit::Apply>(now->edit)) {
        workspace_.candidates.clear();
    } else if (const auto* undone = std::get_if<edit::Apply>(&before->edit);
               undone != nullptr && before->parent == now) {
        const auto lanes =
            lanesBefore_.try_emplace(before, Project{nullptr, {{undone->treatment}}}).first->second;
        workspace_.candidates.restore(lanes.candidates, lanes.chosen);
    }
}

} // namespace sordino
