#pragma once

#include <QAudioDevice>
#include <QList>

#include <memory>

struct pa_context;
struct pa_mainloop;

namespace sordino {

/// The devices that sound can be played through. Qt 6.8 goes on listing one that was unplugged, so its list
/// is checked against the sound server's own.
class OutputDevices {
public:
    OutputDevices();

    /// Takes the server's news, or calls it again if it has gone. It does not wait, so a change shows within
    /// a few calls.
    void poll();

    /// Qt connects to the server when it is first asked for devices, and never again if that fails. So while
    /// there is no server, the members below give no device and leave Qt alone.
    bool hasServer() const;
    bool isConnecting() const;

    QList<QAudioDevice> all() const;

    /// The default device if there is none with this id, and a null one if there is none at all.
    QAudioDevice find(const QByteArray& id) const;

private:
    void connectToServer();
    void askForSinks();

    /// The names in the server's last whole answer, and in the one that is coming in.
    QList<QByteArray> sinks_;
    QList<QByteArray> arriving_;
    std::unique_ptr<pa_mainloop, void (*)(pa_mainloop*)> loop_;
    std::unique_ptr<pa_context, void (*)(pa_context*)> server_;
    bool isSubscribed_ = false;
};

} // namespace sordino
