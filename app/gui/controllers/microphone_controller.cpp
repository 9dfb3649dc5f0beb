#include "app/gui/controllers/microphone_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "core/document/together.h"
#include "widgets/panels/microphones_panel.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

QString wordsOn(const edit::Track& track)
{
    switch (track.placedBy) {
    case edit::Track::PlacedBy::Sound:
        return track.placement.driftPpm == 0 ? MicrophoneController::tr("Lined up by sound")
                                             : MicrophoneController::tr("By sound, drift %1 ppm")
                                                   .arg(Text::number(track.placement.driftPpm, 0));
    case edit::Track::PlacedBy::TimeStamp:
        return MicrophoneController::tr("By its time stamp");
    case edit::Track::PlacedBy::Start:
        return MicrophoneController::tr("Not lined up");
    case edit::Track::PlacedBy::User:
        break;
    }
    return MicrophoneController::tr("Offset as typed");
}

} // namespace

MicrophoneController::MicrophoneController(const Workspace& workspace, MicrophonesPanel& panel)
    : workspace_(workspace), panel_(panel), working_(workspace.feedback)
{
    Document& document = workspace.document;
    connect(workspace.actions.channelsAreMicrophones, &QAction::triggered, this,
            &MicrophoneController::declare);
    connect(&panel, &MicrophonesPanel::offsetTyped, this, &MicrophoneController::move);
    connect(&panel, &MicrophonesPanel::edited, this, [&document](const Microphones& microphones) {
        document.commit(edit::SetMicrophones{microphones}, document.audio());
    });
    connect(&document, &Document::microphonesChanged, this,
            [this] { workspace_.timeline.showMicrophones(workspace_.document.microphones()); });
    connect(&document, &Document::audioChanged, this, [this] { working_.stop(); });
    connect(&document, &Document::historyChanged, this, &MicrophoneController::show);
}

void MicrophoneController::declare(bool areMicrophones)
{
    Document& document = workspace_.document;
    if (!areMicrophones) {
        return document.commit(edit::SetMicrophones{}, document.audio());
    }
    working_.start(
        tr("Listening to the microphones"),
        [this, audio = document.audio()](const Job& job, const BackgroundTask::Context& /*context*/) {
            return [this, audio, declaration = channelsAsMicrophones(audio, job)] {
                workspace_.document.commit(declaration, audio);
                if (workspace_.candidates.current() != nullptr) {
                    workspace_.checkUp.addSureRepairs();
                }
            };
        },
        [this] { show(); });
}

void MicrophoneController::move(int microphone, double offsetSeconds)
{
    const RevisionPointer revision = workspace_.document.revision();
    const edit::MoveTrack move{trackOf(revision->microphones.at(microphone), tracksOf(*revision)),
                               offsetSeconds};
    working_.start(
        tr("Editing"),
        [this, revision, move, store = workspace_.store](const Job& job,
                                                         const BackgroundTask::Context& /*context*/) {
            return [this, move, audio = editedAudio(*revision, move, store, job)] {
                workspace_.document.commit(move, audio);
            };
        },
        [this] { show(); });
}

void MicrophoneController::show()
{
    const Revision& revision = *workspace_.document.revision();
    QAction& declaration = *workspace_.actions.channelsAreMicrophones;
    declaration.setChecked(!revision.microphones.empty());
    declaration.setEnabled(workspace_.document.isReady() && revision.audio.channels() > 1);

    const std::vector<edit::Track> tracks =
        revision.microphones.empty() ? std::vector<edit::Track>() : tracksOf(revision);
    std::vector<std::optional<MicrophonesPanel::Offset>> offsets;
    // The first microphone of each track but the first has that track's offset.
    int last = 0;
    for (const Microphone& each : revision.microphones) {
        const int track = trackOf(each, tracks);
        offsets.emplace_back();
        if (std::exchange(last, track) != track) {
            offsets.back() = {tracks[track].placement.offsetSeconds, wordsOn(tracks[track]),
                              canMoveTracks(revision)};
        }
    }
    panel_.setMicrophones(revision.microphones, offsets);
}

} // namespace sordino
