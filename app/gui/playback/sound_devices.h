#pragma once

#include "app/gui/playback/sound_server.h"

#include <QAudioDevice>

namespace sordino {

/// The devices that sound can be played through or recorded from. Qt goes on listing one that was unplugged,
/// and mistakes the default input, so its lists are checked against the sound server's own.
class SoundDevices {
public:
    void poll() { news_ = server_.poll(); }

    /// Qt connects to the server when it is first asked for devices, and never again if that fails. So while
    /// there is no server, the members below give no device and leave Qt alone.
    bool hasServer() const { return news_.state == State::There; }
    bool isConnecting() const { return news_.state == State::Connecting; }

    QList<QAudioDevice> all(QAudioDevice::Mode mode) const;

    /// The default device if there is none with this id, and a null one if there is none at all.
    QAudioDevice find(QAudioDevice::Mode mode, const QByteArray& id) const;

private:
    using State = SoundServerWatch::News::State;

    SoundServerWatch server_;
    SoundServerWatch::News news_{State::Away};
};

} // namespace sordino
