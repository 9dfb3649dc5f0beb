#include "app/gui/playback/audio_input.h"

#include "app/gui/models/feedback.h"
#include "app/gui/playback/sound_devices.h"
#include "core/document/journal.h"
#include "core/io/take_writer.h"

#include <QAudioSource>
#include <QTimer>
#include <cstring>

namespace sordino {
namespace {

QAudioFormat recordingFormatFor(const QAudioDevice& device, int channels)
{
    QAudioFormat format;
    format.setSampleFormat(QAudioFormat::Float);
    format.setChannelConfig(QAudioFormat::defaultChannelConfigForChannelCount(channels));
    format.setChannelCount(channels);
    format.setSampleRate(device.preferredFormat().sampleRate() > 0 ? device.preferredFormat().sampleRate()
                                                                   : 48'000);
    return format;
}

} // namespace

struct AudioInput::Stream {
    Stream(const QAudioDevice& device, int channels)
        : deviceId(device.id()), source(device, recordingFormatFor(device, channels))
    {
        input = source.start();
        sinceSound.start();
    }

    QByteArray deviceId;
    QAudioSource source;
    QIODevice* input = nullptr;
    /// Less than a frame, between two reads.
    QByteArray unread;
    QElapsedTimer sinceSound;
    QTimer draining;
};

struct AudioInput::Take {
    std::shared_ptr<Journal> journal;
    Frames frames = 0;
    /// Only the writing thread uses these two.
    std::optional<TakeWriter> writer = std::nullopt;
    QString failure = {};
};

AudioInput::AudioInput(std::shared_ptr<SoundDevices> devices, QObject* parent)
    : QObject(parent), devices_(std::move(devices)), writing_(this)
{
    writing_.setMaxThreadCount(1);
}

AudioInput::~AudioInput()
{
    writing_.waitForDone();
}

void AudioInput::listen(const QByteArray& id, int channels)
{
    wanted_ = {id, channels};
    announced_ = {QByteArray()};
    stream_.reset();
    followDevices();
}

void AudioInput::stopListening()
{
    endTake();
    wanted_ = {};
    stream_.reset();
}

void AudioInput::startTake(const std::shared_ptr<Journal>& journal, const QString& name)
{
    if (!stream_) {
        return emit takeEnded(tr(
            "There is no input to record from. Check that one is connected, and that programs may use it."));
    }
    drain();
    emit takeStarted();
    take_ = std::make_shared<Take>(Take{journal});
    onDisk([name, format = stream_->source.format()](Take& take) {
        take.writer.emplace(take.journal->keepTake(name.toStdString()), format.sampleRate(),
                            format.channelCount());
    });
}

void AudioInput::endTake()
{
    if (take_) {
        drain();
        finishTake({});
    }
}

void AudioInput::followDevices()
{
    constexpr int kSilentMilliseconds = 4000;
    if (wanted_.second == 0) {
        return;
    }
    QList<RecordBar::Input> inputs;
    QList<QByteArray> ids;
    for (const QAudioDevice& device : devices_->all(QAudioDevice::Input)) {
        inputs.append({device.id(), device.description(), device.preferredFormat().channelCount()});
        ids.append(device.id());
    }
    if (std::exchange(announced_, ids) != ids) {
        emit devicesChanged(inputs);
    }
    if (stream_ && devices_->hasServer()) {
        drain();
    }
    // A sound server would go on with another input, unasked.
    if (stream_ &&
        (!ids.contains(stream_->deviceId) || stream_->sinceSound.hasExpired(kSilentMilliseconds))) {
        finishTake(tr("The input is gone, so the take has ended."));
        stream_.reset();
    }
    if (!take_) {
        open();
    }
}

void AudioInput::open()
{
    constexpr int kDrainMilliseconds = 30;
    const QAudioDevice device = devices_->find(QAudioDevice::Input, wanted_.first);
    if (device.isNull() || (stream_ && stream_->deviceId == device.id())) {
        return;
    }
    stream_ = std::make_unique<Stream>(device, wanted_.second);
    if (stream_->input == nullptr) {
        return stream_.reset();
    }
    connect(&stream_->draining, &QTimer::timeout, this, &AudioInput::drain);
    stream_->draining.start(kDrainMilliseconds);
}

void AudioInput::drain()
{
    constexpr qint64 kStepBytes = 1 << 16;
    Stream& stream = *stream_;
    // A source that has stopped has deleted its `input`.
    for (QByteArray more; stream.source.state() != QAudio::StoppedState &&
                          !(more = stream.input->read(kStepBytes)).isEmpty();) {
        stream.unread += more;
    }
    const QAudioFormat format = stream.source.format();
    const int channels = format.channelCount();
    const Frames frames = stream.unread.size() / format.bytesPerFrame();
    if (frames == 0) {
        return;
    }
    stream.sinceSound.restart();
    std::vector<float> samples(frames * channels);
    std::memcpy(samples.data(), stream.unread.constData(), samples.size() * sizeof(float));
    stream.unread.remove(0, frames * format.bytesPerFrame());

    std::array<float, 2> peaks{};
    for (std::size_t index = 0; index < samples.size(); ++index) {
        float& peak = peaks.at(index % channels % 2);
        peak = std::max(peak, std::abs(samples[index]));
    }
    if (take_) {
        take_->frames += frames;
        onDisk([samples = std::move(samples)](Take& take) { take.writer->append(samples); });
    }
    emit metered(peaks[0], peaks.at(channels > 1 ? 1 : 0),
                 take_ ? secondsIn(take_->frames, format.sampleRate()) : 0);
}

void AudioInput::finishTake(const QString& trouble)
{
    if (const auto take = std::exchange(take_, nullptr)) {
        writing_.start([this, take, trouble] {
            take->writer.reset();
            emit takeEnded(take->failure.isEmpty() ? trouble : take->failure);
        });
    }
}

void AudioInput::onDisk(const std::function<void(Take&)>& work)
{
    writing_.start([this, work, take = take_] {
        try {
            if (take->failure.isEmpty()) {
                work(*take);
            }
        } catch (const Error& error) {
            take->failure = tr("The take has ended early.") + ' ' + Feedback::words({error.message()});
            QMetaObject::invokeMethod(this, [this, take] {
                if (take == take_) {
                    finishTake({});
                }
            });
        }
    });
}

} // namespace sordino
