#pragma once

#include "app/gui/playback/mixer.h"
#include "app/gui/playback/player.h"
#include "app/gui/playback/write_ahead.h"

#include <optional>

class QTimer;

namespace sordino {

class SoundDevices;

/// Feeds a sound device from the mixer. It lives on the playback thread, as does all of Qt Multimedia.
class AudioOutput : public QObject {
    Q_OBJECT

public:
    explicit AudioOutput(std::shared_ptr<SoundDevices> devices);
    ~AudioOutput() override;

    Mixer& mixer() { return mixer_; }
    /// Must be called before the members below.
    void watchDevices();
    void setDevice(const QByteArray& id);
    void playFrom(Frames position, int run);
    void expectChanges() { writeAhead_.expectChanges(); }
    void stopAtUnreadableTrack();

signals:
    void advanced(int run, sordino::Frames position, float leftPeak, float rightPeak);
    void ended(int run);
    void devicesChanged(const QList<sordino::OutputDevice>& devices);
    void devicesPolled();
    void troubled(const QString& explanation);

private:
    struct Stream;

    void followDevices();
    void waitForServer();
    void open();
    void close();
    void giveUp(const QString& explanation);
    void feed();
    void mixBlock();
    void reportHeard();

    Mixer mixer_;
    std::shared_ptr<SoundDevices> devices_;
    QByteArray wantedDevice_;
    std::optional<QList<OutputDevice>> announced_;
    std::unique_ptr<Stream> stream_;
    /// After an underrun, Qt 6.4 calls a sink from the sound server's thread even if it has been closed and
    /// deleted. So the last stream is kept until the next is closed, by when the server has answered.
    std::unique_ptr<Stream> closed_;
    QTimer* feeding_;
    int run_ = 0;
    WriteAhead writeAhead_;
};

} // namespace sordino
