#include "app/gui/playback/player.h"

#include "app/gui/playback/audio_output.h"

namespace sordino {

Player::Player() : output_(new AudioOutput)
{
    output_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, output_, &QObject::deleteLater);
    connect(output_, &AudioOutput::devicesChanged, this, &Player::devicesChanged);
    connect(output_, &AudioOutput::troubled, this, &Player::troubled);
    connect(output_, &AudioOutput::advanced, this, [this](int run, Frames position, float left, float right) {
        if (run == run_ && playing_) {
            emit advanced(position, left, right);
        }
    });
    connect(output_, &AudioOutput::ended, this, [this](int run) { setPlaying(playing_ && run != run_); });
    thread_.setObjectName("playback");
    thread_.start(QThread::TimeCriticalPriority);
    onOutput(&AudioOutput::watchDevices);
}

Player::~Player()
{
    thread_.quit();
    thread_.wait();
}

void Player::setTrack(const Track& track)
{
    if (track != track_) {
        track_ = track;
        onOutput([track](AudioOutput& output) { output.mixer().setTrack(track); });
    }
}

void Player::setLoop(FrameRange loop)
{
    onOutput([loop](AudioOutput& output) { output.mixer().setLoop(loop); });
}

void Player::setDevice(const QByteArray& id)
{
    onOutput([id](AudioOutput& output) { output.setDevice(id); });
}

void Player::playFrom(Frames position)
{
    onOutput([position, run = ++run_](AudioOutput& output) { output.playFrom(position, run); });
    setPlaying(true);
}

void Player::pause()
{
    onOutput([](AudioOutput& output) { output.mixer().pause(); });
    setPlaying(false);
}

void Player::onOutput(std::function<void(AudioOutput&)> call)
{
    QMetaObject::invokeMethod(output_, [output = output_, call = std::move(call)] { call(*output); });
}

void Player::setPlaying(bool playing)
{
    if (std::exchange(playing_, playing) != playing) {
        emit playingChanged();
    }
}

} // namespace sordino
