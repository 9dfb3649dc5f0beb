#include "app/gui/controllers/record_controller.h"

#include "app/gui/actions.h"
#include "app/gui/discard_question.h"
#include "app/gui/models/document.h"
#include "app/gui/models/preferences.h"
#include "app/gui/models/work.h"
#include "app/gui/playback/audio_input.h"
#include "app/gui/playback/player.h"
#include "core/audio/waveform.h"
#include "core/document/journal.h"
#include "widgets/style/icons.h"
#include "widgets/timeline/timeline_model.h"

#include <QDateTime>

namespace sordino {
namespace {

constexpr auto kInputKey = "record/input";
constexpr auto kInputChannelsKey = "record/channels";

} // namespace

RecordController::RecordController(const Workspace& workspace, Player& player, RecordBar& bar)
    : workspace_(workspace), player_(player), bar_(bar), adding_(workspace.feedback)
{
    AudioInput* const input = &player.input();
    Preferences& preferences = workspace.preferences;
    connect(workspace.actions.record, &QAction::triggered, this,
            [this] { bar_.isHidden() ? openBar() : startOrStop(); });
    connect(workspace.actions.startTake, &QAction::triggered, this, &RecordController::startOrStop);
    connect(&bar, &RecordBar::closed, &bar, &QWidget::hide);
    connect(&bar, &RecordBar::closed, input, &AudioInput::stopListening);
    connect(&bar, &RecordBar::inputChosen, this, [this, &preferences](const QByteArray& id, int channels) {
        preferences.set(kInputKey, QString::fromUtf8(id));
        preferences.set(kInputChannelsKey, channels);
        listen();
    });
    connect(input, &AudioInput::devicesChanged, this,
            [&bar, &preferences](const QList<RecordBar::Input>& inputs) {
                bar.setInputs(inputs, preferences.value(kInputKey).toString().toUtf8(),
                              preferences.value(kInputChannelsKey).toInt());
            });
    connect(input, &AudioInput::metered, &bar, &RecordBar::showLevel);
    connect(input, &AudioInput::takeStarted, this, [this] {
        // No sooner, or an input that fails would leave the user with nothing.
        if (take_ && bar_.place() == RecordBar::Place::NewRecording) {
            take_->revision = nullptr;
            workspace_.document.close();
        }
    });
    connect(input, &AudioInput::takeEnded, this, &RecordController::addTake);
    connect(&workspace.document, &Document::historyChanged, this, &RecordController::updateControls);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, &RecordController::updateControls);
}

void RecordController::openBar()
{
    bar_.show();
    listen();
}

void RecordController::listen()
{
    const Preferences& preferences = workspace_.preferences;
    QMetaObject::invokeMethod(
        &player_.input(), [&input = player_.input(), id = preferences.value(kInputKey).toString().toUtf8(),
                           channels = std::clamp(preferences.value(kInputChannelsKey).toInt(), 1,
                                                 kMaxChannels)] { input.listen(id, channels); });
}

void RecordController::startOrStop()
{
    if (take_) {
        take_->hasEnded = true;
        QMetaObject::invokeMethod(&player_.input(), &AudioInput::endTake);
        return updateControls();
    }
    if (bar_.isHidden()) {
        openBar();
    }
    if (bar_.place() != RecordBar::Place::NewRecording) {
        return start();
    }
    DiscardQuestion::beforeReplacingDocument(workspace_, [this] { start(); });
}

void RecordController::start()
{
    const TimelineModel& timeline = workspace_.timeline;
    const bool isPickUp = bar_.place() == RecordBar::Place::Selection;
    take_ = Take{std::make_shared<Journal>(),
                 workspace_.document.isReady() ? workspace_.document.revision() : nullptr,
                 isPickUp ? timeline.selection() : FrameRange{timeline.whole().end, timeline.whole().end},
                 isPickUp ? timeline.selectedChannels() : ChannelGroup()};
    // What the loudspeakers play would be recorded too.
    player_.pause();
    workspace_.feedback.clear();
    const QString name =
        tr("Take %1").arg(QDateTime::currentDateTime().toString("yyyy-MM-dd HH-mm-ss")) + ".wav";
    QMetaObject::invokeMethod(&player_.input(), [&input = player_.input(), journal = take_->journal, name] {
        input.startTake(journal, name);
    });
    updateControls();
}

void RecordController::addTake(const QString& trouble)
{
    if (!take_) {
        return;
    }
    take_->hasEnded = true;
    updateControls();
    const RevisionPointer revision = workspace_.document.isOpen() ? workspace_.document.revision() : nullptr;
    // If the sound has been edited meanwhile, the place is no longer known, and the end replaces nothing.
    if (revision && (!take_->revision || take_->revision->audio != revision->audio)) {
        take_ =
            Take{take_->journal, revision, {revision->audio.frames(), revision->audio.frames()}, {}, true};
    }
    const auto work = [this, take = *take_, revision, trouble, store = workspace_.store](
                          const Job& job,
                          const BackgroundTask::Context& /*context*/) -> BackgroundTask::Change {
        if (!take.journal->takePath()) {
            return [this, trouble] { finish(true, trouble); };
        }
        const RevisionPointer recorded = firstRevision(take.journal->loadTake(store, job.step(0, 0.7)));
        const edit::Paste paste{take.range, recorded, recorded->audio.range(),
                                usualCrossfade((revision ? revision : recorded)->audio.sampleRate()),
                                take.channels};
        const Audio audio =
            revision ? editedAudio(*revision, paste, store, job.step(0.7, 1)) : recorded->audio;
        summarize(audio);
        return [this, revision, paste, audio, trouble] {
            finish(commitTake(revision, paste, audio),
                   trouble.isEmpty() ? trouble
                                     : trouble + ' ' + tr("All that was recorded until then is kept."));
        };
    };
    adding_.start(tr("Adding the take"), work, [this] { finish(false, {}); });
}

bool RecordController::commitTake(const RevisionPointer& revision, const edit::Paste& paste,
                                  const Audio& audio)
{
    Document& document = workspace_.document;
    if (revision ? document.audio() != revision->audio : document.isOpen()) {
        return false;
    }
    revision ? document.commit(paste, audio) : document.open(paste.from);
    TimelineModel& timeline = workspace_.timeline;
    if (!revision || !timeline.visible().contains(paste.range.start)) {
        timeline.setVisible(audio.range());
    }
    return true;
}

void RecordController::finish(bool wasAdded, const QString& trouble)
{
    if (const auto take = std::exchange(take_, std::nullopt)) {
        emit wasAdded ? workspace_.work.takeAdded(take->journal)
                      : workspace_.work.takeStranded(take->journal);
    }
    if (!trouble.isEmpty()) {
        workspace_.feedback.fail(trouble);
    }
    updateControls();
}

void RecordController::updateControls()
{
    using enum RecordBar::Place;
    const Actions& actions = workspace_.actions;
    actions.startTake->setIconText(take_ ? tr("Stop") : tr("Record"));
    actions.startTake->setIcon(take_ ? icon("stop") : icon("record", &Theme::error));
    for (QAction* const action : {actions.record, actions.startTake}) {
        action->setEnabled(take_ ? !take_->hasEnded : !workspace_.document.isLoading());
    }
    if (isRecording() != bar_.isRecording()) {
        bar_.setRecording(isRecording());
    }
    if (!take_) {
        bar_.offerPlaces(!workspace_.document.isOpen()             ? NewRecording
                         : workspace_.timeline.selection().empty() ? End
                                                                   : Selection);
    }
}

} // namespace sordino
