#include "core/base/system/interruption.h"

#include <pthread.h>

#include <csignal>

namespace sordino {

Interruption::Interruption()
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGUSR1); // wakes the listener at the end
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // A signal that the caller ignores, as nohup does, stays ignored.
        struct sigaction current {};
        if (sigaction(number, nullptr, &current) == 0 && current.sa_handler != SIG_IGN) {
            sigaddset(&signals, number);
        }
    }
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    listener_ = std::thread([this, signals] {
        int received = 0;
        sigwait(&signals, &received);
        received_ = received;
        source_.request_stop();
    });
}

void Interruption::passOn() const
{
    if (const int number = received_; number != 0) {
        sigset_t signals;
        sigemptyset(&signals);
        sigaddset(&signals, number);
        pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
        std::raise(number);
    }
}

Interruption::~Interruption()
{
    pthread_kill(listener_.native_handle(), SIGUSR1);
    listener_.join();
}

} // namespace sordino
