#include "app/gui/playback/sound_devices.h"

#include <QMediaDevices>

namespace sordino {

QList<QAudioDevice> SoundDevices::all(QAudioDevice::Mode mode) const
{
    if (!hasServer()) {
        return {};
    }
    const auto isPresent = [this](const QAudioDevice& device) { return news_.devices.contains(device.id()); };
    const QList<QAudioDevice> outputs = QMediaDevices::audioOutputs();
    QList<QAudioDevice> devices = mode == QAudioDevice::Input ? QMediaDevices::audioInputs() : outputs;
    // If the two have nothing in common, the server has not answered, or Qt plays through something else.
    if (std::any_of(outputs.begin(), outputs.end(), isPresent)) {
        devices.removeIf(std::not_fn(isPresent));
    }
    return devices;
}

QAudioDevice SoundDevices::find(QAudioDevice::Mode mode, const QByteArray& id) const
{
    const QList<QAudioDevice> devices = all(mode);
    if (devices.empty()) {
        return {};
    }
    const QAudioDevice usual = mode == QAudioDevice::Input ? QMediaDevices::defaultAudioInput()
                                                           : QMediaDevices::defaultAudioOutput();
    for (const QByteArray& wanted : {id, news_.defaultInput, usual.id()}) {
        for (const QAudioDevice& device : devices) {
            if (device.id() == wanted) {
                return device;
            }
        }
    }
    return devices.front();
}

} // namespace sordino
