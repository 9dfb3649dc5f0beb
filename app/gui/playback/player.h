#pragma once

#include "app/gui/playback/track.h"

#include <QList>
#include <QThread>

namespace sordino {

class AudioInput;
class AudioOutput;
class ReadAhead;

struct OutputDevice {
    QByteArray id;
    QString name;

    bool operator==(const OutputDevice&) const = default;
};

/// Playback as the GUI thread sees it. Every call returns at once: one thread reads ahead, and another feeds
/// the device.
class Player : public QObject {
    Q_OBJECT

public:
    Player();
    ~Player() override;

    /// It lives on the playback thread too, so call it only through that thread's queue.
    AudioInput& input() const { return *input_; }

    bool isPlaying() const { return playing_; }
    void setTrack(const Track& track);
    void setLoop(FrameRange loop);
    /// An empty id follows the system's default.
    void setDevice(const QByteArray& id);
    void playFrom(Frames position);
    void pause();
    /// Buffers less for some seconds: a switch is heard sooner, but a stall is more likely to leave a gap.
    void expectChanges();

signals:
    void playingChanged();
    /// What is coming out of the speakers now, about 30 times a second.
    void advanced(sordino::Frames position, float leftPeak, float rightPeak);
    void devicesChanged(const QList<sordino::OutputDevice>& devices);
    /// Playback has stopped, or has moved to another device.
    void troubled(const QString& explanation);

private:
    void connectReadAhead();
    void setPlaying(bool playing);

    QThread outputThread_;
    QThread readingThread_;
    AudioOutput* output_ = nullptr;
    AudioInput* input_ = nullptr;
    ReadAhead* readAhead_ = nullptr;
    Track track_;
    bool playing_ = false;
    /// Counts starts and seeks, so that reports from before the last one are ignored.
    int run_ = 0;
};

} // namespace sordino
