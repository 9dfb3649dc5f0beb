#include "app/gui/playback/sound_server.h"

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

class SoundServerWatch::Connection {
public:
    News poll()
    {
        if (state() == News::State::Away) {
            connect();
        }
        while (server_ && pa_mainloop_iterate(loop_.get(), 0, nullptr) > 0) {
            if (state() == News::State::There && !std::exchange(isSubscribed_, true)) {
                subscribe();
            }
        }
        news_.state = state();
        return news_;
    }

private:
    News::State state() const
    {
        const pa_context_state_t own = server_ ? pa_context_get_state(server_.get()) : PA_CONTEXT_FAILED;
        return own == PA_CONTEXT_READY        ? News::State::There
               : PA_CONTEXT_IS_GOOD(own) != 0 ? News::State::Connecting
                                              : News::State::Away;
    }

    void connect()
    {
        isSubscribed_ = false;
        news_ = {};
        arriving_.clear();
        if (loop_) {
            server_.reset(pa_context_new(pa_mainloop_get_api(loop_.get()), "Sordino"));
        }
        if (server_ && pa_context_connect(server_.get(), nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) < 0) {
            server_.reset();
        }
    }

    void subscribe()
    {
        const auto onEvent = [](pa_context*, pa_subscription_event_type_t, std::uint32_t, void* self) {
            static_cast<Connection*>(self)->ask();
        };
        pa_context_set_subscribe_callback(server_.get(), onEvent, this);
        // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): it is a set of flags
        const auto events = static_cast<pa_subscription_mask_t>(
            PA_SUBSCRIPTION_MASK_SINK | PA_SUBSCRIPTION_MASK_SOURCE | PA_SUBSCRIPTION_MASK_SERVER);
        letRun(pa_context_subscribe(server_.get(), events, nullptr, nullptr));
        ask();
    }

    /// The answers come in the order of the questions.
    void ask()
    {
        const auto onDevice = [](pa_context*, const auto* device, int /*isLast*/, void* self) {
            if (device != nullptr) {
                static_cast<Connection*>(self)->arriving_.append(device->name);
            }
        };
        const auto onServer = [](pa_context*, const pa_server_info* server, void* self) {
            auto& own = *static_cast<Connection*>(self);
            own.news_.devices = std::exchange(own.arriving_, {});
            own.news_.defaultInput = server != nullptr ? server->default_source_name : "";
        };
        letRun(pa_context_get_sink_info_list(server_.get(), onDevice, this));
        letRun(pa_context_get_source_info_list(server_.get(), onDevice, this));
        letRun(pa_context_get_server_info(server_.get(), onServer, this));
    }

    News news_;
    QList<QByteArray> arriving_;
    std::unique_ptr<pa_mainloop, void (*)(pa_mainloop*)> loop_{pa_mainloop_new(), pa_mainloop_free};
    std::unique_ptr<pa_context, void (*)(pa_context*)> server_{nullptr, closeServer};
    bool isSubscribed_ = false;
};

SoundServerWatch::SoundServerWatch() : connection_(std::make_unique<Connection>()) {}
SoundServerWatch::~SoundServerWatch() = default;

SoundServerWatch::News SoundServerWatch::poll()
{
    return connection_->poll();
}

} // namespace sordino
