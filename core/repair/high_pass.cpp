#include "core/repair/high_pass.h"

#include <numbers>

namespace sordino {

HighPass::HighPass(double cutOffHz, int sampleRate)
{
    Parameter allowed = kHighPass;
    allowed.maximum = std::min(allowed.maximum, 0.45 * sampleRate);
    allowed.check(cutOffHz);

    const double omega = 2 * std::numbers::pi * cutOffHz / sampleRate;
    const double alpha = std::sin(omega) / std::numbers::sqrt2;
    b0_ = (1 + std::cos(omega)) / 2 / (1 + alpha);
    a1_ = -2 * std::cos(omega) / (1 + alpha);
    a2_ = (1 - alpha) / (1 + alpha);
    // The poles have the radius sqrt(a2).
    settlingFrames_ = std::llround(2 * std::log(1e-8) / std::log(a2_)) + 2;
}

void HighPass::process(AudioBuffer& buffer)
{
    if (histories_.empty()) {
        for (int channel = 0; channel < buffer.channels(); ++channel) {
            // As if the first sample had always been there, so that a DC offset makes no thump.
            const double first = buffer.range().empty() ? 0 : buffer.channel(channel).front();
            histories_.push_back({first, first});
        }
    }
    for (int channel = 0; channel < buffer.channels(); ++channel) {
        History past = histories_[channel];
        for (float& sample : buffer.channel(channel)) {
            const double y = b0_ * (sample - 2 * past.x1 + past.x2) - a2_ * past.y2 - a1_ * past.y1;
            past = {sample, past.x1, y, past.y1};
            sample = static_cast<float>(y);
        }
        histories_[channel] = past;
    }
}

} // namespace sordino
