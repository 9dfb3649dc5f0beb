#pragma once

#include "core/base/message.h"
#include "widgets/panels/record_bar.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <memory>

namespace sordino {

class Journal;
class SoundDevices;

/// Takes sound from a device, and has another thread write it to disk, so that a slow disk loses nothing. It
/// lives on the playback thread, as does all of Qt Multimedia.
class AudioInput : public QObject {
    Q_OBJECT

public:
    AudioInput(std::shared_ptr<SoundDevices> devices, QObject* parent);
    ~AudioInput() override;

    /// Opens a device, and reports its level. An empty id is the system's default.
    void listen(const QByteArray& id, int channels);
    void stopListening();
    /// takeEnded() follows once, whatever happens.
    void startTake(const std::shared_ptr<Journal>& journal, const QString& name);
    void endTake();
    void followDevices();

signals:
    void takeStarted();
    void devicesChanged(const QList<sordino::RecordBar::Input>& inputs);
    /// With more than two channels, the even ones count as the right.
    void metered(float leftPeak, float rightPeak, double secondsRecorded);
    /// All of it is on disk. `trouble` says why it ended early, or is empty.
    void takeEnded(const QString& trouble);

private:
    struct Stream;
    struct Take;

    void open();
    void drain();
    void finishTake(const QString& trouble);
    /// Runs `work` on the writing thread. Its Error ends the take.
    void onDisk(const std::function<void(Take&)>& work);

    std::shared_ptr<SoundDevices> devices_;
    QList<QByteArray> announced_;
    /// The wanted device and number of channels. That is 0 while nobody listens.
    std::pair<QByteArray, int> wanted_;
    std::unique_ptr<Stream> stream_;
    std::shared_ptr<Take> take_;
    QThreadPool writing_;
};

} // namespace sordino
