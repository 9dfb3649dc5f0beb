#include "app/gui/controllers/blind_test_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/feedback.h"
#include "widgets/panels/blind_test_bar.h"

namespace sordino {

BlindTestController::BlindTestController(const Workspace& workspace, BlindTestBar& bar)
    : workspace_(workspace), bar_(bar)
{
    Candidates* const candidates = &workspace.candidates;
    connect(workspace.actions.blindTest, &QAction::triggered, this,
            [this, candidates] { candidates->isBlind() ? candidates->abandonBlindTest() : begin(); });
    connect(&bar, &BlindTestBar::heard, this,
            [this](int index) { workspace_.actions.hearCandidate[index]->trigger(); });
    connect(&bar, &BlindTestBar::picked, this, &BlindTestController::reveal);
    connect(&bar, &BlindTestBar::abandoned, candidates, &Candidates::abandonBlindTest);
    connect(candidates, &Candidates::changed, this, &BlindTestController::showState);
}

void BlindTestController::begin()
{
    Candidates& candidates = workspace_.candidates;
    // A slow method would give itself away by keeping the listener waiting.
    if (!std::all_of(candidates.all().begin(), candidates.all().end(), std::mem_fn(&Candidate::isComplete))) {
        candidates.resume();
        return workspace_.feedback.note(tr("The blind test can start once every lane has been rendered."));
    }
    workspace_.feedback.clear();
    candidates.beginBlindTest();
}

void BlindTestController::reveal()
{
    Candidates& candidates = workspace_.candidates;
    candidates.endBlindTest();
    workspace_.feedback.note(
        tr("You picked %1: %2. The lanes now stand in the order in which you heard them.")
            .arg(candidates.numberOf(*candidates.current()))
            .arg(candidates.nameOf(*candidates.current())));
}

void BlindTestController::showState()
{
    const Candidates& candidates = workspace_.candidates;
    const bool original = candidates.heard() == Heard::Original;
    bar_.setCandidates(static_cast<int>(candidates.all().size()),
                       original ? -1 : candidates.numberOf(*candidates.current()) - 1);
    workspace_.actions.blindTest->setEnabled(candidates.all().size() > 1);
    workspace_.actions.blindTest->setChecked(candidates.isBlind());
}

} // namespace sordino
