#include "app/gui/controllers/edit_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "core/audio/waveform.h"
#include "core/document/edit_parameters.h"
#include "core/healing/healing.h"
#include "widgets/panels/edit_form.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

using FormValues = std::vector<double>;

bool passesFullScale(const Audio& audio)
{
    for (int channel = 0; channel < audio.channels(); ++channel) {
        const Peak peak = waveform(audio, channel, audio.range(), 1).front();
        if (std::max(-peak.minimum, peak.maximum) > 1.00001F) {
            return true;
        }
    }
    return false;
}

} // namespace

EditController::EditController(const Workspace& workspace, EditForm& form)
    : workspace_(workspace), form_(form), editing_(workspace.feedback)
{
    const Actions& actions = workspace.actions;
    connectClipboard();
    connectToSelection<edit::Delete>(actions.deleteSelection);
    connectToSelection<edit::Trim>(actions.trim);
    connectToSelection<edit::Silence>(actions.silence);
    connectToSelection<edit::FadeIn>(actions.fadeIn);
    connectToSelection<edit::FadeOut>(actions.fadeOut);
    connect(actions.mixDown, &QAction::triggered, this, [this] { carryOut(edit::MixDown{}); });
    connect(actions.flipPolarity, &QAction::triggered, this, [this] { carryOut(edit::FlipPolarity{1}); });
    connectHealing();
    connectForms();

    connect(&workspace.document, &Document::replaced, &form, &QWidget::hide);
    connect(&workspace.document, &Document::historyChanged, this, &EditController::warnOfLostPicture);
    // An edit that is under way was made for other audio.
    connect(&workspace.document, &Document::audioChanged, this, [this] { editing_.stop(); });
    connect(&workspace.candidates, &Candidates::changed, this, &EditController::updateActions);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, &EditController::updateActions);
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &EditController::updateActions);
}

void EditController::connectClipboard()
{
    const auto copy = [this] {
        clipboard_ = {workspace_.document.revision(), workspace_.timeline.selection()};
        workspace_.timeline.markSelectionUsed();
        updateActions();
    };
    connect(workspace_.actions.copy, &QAction::triggered, this, copy);
    connect(workspace_.actions.cut, &QAction::triggered, this, copy);
    connectToSelection<edit::Cut>(workspace_.actions.cut);
    connect(workspace_.actions.paste, &QAction::triggered, this, [this] {
        const TimelineModel& timeline = workspace_.timeline;
        const FrameRange atPlayhead{timeline.playhead(), timeline.playhead()};
        carryOut(edit::Paste{timeline.selection().empty() ? atPlayhead : timeline.selection(),
                             clipboard_->from, clipboard_->range});
    });
}

template <typename Kind>
void EditController::connectToSelection(QAction* action)
{
    connect(action, &QAction::triggered, this, [this] { carryOut(Kind{workspace_.timeline.selection()}); });
}

void EditController::connectHealing()
{
    connect(workspace_.actions.heal, &QAction::triggered, this, [this] {
        const FrameRange selection = workspace_.timeline.selection();
        const auto band = workspace_.timeline.band();
        carryOut(band ? Edit(edit::HealBox{selection, *band}) : Edit(edit::HealGaps{{selection}}));
    });
    connect(workspace_.actions.healDropouts, &QAction::triggered, this, [this] {
        if (const auto& result = workspace_.checkUp.result()) {
            carryOut(edit::HealGaps{result->dropouts});
        }
    });
    connect(&workspace_.checkUp, &CheckUpModel::changed, this, &EditController::updateActions);
}

void EditController::connectForms()
{
    const Actions& actions = workspace_.actions;
    connect(actions.gain, &QAction::triggered, this, [this] {
        showForm(tr("Change the level"), {kGain}, [this](const FormValues& values) {
            return edit::Gain{selectionOrAll(), values[0]};
        });
    });
    connect(actions.normalizePeak, &QAction::triggered, this, [this] {
        showForm(tr("Normalise the peak"), {kPeakLevel}, [this](const FormValues& values) {
            return edit::NormalizePeak{selectionOrAll(), values[0]};
        });
    });
    connect(actions.normalizeLoudness, &QAction::triggered, this, [this] {
        showForm(tr("Normalise the loudness"), {kLoudnessTarget}, [this](const FormValues& values) {
            return edit::NormalizeLoudness{selectionOrAll(), values[0]};
        });
    });
    const auto bandOrHint = [this] {
        if (!workspace_.timeline.band()) {
            workspace_.feedback.note(tr("First draw a box: hold Ctrl and drag in the spectrogram."));
        }
        return workspace_.timeline.band();
    };
    connect(actions.attenuate, &QAction::triggered, this, [this, bandOrHint] {
        if (!bandOrHint()) {
            return;
        }
        showForm(tr("Turn down the box"), {kAttenuation},
                 [this, bandOrHint](const FormValues& values) -> std::optional<Edit> {
                     if (const auto band = bandOrHint()) {
                         return edit::Attenuate{workspace_.timeline.selection(), *band, values[0]};
                     }
                     return std::nullopt;
                 });
    });
    connect(actions.convolve, &QAction::triggered, this, &EditController::askForResponse);
}

void EditController::showForm(const QString& title, const std::vector<Parameter>& parameters,
                              const EditMaker& make)
{
    form_.ask(title, parameters, [this, make](const FormValues& values) {
        const auto edit = make(values);
        if (edit) {
            carryOut(*edit);
        }
        return edit.has_value();
    });
}

void EditController::askForResponse()
{
    const auto offer = [this](const QString& name, const RevisionPointer& response) {
        workspace_.feedback.warn(Feedback::words(response->source->warnings));
        showForm(
            tr("Convolve with “%1”").arg(name), {kWet, kKeepLevel, kAddTail},
            [this, response](const FormValues& values) {
                return edit::Convolve{selectionOrAll(), response, values[0], values[1] != 0, values[2] != 0};
            });
    };
    askForFile(
        workspace_.window,
        {tr("Open an impulse response"), QFileInfo(workspace_.document.path()).path(), recordingFilters()},
        [this, offer](const QString& path, int /*filter*/) {
            editing_.start(tr("Opening the response"), [offer, path, store = workspace_.store](
                                                           const Job& job,
                                                           const BackgroundTask::Context& /*context*/) {
                return [offer, path, response = firstRevision(loadRecording(nativePath(path), store, job))] {
                    offer(QFileInfo(path).fileName(), response);
                };
            });
        });
}

void EditController::carryOut(Edit edit)
{
    const RevisionPointer revision = workspace_.document.revision();
    std::visit(
        [&](auto& each) {
            if constexpr (requires { each.crossfade; }) {
                each.crossfade = usualCrossfade(revision->audio.sampleRate());
            }
            // A paste moves what follows it, and so takes all channels, as cuts do.
            if constexpr (requires { each.channels; }) {
                each.channels = holds_alternative<edit::Paste>(edit) ? ChannelGroup()
                                                                     : workspace_.timeline.selectedChannels();
            }
        },
        edit);
    if (isInstant(*revision, edit)) {
        try {
            commit(edit, editedAudio(*revision, edit, workspace_.store));
        } catch (const Error& refusal) {
            workspace_.feedback.fail(refusal);
        }
        return;
    }
    editing_.start(tr("Editing"), [this, edit, revision, store = workspace_.store](
                                      const Job& job, const BackgroundTask::Context& /*context*/) {
        const Audio audio = editedAudio(*revision, edit, store, job);
        return [this, edit, audio, clips = passesFullScale(audio) && !passesFullScale(revision->audio)] {
            commit(edit, audio);
            if (clips) {
                workspace_.feedback.warn(
                    tr("The peaks now pass full scale. Nothing is lost yet, but an export will "
                       "lower the whole sound unless you choose float."));
            }
        };
    });
}

void EditController::commit(const Edit& edit, const Audio& audio)
{
    workspace_.feedback.clear();
    workspace_.document.commit(edit, audio);
    if (holds_alternative<edit::Paste>(edit)) {
        workspace_.timeline.select(workspace_.document.revision()->splices.front().reversed().removed);
    } else if (holds_alternative<edit::Trim>(edit)) {
        workspace_.timeline.select({});
    }
    workspace_.timeline.markSelectionUsed();
}

void EditController::warnOfLostPicture()
{
    const Revision& revision = *workspace_.document.revision();
    if (revision.source->video && !revision.fitsPicture && revision.parent->fitsPicture &&
        !workspace_.document.history().canRedo()) {
        workspace_.feedback.warn(
            tr("After this edit the sound no longer fits the picture, and can only be exported alone. "
               "Undo takes that back. Trimming the ends, Silence and Fill with room tone keep the picture."));
    }
}

FrameRange EditController::selectionOrAll() const
{
    const FrameRange selection = workspace_.timeline.selection();
    return selection.empty() ? workspace_.document.audio().range() : selection;
}

void EditController::updateActions()
{
    const Actions& a = workspace_.actions;
    const bool free =
        workspace_.document.isReady() && !editing_.isRunning() && !workspace_.candidates.isBlind();
    for (QAction* const action : {a.cut, a.copy, a.deleteSelection, a.trim, a.silence, a.fadeIn, a.fadeOut}) {
        action->setEnabled(free && !workspace_.timeline.selection().empty());
    }
    for (QAction* const action : {a.gain, a.normalizePeak, a.normalizeLoudness, a.attenuate, a.convolve}) {
        action->setEnabled(free);
    }
    a.paste->setEnabled(free && clipboard_);
    a.mixDown->setEnabled(free && workspace_.document.audio().channels() > 1);
    a.flipPolarity->setEnabled(a.mixDown->isEnabled());
    const TimelineModel& timeline = workspace_.timeline;
    const double longest = timeline.band() ? kLongestBoxSeconds : kLongestGapSeconds;
    a.heal->setEnabled(a.cut->isEnabled() &&
                       timeline.selection().length() <= framesIn(longest, timeline.sampleRate()));
    const auto& checkUp = workspace_.checkUp.result();
    a.healDropouts->setEnabled(free && checkUp && !checkUp->dropouts.empty());
    form_.setEnabled(free);
    form_.setScope(timeline.selection().empty()          ? tr("For the whole recording")
                   : timeline.selectedChannels().empty() ? tr("For the selection")
                                                         : tr("For the selection, in one microphone"));
}

} // namespace sordino
