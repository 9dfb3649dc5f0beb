#include "app/gui/controllers/tune_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "app/gui/side_panel.h"
#include "core/stages/denoise/common_parameters.h"
#include "widgets/panels/tune_panel.h"
#include "widgets/text.h"

namespace sordino {

TuneController::TuneController(const Workspace& workspace, SidePanel& sidePanel)
    : workspace_(workspace), panel_(new TunePanel(workspace.actions.tune, workspace.actions.savePreset)),
      tuning_(workspace.feedback)
{
    sidePanel.addSection(panel_);
    connect(workspace.actions.tune, &QAction::triggered, this, &TuneController::start);
    connect(&workspace.document, &Document::audioChanged, this, &TuneController::forget);
    connect(&workspace.document, &Document::cleanChanged, this, &TuneController::forget);
    connect(&workspace.candidates, &Candidates::changed, this, &TuneController::updateViews);
    connect(&workspace.candidates, &Candidates::changed, this, &TuneController::giveLane,
            Qt::QueuedConnection);
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &TuneController::updateViews);
}

QString TuneController::obstacle() const
{
    const Treatment& treatment = workspace_.candidates.treatment();
    if (!workspace_.document.clean()) {
        return tr("Tune needs this recording without its noise. Open that from the Compare menu, or make a "
                  "test mix from the File menu with a noise like yours.");
    }
    if (const auto method = treatment.methodIndex(); !method || !treatment.steps[*method].isOn) {
        return tr("Tune sets the step Denoise. Add it, or switch it on.");
    }
    if (treatment.needsReference() && !workspace_.candidates.reference()) {
        return tr("Choose a reference for this method before you tune it.");
    }
    if (treatment.method()->number(kReduction) == 0) {
        return tr("With a Reduction of 0 dB, no setting changes anything. Raise it, then tune.");
    }
    return {};
}

void TuneController::start()
{
    if (const QString reason = obstacle(); !reason.isEmpty()) {
        return workspace_.feedback.note(reason);
    }
    const Treatment treatment = workspace_.candidates.treatment();
    const ChainInput input(workspace_.document.audio(),
                           workspace_.noise.estimators(workspace_.candidates.reference()),
                           {workspace_.store, Keeping::OnePass});
    const auto work = [this, treatment, input, clean = *workspace_.document.clean()](
                          const Job& job, const BackgroundTask::Context& /*context*/) {
        const Tuning tuning =
            tune(input, treatment, clean, tunableParameters(treatment.method()->stage()), job);
        return [this, treatment, tuning] { finish({treatment, tuning}); };
    };
    workspace_.feedback.clear();
    tuning_.start(tr("Tuning"), work,
                  [this] { workspace_.feedback.note(tr("Tuning was cancelled. No setting was changed.")); });
}

void TuneController::finish(const Outcome& outcome)
{
    if (outcome.tuning.settings == *outcome.start.method()) {
        return workspace_.feedback.note(
            tr("Tuning found no better settings than these. They give an SNR of %1.")
                .arg(Text::decibels(outcome.tuning.snrDb, 2)));
    }
    outcome_ = outcome;
    giveLane();
    if (!outcome_->hasLane) {
        workspace_.feedback.note(
            workspace_.candidates.isBlind()
                ? tr("The tuned settings will get a lane when the blind test ends.")
                : tr("All nine lanes are in use. Remove one to hear the tuned settings."));
    }
}

void TuneController::giveLane()
{
    Candidates& candidates = workspace_.candidates;
    if (!outcome_ || outcome_->hasLane || candidates.isFull() || candidates.isBlind()) {
        return;
    }
    outcome_->hasLane = true;
    Treatment tuned = outcome_->start;
    tuned.set(outcome_->tuning.settings);
    const QString name = tr("%1, tuned").arg(Text::fromCore(tuned.method()->stage().name));
    candidates.setCurrent(candidates.add(tuned, name));
    candidates.hear(Heard::Result);
    workspace_.feedback.note(
        tr("Tuning raised the SNR from %1 to %2, and the result is now B. Save it as a preset for similar "
           "recordings.")
            .arg(Text::decibels(outcome_->tuning.startSnrDb, 2), Text::decibels(outcome_->tuning.snrDb, 2)));
}

/// Drops the result and any running search, which were for other audio.
void TuneController::forget()
{
    tuning_.stop();
    outcome_.reset();
    updateViews();
}

void TuneController::updateViews()
{
    const Candidates& candidates = workspace_.candidates;
    workspace_.actions.tune->setEnabled(workspace_.document.isReady() && !candidates.isBlind() &&
                                        !tuning_.isRunning());
    panel_->setVisible(workspace_.document.clean().has_value());
    const Settings* const method = candidates.treatment().method();
    panel_->offerSaving(outcome_ && method != nullptr && outcome_->tuning.settings == *method &&
                        !candidates.isBlind());
}

} // namespace sordino
