#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>

namespace sordino {

/// How much audio to queue ahead of what is heard. A short queue makes an A/B switch feel immediate, but
/// underruns when the machine stalls. A busy machine has many short stalls before a long one, so the length
/// follows the longest recent stall.
class WriteAhead {
public:
    using Seconds = std::chrono::duration<double>;

    static constexpr Seconds kMost{0.3};

    /// To be called at every feeding, with the time since the last.
    void notice(Seconds wait)
    {
        const Seconds faded = longestWait_ * std::exp2(-wait / kHalfLife);
        // Capped, so that one very long stall does not keep the queue long for longer than others do.
        longestWait_ = std::min(std::max(faded, wait), 2 * kMost / kWaitsAhead);
        comparingFor_ -= wait;
    }

    /// Someone who has just changed what is heard is likely to do so again, and would notice the delay.
    void expectChanges() { comparingFor_ = kComparing; }

    /// The queue's length. Without stalls it is less than the device's own buffer, and has no effect.
    Seconds wanted() const
    {
        return std::min((comparingFor_ > Seconds() ? kWaitsAheadInComparing : kWaitsAhead) * longestWait_,
                        kMost);
    }

private:
    /// The longest stall can be several times those before it, and the sound server keeps a part for itself.
    static constexpr int kWaitsAhead = 8;
    static constexpr int kWaitsAheadInComparing = 2;
    static constexpr Seconds kHalfLife{10};
    static constexpr Seconds kComparing{10};

    Seconds longestWait_{};
    Seconds comparingFor_{};
};

} // namespace sordino
