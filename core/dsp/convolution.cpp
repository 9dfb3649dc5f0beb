#include "core/dsp/convolution.h"

#include "core/base/pairwise.h"

#include <functional>

namespace sordino {

Convolver::Convolver(const AudioBuffer& response, int channels)
    : tailLength_(response.frames() - 1),
      fft_(fastSizeAtLeast(std::max(2 * static_cast<int>(response.frames()), 1 << 15))),
      tails_(channels, std::vector<float>(tailLength_))
{
    for (int channel = 0; channel < response.channels(); ++channel) {
        std::vector<float> padded(fft_.size());
        std::ranges::transform(response.channel(channel), padded.begin(),
                               [&](float sample) { return sample / static_cast<float>(fft_.size()); });
        fft_.forward(padded, responses_.emplace_back(fft_.bins()));
    }
}

void Convolver::process(AudioBuffer& buffer)
{
    assert(buffer.frames() <= stretchLength());
    std::vector<Complex> spectrum(fft_.bins());
    for (int channel = 0; channel < buffer.channels(); ++channel) {
        const auto samples = buffer.channel(channel);
        std::vector<float> sum(fft_.size());
        std::ranges::copy(samples, sum.begin());
        fft_.forward(sum, spectrum);
        std::ranges::transform(spectrum, responses_[channel % responses_.size()], spectrum.begin(),
                               std::multiplies());
        fft_.inverse(spectrum, sum);

        std::vector<float>& tail = tails_[channel];
        transformPairwise(tail, sum, sum.begin(), std::plus());
        std::copy_n(sum.begin(), samples.size(), samples.begin());
        std::copy_n(sum.begin() + buffer.frames(), tail.size(), tail.begin());
    }
}

} // namespace sordino
