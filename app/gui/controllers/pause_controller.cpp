#include "app/gui/controllers/pause_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/document/edit_parameters.h"
#include "core/document/export_settings.h"
#include "core/pauses/room_tone_maker.h"
#include "widgets/panels/edit_form.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

/// From the noise regions, or else the pauses that are found. What is replaced serves only if nothing else
/// does.
std::vector<FrameRange> sourcesFor(const Revision& revision, FrameRange replaced, const Job& job)
{
    const NoiseEstimate noise = SideInputs().profileEstimatorFor(revision)(revision.audio, job);
    const RangeSet pauses(noise.listened.empty() ? noise.pauses : noise.listened);
    const auto others = roomToneSources(revision.audio, pauses.without(RangeSet({replaced})).ranges(),
                                        replaced.centre(), job);
    return others.empty() ? roomToneSources(revision.audio, pauses.ranges(), replaced.centre(), job) : others;
}

} // namespace

PauseController::PauseController(const Workspace& workspace, EditForm& form)
    : workspace_(workspace), form_(form), working_(workspace.feedback)
{
    const Actions& actions = workspace.actions;
    TimelineModel& timeline = workspace.timeline;
    connect(actions.shortenPauses, &QAction::triggered, this, &PauseController::findPauses);
    connect(actions.fillWithRoomTone, &QAction::triggered, this,
            [this, &timeline] { putRoomTone(timeline.selection(), timeline.selection().length()); });
    connect(actions.insertRoomTone, &QAction::triggered, this, [this, &timeline] {
        form_.ask(tr("Insert room tone at the playhead"), {kRoomToneLength},
                  [this, &timeline](const std::vector<double>& values) {
                      putRoomTone({timeline.playhead(), timeline.playhead()},
                                  framesIn(values[0], timeline.sampleRate()));
                      return true;
                  });
        form_.hideScope();
    });
    connect(&form, &EditForm::valuesChanged, this, &PauseController::showCuts);
    connect(&timeline, &TimelineModel::selectionChanged, this, &PauseController::showCuts);
    connect(&form, &EditForm::ended, this, [this, &timeline] {
        pauses_.reset();
        timeline.showCuts({});
    });
    // What was found, or is under way, is of other audio.
    connect(&workspace.document, &Document::audioChanged, this, [this] {
        working_.stop();
        if (pauses_) {
            form_.hide();
        }
    });
    connect(&workspace.candidates, &Candidates::changed, this, &PauseController::updateActions);
    connect(&timeline, &TimelineModel::selectionChanged, this, &PauseController::updateActions);
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &PauseController::updateActions);
}

void PauseController::findPauses()
{
    working_.start(tr("Finding pauses"), [this, audio = workspace_.document.audio()](
                                             const Job& job, const BackgroundTask::Context& /*context*/) {
        return [this, pauses = talkPausesIn(audio, ContentMap(audio), job)] { offerCuts(pauses); };
    });
}

void PauseController::offerCuts(std::vector<TalkPause> pauses)
{
    if (pauses.empty()) {
        return workspace_.feedback.note(tr("No pauses in talk were found. Rests in music, and pauses with "
                                           "music behind them, are never shortened."));
    }
    form_.ask({}, {kLongestPause}, [this](const std::vector<double>& /*values*/) { return makeCuts(); });
    pauses_ = std::move(pauses);
    showCuts();
}

void PauseController::showCuts()
{
    TimelineModel& timeline = workspace_.timeline;
    if (!pauses_) {
        return;
    }
    std::vector<FrameRange> cuts =
        cutsToShorten(*pauses_, framesIn(form_.values().front(), timeline.sampleRate()));
    std::erase_if(cuts, [selection = timeline.selection()](FrameRange cut) {
        return !selection.empty() && !selection.contains(cut);
    });
    form_.setTitle(tr("Shorten pauses. Cuts: %1, with %2 s in all")
                       .arg(cuts.size())
                       .arg(Text::number(secondsIn(RangeSet(cuts).length(), timeline.sampleRate()), 1)));
    timeline.showCuts(cuts);
}

bool PauseController::makeCuts()
{
    const edit::ShortenPauses edit{workspace_.timeline.cuts(),
                                   usualCrossfade(workspace_.timeline.sampleRate())};
    if (!edit.cuts.empty()) {
        working_.start(tr("Editing"),
                       [this, edit, revision = workspace_.document.revision(), store = workspace_.store](
                           const Job& job, const BackgroundTask::Context& /*context*/) {
                           return [this, edit, audio = editedAudio(*revision, edit, store, job)] {
                               workspace_.document.commit(edit, audio);
                           };
                       });
    }
    return true;
}

void PauseController::putRoomTone(FrameRange range, Frames length)
{
    working_.start(tr("Editing"),
                   [this, range, length, revision = workspace_.document.revision(), store = workspace_.store,
                    channels = range.empty() ? ChannelGroup() : workspace_.timeline.selectedChannels()](
                       const Job& job, const BackgroundTask::Context& /*context*/) {
                       const edit::RoomTone edit{range, length,
                                                 sourcesFor(*revision, range, job.step(0, 0.5)),
                                                 usualCrossfade(revision->audio.sampleRate()), channels};
                       return [this, edit, audio = editedAudio(*revision, edit, store, job.step(0.5, 1))] {
                           workspace_.feedback.clear();
                           workspace_.document.commit(edit, audio);
                           workspace_.timeline.select({edit.range.start, edit.range.start + edit.length},
                                                      std::nullopt, edit.channels);
                           workspace_.timeline.markSelectionUsed();
                       };
                   });
}

void PauseController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool free =
        workspace_.document.isReady() && !working_.isRunning() && !workspace_.candidates.isBlind();
    actions.shortenPauses->setEnabled(free);
    actions.insertRoomTone->setEnabled(free);
    actions.fillWithRoomTone->setEnabled(free && !workspace_.timeline.selection().empty());
}

} // namespace sordino
