#include "app/gui/playback/output_devices.h"

#include <QMediaDevices>

#include <pulse/pulseaudio.h>

#include <utility>

namespace sordino {
namespace {

/// The operation goes on, and its callback is called, without a reference to it.
void letRun(pa_operation* operation)
{
    if (operation != nullptr) {
        pa_operation_unref(operation);
    }
}

void closeServer(pa_context* server)
{
    pa_context_disconnect(server);
    pa_context_unref(server);
}

} // namespace

OutputDevices::OutputDevices() : loop_(pa_mainloop_new(), pa_mainloop_free), server_(nullptr, closeServer)
{
    connectToServer();
}

void OutputDevices::connectToServer()
{
    isSubscribed_ = false;
    arriving_.clear();
    if (loop_) {
        server_.reset(pa_context_new(pa_mainloop_get_api(loop_.get()), "Sordino"));
    }
    if (server_ && pa_context_connect(server_.get(), nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) < 0) {
        server_.reset();
    }
}

bool OutputDevices::hasServer() const
{
    return server_ && pa_context_get_state(server_.get()) == PA_CONTEXT_READY;
}

bool OutputDevices::isConnecting() const
{
    return server_ && !hasServer() && PA_CONTEXT_IS_GOOD(pa_context_get_state(server_.get())) != 0;
}

void OutputDevices::poll()
{
    if (!hasServer() && !isConnecting()) {
        connectToServer();
    }
    while (server_ && pa_mainloop_iterate(loop_.get(), 0, nullptr) > 0) {
        if (!hasServer()) {
            sinks_.clear();
        } else if (!std::exchange(isSubscribed_, true)) {
            const auto onEvent = [](pa_context*, pa_subscription_event_type_t, std::uint32_t, void* self) {
                static_cast<OutputDevices*>(self)->askForSinks();
            };
            pa_context_set_subscribe_callback(server_.get(), onEvent, this);
            letRun(pa_context_subscribe(server_.get(), PA_SUBSCRIPTION_MASK_SINK, nullptr, nullptr));
            askForSinks();
        }
    }
}

void OutputDevices::askForSinks()
{
    const auto onSink = [](pa_context*, const pa_sink_info* sink, int /*isLast*/, void* self) {
        auto& devices = *static_cast<OutputDevices*>(self);
        if (sink != nullptr) {
            devices.arriving_.append(sink->name);
        } else {
            devices.sinks_ = std::exchange(devices.arriving_, {});
        }
    };
    letRun(pa_context_get_sink_info_list(server_.get(), onSink, this));
}

QList<QAudioDevice> OutputDevices::all() const
{
    if (!hasServer()) {
        return {};
    }
    const QList<QAudioDevice> listed = QMediaDevices::audioOutputs();
    QList<QAudioDevice> present = listed;
    present.removeIf([this](const QAudioDevice& device) { return !sinks_.contains(device.id()); });
    // If the two have nothing in common, the server has not answered, or Qt plays through something else.
    return present.empty() ? listed : present;
}

QAudioDevice OutputDevices::find(const QByteArray& id) const
{
    const QList<QAudioDevice> devices = all();
    if (devices.empty()) {
        return {};
    }
    for (const QByteArray& wanted : {id, QMediaDevices::defaultAudioOutput().id()}) {
        for (const QAudioDevice& device : devices) {
            if (device.id() == wanted) {
                return device;
            }
        }
    }
    return devices.value(0);
}

} // namespace sordino
