#include "app/gui/controllers/playback_controller.h"

#include "app/gui/actions.h"
#include "app/gui/menus.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "app/gui/models/preferences.h"
#include "core/dsp/decibels.h"
#include "widgets/panels/level_meter.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

#include <QMenu>

namespace sordino {
namespace {

constexpr auto kDeviceKey = "playback/device";

} // namespace

PlaybackController::PlaybackController(const Workspace& workspace, Player& player, LevelMeter& meter)
    : workspace_(workspace), player_(player), meter_(meter)
{
    connect(&workspace.document, &Document::replaced, &player_, &Player::pause);
    connect(&workspace.document, &Document::replaced, &meter, &LevelMeter::clearFigure);
    connect(&workspace.candidates, &Candidates::changed, this, &PlaybackController::updateTrack);
    connect(&workspace.document, &Document::microphonesChanged, this, &PlaybackController::updateTrack);
    connect(&workspace.candidates, &Candidates::invalidated, &player_, &Player::expectChanges);
    connect(&player_, &Player::troubled, &workspace.feedback, &Feedback::warn);
    connect(&player_, &Player::devicesChanged, this, &PlaybackController::showDevices);
    connect(&player_, &Player::advanced, this, [this](Frames position, float left, float right) {
        follow(position);
        meter_.showPeaks(left, right);
    });
    connect(&player_, &Player::playingChanged, this, [this] {
        const bool playing = player_.isPlaying();
        playing ? meter_.clearFigure() : meter_.fall();
        workspace_.actions.play->setText(playing ? tr("&Pause") : tr("&Play"));
        workspace_.actions.play->setIcon(icon(playing ? "pause" : "play"));
    });
    workspace.actions.play->setIcon(icon("play"));
    connectTransport();
    connectSwitches();
    player_.setDevice(workspace.preferences.value(kDeviceKey).toString().toUtf8());
}

void PlaybackController::connectTransport()
{
    const Actions& actions = workspace_.actions;
    TimelineModel& timeline = workspace_.timeline;
    const auto goTo = [&timeline](Frames position) {
        timeline.seek(position);
        timeline.reveal(position);
    };
    connect(actions.play, &QAction::triggered, this, &PlaybackController::togglePlaying);
    connect(actions.toStart, &QAction::triggered, this, [goTo] { goTo(0); });
    connect(actions.toEnd, &QAction::triggered, this, [goTo, &timeline] { goTo(timeline.whole().end); });
    connect(actions.loop, &QAction::toggled, this, &PlaybackController::updateLoop);
    connect(&timeline, &TimelineModel::selectionChanged, this, &PlaybackController::updateLoop);
    connect(&workspace_.document, &Document::audioChanged, this, &PlaybackController::updateLoop);
    connect(&timeline, &TimelineModel::sought, this, [this, &timeline] {
        if (player_.isPlaying()) {
            player_.expectChanges();
            player_.playFrom(timeline.playhead());
        }
    });
    connect(&timeline, &TimelineModel::selectionDragged, this, [this, &timeline] {
        if (!player_.isPlaying() && !timeline.selection().empty()) {
            timeline.seek(timeline.selection().start);
        }
    });
}

void PlaybackController::connectSwitches()
{
    const Actions& actions = workspace_.actions;
    Candidates& candidates = workspace_.candidates;
    const auto hear = [this, &candidates](Heard heard) {
        player_.expectChanges();
        candidates.hear(heard);
        resumeIfHalted();
    };
    connect(actions.matchLoudness, &QAction::toggled, this, &PlaybackController::updateTrack);
    // Louder audio seems better, so a step that sets the level turns loudness matching on. The user may turn
    // it off again.
    connect(&candidates, &Candidates::changed, this, [&actions, &candidates, setLevel = false]() mutable {
        if (!std::exchange(setLevel, candidates.treatment().setsLevel()) && setLevel) {
            actions.matchLoudness->setChecked(true);
        }
    });
    connect(actions.hearOriginal, &QAction::triggered, this, [hear] { hear(Heard::Original); });
    connect(actions.hearResult, &QAction::triggered, this, [hear] { hear(Heard::Result); });
    connect(actions.hearRemoved, &QAction::triggered, this, [hear] { hear(Heard::Removed); });
    for (qsizetype index = 0; index < actions.hearCandidate.size(); ++index) {
        connect(actions.hearCandidate[index], &QAction::triggered, this, [hear, &candidates, index] {
            candidates.setCurrent(candidates.all()[index].id);
            // Someone who is listening to what was removed is comparing just that.
            hear(candidates.heard() == Heard::Removed ? Heard::Removed : Heard::Result);
        });
    }
}

void PlaybackController::togglePlaying()
{
    TimelineModel& timeline = workspace_.timeline;
    if (player_.isPlaying()) {
        return player_.pause();
    }
    if (timeline.playhead() >= workspace_.document.audio().frames()) {
        timeline.seek(0);
    }
    timeline.reveal(timeline.playhead());
    player_.playFrom(timeline.playhead());
    resumeIfHalted();
}

/// The view turns its page with the playhead, unless the user has scrolled away or is dragging.
void PlaybackController::follow(Frames position)
{
    TimelineModel& timeline = workspace_.timeline;
    const bool wasInView = timeline.visible().widened(1).contains(timeline.playhead());
    timeline.movePlayhead(position);
    if (wasInView && !timeline.isDragging()) {
        timeline.reveal(position);
    }
}

/// Playback waits for frames that are not rendered, so it must not be left waiting for ever.
void PlaybackController::resumeIfHalted()
{
    Candidates& candidates = workspace_.candidates;
    if (player_.isPlaying() && candidates.heard() != Heard::Original && candidates.current()->halted) {
        candidates.resume();
    }
}

void PlaybackController::updateTrack()
{
    const Candidates& candidates = workspace_.candidates;
    const RevisionPointer& revision = workspace_.document.revision();
    const std::uint64_t speakers = revision ? revision->speakers() : 0;
    const Microphones& microphones = workspace_.document.microphones();
    if (candidates.heard() == Heard::Original) {
        const Audio& original = workspace_.document.audio();
        player_.setTrack({original, RangeSet({original.range()}), gainFor(0), speakers, microphones});
    } else {
        const Candidate& current = *candidates.current();
        player_.setTrack(candidates.heard() == Heard::Result
                             ? Track{current.result, current.playable, gainFor(current.loudnessChangeDb),
                                     speakers, microphones}
                             : Track{current.removed, current.playable, 1, speakers, microphones});
    }
    updateActions();
}

/// Matching only ever turns down, so that it cannot clip.
float PlaybackController::gainFor(double loudnessChangeDb) const
{
    // A candidate that wiped out the sound must not silence the others.
    constexpr double kMostMatchedDb = -20;
    double quietestDb = 0;
    for (const Candidate& candidate : workspace_.candidates.all()) {
        quietestDb = std::clamp(candidate.loudnessChangeDb, kMostMatchedDb, quietestDb);
    }
    const bool matching = workspace_.actions.matchLoudness->isChecked();
    return matching ? static_cast<float>(amplitudeFromDecibels(std::min(quietestDb - loudnessChangeDb, 0.0)))
                    : 1;
}

void PlaybackController::updateLoop()
{
    const TimelineModel& timeline = workspace_.timeline;
    if (!timeline.isDragging()) {
        const FrameRange range = timeline.selection().empty() ? timeline.whole() : timeline.selection();
        player_.setLoop(workspace_.actions.loop->isChecked() ? range : FrameRange{});
    }
}

void PlaybackController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const Candidates& candidates = workspace_.candidates;
    const Candidate* const current = candidates.current();
    for (QAction* const action :
         {actions.play, actions.toStart, actions.toEnd, actions.loop, actions.hearOriginal}) {
        action->setEnabled(workspace_.document.isOpen());
    }
    actions.hearResult->setEnabled(current != nullptr);
    actions.hearRemoved->setEnabled(current != nullptr);
    actions.matchLoudness->setEnabled(current != nullptr);
    for (qsizetype index = 0; index < actions.hearCandidate.size(); ++index) {
        actions.hearCandidate[index]->setEnabled(index < std::ssize(candidates.all()));
    }
    // In the order of Heard.
    std::array{actions.hearOriginal, actions.hearResult, actions.hearRemoved}
        .at(static_cast<std::size_t>(candidates.heard()))
        ->setChecked(true);
}

void PlaybackController::showDevices(const QList<OutputDevice>& devices)
{
    const QByteArray chosen = workspace_.preferences.value(kDeviceKey).toString().toUtf8();
    const bool present = std::any_of(devices.begin(), devices.end(),
                                     [&](const OutputDevice& each) { return each.id == chosen; });
    QMenu& menu = *workspace_.actions.outputDevice;
    menu.clear();
    for (const OutputDevice& device : QList<OutputDevice>{{{}, tr("System default")}} + devices) {
        QAction* const action =
            menu.addAction(Text::withoutMnemonic(device.name), this, [this, id = device.id] {
                workspace_.preferences.set(kDeviceKey, QString::fromUtf8(id));
                player_.setDevice(id);
            });
        Menus::makeChoice(menu, *action, present ? device.id == chosen : device.id.isEmpty());
    }
}

} // namespace sordino
