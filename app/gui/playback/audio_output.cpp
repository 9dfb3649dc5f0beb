#include "app/gui/playback/audio_output.h"

#include "app/gui/playback/sound_devices.h"
#include "core/dsp/resampler.h"

#include <QAudioSink>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTimer>

#include <thread>

namespace sordino {
namespace {

using Seconds = WriteAhead::Seconds;

constexpr int kBufferMilliseconds = 100;
constexpr int kFeedMilliseconds = 4;
constexpr int kReportMilliseconds = 30;
/// The device stays open this long after a pause, so that the fade is heard and a restart is quick.
constexpr int kLingerMilliseconds = 500;
constexpr int kStallMilliseconds = 4000;
constexpr std::chrono::milliseconds kPollInterval(500);

QAudioFormat formatAt(int sampleRate)
{
    QAudioFormat format;
    format.setSampleFormat(QAudioFormat::Float);
    format.setChannelConfig(QAudioFormat::ChannelConfigStereo);
    format.setSampleRate(sampleRate);
    return format;
}

/// In the order in which to try them. Devices claim rates that they then refuse, and on Windows Qt does not
/// know a device's own.
QList<int> ratesFor(const QAudioDevice& device, int sourceRate)
{
    const bool isEveryday = sourceRate >= 8000 && sourceRate <= 96'000;
    QList<int> rates;
    for (const int rate : {isEveryday && device.isFormatSupported(formatAt(sourceRate)) ? sourceRate : 0,
                           device.preferredFormat().sampleRate(), 48'000, 44'100}) {
        if (rate > 0 && !rates.contains(rate)) {
            rates.append(rate);
        }
    }
    return rates;
}

} // namespace

struct AudioOutput::Stream {
    /// A block that is on its way to the speakers.
    struct Queued {
        Seconds end;
        int run;
        Frames position;
        bool playing;
        std::array<float, Mixer::kChannels> peaks;
    };

    Stream(const QAudioDevice& device, int sourceRate, int deviceRate)
        : deviceId(device.id()), sourceRate(sourceRate), sink(device, formatAt(deviceRate)),
          mixed(Mixer::kChannels * framesIn(kFeedMilliseconds / 1000.0, sourceRate))
    {
        // A second's room, so that feeding never allocates.
        unwritten.reserve(std::size_t{Mixer::kChannels} * sink.format().sampleRate());
        queue.reserve(1000 / kFeedMilliseconds);
        if (sink.format().sampleRate() != sourceRate) {
            resampler.emplace(sourceRate, sink.format().sampleRate(), Mixer::kChannels);
        }
        sink.setBufferSize(sink.format().bytesForDuration(qint64{kBufferMilliseconds} * 1000));
        // Push mode: in pull mode Qt 6.4 stalls with a buffer this short.
        input = sink.start();
        lastFed = std::chrono::steady_clock::now();
        for (QElapsedTimer* const timer : {&sinceWrite, &sinceReport, &sincePlaying}) {
            timer->start();
        }
    }

    Seconds lengthOf(qint64 bytes) const
    {
        return Seconds(static_cast<double>(bytes) / sink.format().bytesPerFrame() /
                       sink.format().sampleRate());
    }

    /// A sink reports how much it holds only while it is not full. Otherwise the elapsed time is subtracted.
    void passTime(Seconds passed)
    {
        const qint64 room = sink.bytesFree();
        held = std::max(room > 0 ? lengthOf(sink.bufferSize() - room) : held - passed, Seconds());
    }

    /// What is written but not yet heard. The larger of two estimates: Qt's count of played time runs ahead
    /// after a stall, and `held` is too low if the device stands still.
    Seconds ahead() const
    {
        return std::max<Seconds>(held,
                                 lengthOf(writtenBytes) - std::chrono::microseconds(sink.processedUSecs()));
    }

    QByteArray deviceId;
    int sourceRate;
    QAudioSink sink;
    QIODevice* input = nullptr;
    std::optional<Resampler> resampler;
    std::vector<float> mixed;
    std::vector<float> unwritten;
    qint64 writtenBytes = 0;
    Seconds held{};
    std::vector<Queued> queue;
    std::chrono::steady_clock::time_point lastFed;
    QElapsedTimer sinceWrite;
    QElapsedTimer sinceReport;
    QElapsedTimer sincePlaying;
};

AudioOutput::AudioOutput(std::shared_ptr<SoundDevices> devices)
    : devices_(std::move(devices)), feeding_(new QTimer(this))
{
    feeding_->setTimerType(Qt::PreciseTimer);
    feeding_->setInterval(kFeedMilliseconds);
    connect(feeding_, &QTimer::timeout, this, &AudioOutput::feed);
}

AudioOutput::~AudioOutput()
{
    close();
}

void AudioOutput::watchDevices()
{
    // Qt sends no signal when a device goes.
    auto* polling = new QTimer(this);
    const auto poll = [this] {
        followDevices();
        waitForServer();
    };
    connect(polling, &QTimer::timeout, this, poll);
    polling->start(kPollInterval);
    poll();
}

/// Having lost the server, Qt tries once to connect again, by a timer on this thread, and then gives up for
/// good. So no timer may fire until the server is back. Calls from other threads are still answered.
void AudioOutput::waitForServer()
{
    constexpr std::chrono::milliseconds kNap(20);
    for (int naps = 1; !devices_->hasServer() && !thread()->isInterruptionRequested(); ++naps) {
        std::this_thread::sleep_for(kNap);
        if (devices_->isConnecting() || naps % (kPollInterval / kNap) == 0) {
            followDevices();
        }
        if (!devices_->isConnecting()) {
            QCoreApplication::sendPostedEvents();
        }
    }
}

void AudioOutput::setDevice(const QByteArray& id)
{
    wantedDevice_ = id;
    announced_.reset();
    followDevices();
}

void AudioOutput::playFrom(Frames position, int run)
{
    run_ = run;
    mixer_.playFrom(position);
    if (!stream_ || stream_->sourceRate != mixer_.sampleRate()) {
        open();
    }
}

void AudioOutput::stopAtUnreadableTrack()
{
    giveUp(tr("Playback stopped, because the recording could not be read from the cache."));
}

void AudioOutput::followDevices()
{
    devices_->poll();
    emit devicesPolled();
    QList<OutputDevice> devices;
    bool unplugged = stream_ != nullptr;
    for (const QAudioDevice& device : devices_->all(QAudioDevice::Output)) {
        devices.append({device.id(), device.description()});
        unplugged = unplugged && device.id() != stream_->deviceId;
    }
    if (std::exchange(announced_, devices) != devices) {
        emit devicesChanged(devices);
    }

    // A QAudioSink does not follow the default device by itself.
    const QAudioDevice device = devices_->find(QAudioDevice::Output, wantedDevice_);
    if (!stream_ || stream_->deviceId == device.id()) {
        return;
    }
    if (!mixer_.isPlaying()) {
        return close();
    }
    if (unplugged && !device.isNull()) {
        emit troubled(
            tr("The output device is gone. Playback goes on through %1.").arg(device.description()));
    }
    open();
}

void AudioOutput::open()
{
    close();
    const QAudioDevice device = devices_->find(QAudioDevice::Output, wantedDevice_);
    if (device.isNull()) {
        return giveUp(
            tr("There is no sound device to play through. Check that one is connected and, on Linux, that "
               "PulseAudio or PipeWire is running. Denoise and Export still work."));
    }
    for (const int rate : ratesFor(device, mixer_.sampleRate())) {
        stream_ = std::make_unique<Stream>(device, mixer_.sampleRate(), rate);
        if (stream_->input != nullptr) {
            return feeding_->start();
        }
        close();
    }
    giveUp(tr("%1 cannot be opened. Choose another under Play, Output device.").arg(device.description()));
}

void AudioOutput::close()
{
    feeding_->stop();
    if (stream_) {
        stream_->sink.reset();
        closed_ = std::move(stream_);
    }
}

void AudioOutput::giveUp(const QString& explanation)
{
    mixer_.pause();
    emit ended(run_);
    emit troubled(explanation);
    close();
}

void AudioOutput::feed()
{
    Stream& stream = *stream_;
    const auto now = std::chrono::steady_clock::now();
    const Seconds wait = now - std::exchange(stream.lastFed, now);
    writeAhead_.notice(wait);
    stream.passTime(wait);
    if (mixer_.isPlaying()) {
        stream.sincePlaying.restart();
    }
    if (stream.sincePlaying.hasExpired(kLingerMilliseconds)) {
        emit ended(run_);
        return close();
    }
    if (stream.sink.state() == QAudio::StoppedState || stream.sinceWrite.hasExpired(kStallMilliseconds)) {
        return giveUp(tr("The output device stopped taking sound. Check it, or choose another under Play, "
                         "Output device."));
    }
    // A sound server accepts more than bytesFree(). A larger buffer would need a new stream, and so a gap.
    while (stream.sink.bytesFree() > 0 || stream.ahead() < writeAhead_.wanted()) {
        // The first write starts the device, which would run dry at once on a single block.
        const qint64 least = stream.writtenBytes == 0 ? stream.sink.bytesFree() : 0;
        while (std::ssize(std::as_bytes(std::span(stream.unwritten))) <= least) {
            mixBlock();
        }
        const auto bytes = std::as_bytes(std::span(stream.unwritten));
        const qint64 written =
            stream.input->write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
        if (written <= 0) {
            break;
        }
        stream.unwritten.erase(stream.unwritten.begin(),
                               stream.unwritten.begin() + written / qint64{sizeof(float)});
        stream.writtenBytes += written;
        stream.held += stream.lengthOf(written);
        stream.sinceWrite.restart();
    }
    if (stream.sinceReport.hasExpired(kReportMilliseconds)) {
        reportHeard();
    }
}

void AudioOutput::mixBlock()
{
    Stream& stream = *stream_;
    mixer_.fill(stream.mixed);

    std::array<float, Mixer::kChannels> peaks{};
    for (std::size_t index = 0; index < stream.mixed.size(); ++index) {
        float& peak = peaks.at(index % peaks.size());
        peak = std::max(peak, std::abs(stream.mixed[index]));
        stream.mixed[index] = std::clamp(stream.mixed[index], -1.0F, 1.0F);
    }
    if (stream.resampler) {
        stream.resampler->process(stream.mixed, stream.unwritten);
    } else {
        stream.unwritten.insert(stream.unwritten.end(), stream.mixed.begin(), stream.mixed.end());
    }
    const qint64 endByte = stream.writtenBytes + std::ssize(std::as_bytes(std::span(stream.unwritten)));
    stream.queue.push_back({stream.lengthOf(endByte), run_, mixer_.position(), mixer_.isPlaying(), peaks});
}

void AudioOutput::reportHeard()
{
    Stream& stream = *stream_;
    stream.sinceReport.restart();
    const Seconds heard = stream.lengthOf(stream.writtenBytes) - stream.ahead();
    const auto unheard = std::ranges::upper_bound(stream.queue, heard, {}, &Stream::Queued::end);
    if (unheard == stream.queue.begin()) {
        return;
    }
    std::array<float, Mixer::kChannels> peaks{};
    for (const Stream::Queued& block : std::span(stream.queue.begin(), unheard)) {
        peaks = {std::max(peaks[0], block.peaks[0]), std::max(peaks[1], block.peaks[1])};
    }
    const Stream::Queued last = unheard[-1];
    stream.queue.erase(stream.queue.begin(), unheard);
    emit advanced(last.run, last.position, peaks[0], peaks[1]);
    if (!last.playing) {
        emit ended(last.run);
    }
}

} // namespace sordino
