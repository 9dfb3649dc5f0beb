#pragma once

#include <QByteArray>
#include <QList>
#include <memory>

namespace sordino {

/// What the system's sound server says of itself. Where Qt needs none, one stands in that is always there and
/// says nothing.
class SoundServerWatch {
public:
    SoundServerWatch();
    ~SoundServerWatch();
    SoundServerWatch(const SoundServerWatch&) = delete;
    SoundServerWatch& operator=(const SoundServerWatch&) = delete;

    struct News {
        enum class State { Away, Connecting, There };

        State state = State::There;
        /// The ids of its inputs and outputs.
        QList<QByteArray> devices = {};
        QByteArray defaultInput = {};
    };

    /// Calls the server again if it has gone. It does not wait, so a change shows within a few calls.
    News poll();

private:
    class Connection;
    std::unique_ptr<Connection> connection_;
};

} // namespace sordino
