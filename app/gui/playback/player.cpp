#include "app/gui/playback/player.h"

#include "app/gui/playback/audio_input.h"
#include "app/gui/playback/audio_output.h"
#include "app/gui/playback/read_ahead.h"
#include "app/gui/playback/sound_devices.h"

namespace sordino {
namespace {

/// `worker` is deleted when the thread ends.
void startOn(QThread& thread, QObject* worker, const char* name, QThread::Priority priority)
{
    worker->moveToThread(&thread);
    QObject::connect(&thread, &QThread::finished, worker, &QObject::deleteLater);
    thread.setObjectName(name);
    thread.start(priority);
}

/// Calls `member` on the worker's thread.
template <typename Worker, typename Member, typename... Arguments>
void post(Worker* worker, Member member, Arguments... arguments)
{
    QMetaObject::invokeMethod(worker, [=] { (worker->*member)(arguments...); });
}

} // namespace

Player::Player()
{
    const auto devices = std::make_shared<SoundDevices>();
    output_ = new AudioOutput(devices);
    input_ = new AudioInput(devices, output_);
    readAhead_ = new ReadAhead(output_->mixer());
    connect(output_, &AudioOutput::devicesPolled, input_, &AudioInput::followDevices);
    connect(output_, &AudioOutput::devicesChanged, this, &Player::devicesChanged);
    connect(output_, &AudioOutput::troubled, this, &Player::troubled);
    connect(output_, &AudioOutput::advanced, this, [this](int run, Frames position, float left, float right) {
        if (run == run_ && playing_) {
            emit advanced(position, left, right);
        }
    });
    connect(output_, &AudioOutput::ended, this, [this](int run) {
        if (run == run_ && playing_) {
            pause();
        }
    });
    connectReadAhead();
    startOn(outputThread_, output_, "playback", QThread::TimeCriticalPriority);
    startOn(readingThread_, readAhead_, "read-ahead", QThread::HighPriority);
    post(output_, &AudioOutput::watchDevices);
}

Player::~Player()
{
    // Reading follows the mixer's playhead, so it ends first.
    for (QThread* const thread : {&readingThread_, &outputThread_}) {
        thread->requestInterruption();
        thread->quit();
        thread->wait();
    }
}

void Player::setTrack(const Track& track)
{
    if (track != track_) {
        track_ = track;
        post(readAhead_, &ReadAhead::setTrack, track);
    }
}

void Player::setLoop(FrameRange loop)
{
    post(readAhead_, &ReadAhead::setLoop, loop);
}

void Player::setDevice(const QByteArray& id)
{
    post(output_, &AudioOutput::setDevice, id);
}

void Player::playFrom(Frames position)
{
    post(readAhead_, &ReadAhead::playFrom, position, ++run_);
    setPlaying(true);
}

void Player::pause()
{
    post(readAhead_, &ReadAhead::pause);
    setPlaying(false);
}

void Player::expectChanges()
{
    post(output_, &AudioOutput::expectChanges);
}

void Player::connectReadAhead()
{
    Mixer& mixer = output_->mixer();
    connect(readAhead_, &ReadAhead::trackIsReady, output_,
            [&mixer](const std::shared_ptr<BufferedTrack>& track) { mixer.setTrack(track); });
    connect(readAhead_, &ReadAhead::loopIsReady, output_, [&mixer](FrameRange loop) { mixer.setLoop(loop); });
    connect(readAhead_, &ReadAhead::paused, output_, [&mixer] { mixer.pause(); });
    connect(readAhead_, &ReadAhead::startIsReady, output_, &AudioOutput::playFrom);
    connect(readAhead_, &ReadAhead::failed, output_, &AudioOutput::stopAtUnreadableTrack);
}

void Player::setPlaying(bool playing)
{
    if (std::exchange(playing_, playing) != playing) {
        emit playingChanged();
    }
}

} // namespace sordino
