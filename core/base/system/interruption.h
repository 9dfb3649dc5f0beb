#pragma once

#include <atomic>
#include <stop_token>
#include <thread>

namespace sordino {

/// Turns Ctrl+C, a hang-up or a termination into a stop request, so that work ends tidily and leaves no
/// partial file. Make it before any other thread starts.
class Interruption {
public:
    Interruption();
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

    std::stop_token token() const { return source_.get_token(); }

    /// If a signal came, ends the process by it. Only then does a shell stop the loop or script that runs us.
    void passOn() const;

private:
    std::stop_source source_;
    std::atomic<int> received_ = 0;
    std::thread listener_;
};

} // namespace sordino
