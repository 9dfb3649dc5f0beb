#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>

namespace sordino {

/// How far ahead of what is heard a device is to be fed. Little makes an A/B switch feel immediate, but runs
/// dry when the machine stalls. A busy machine has many short stalls before a long one, so this follows
/// those.
class WriteAhead {
public:
    using Seconds = std::chrono::duration<double>;

    static constexpr Seconds kMost{0.3};

    /// To be called at every feeding, with the time since the last.
    void notice(Seconds wait)
    {
        const Seconds faded = longestWait_ * std::exp2(-wait / kHalfLife);
        // The limit lets a very long halt be forgotten as soon as any other.
        longestWait_ = std::min(std::max(faded, wait), 2 * kMost / kWaitsAhead);
        comparingFor_ -= wait;
    }

    /// Someone who has just changed what is heard is likely to do so again, and would notice the delay.
    void expectChanges() { comparingFor_ = kComparing; }

    /// On a calm machine it is less than a device asks for anyway.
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
