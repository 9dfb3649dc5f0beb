#include "core/measure/block_powers.h"

#include "core/audio/stretches.h"
#include "core/dsp/dot_product.h"

#include <numeric>

namespace sordino {

std::vector<float> blockPowers(const Audio& audio, FrameRange range, Frames length, const Job& job,
                               Emphasis emphasis)
{
    std::vector<float> powers;
    AudioBuffer samples;
    forEachStretch(range, length * ceilDivide(kUsualStretch, length), job, [&](FrameRange stretch) {
        audio.read({stretch.start - 1, stretch.end}, samples);
        for (int channel = 0; channel < samples.channels() && emphasis == Emphasis::Treble; ++channel) {
            const std::span<float> all = samples.channel(channel);
            std::adjacent_difference(all.begin(), all.end(), all.begin());
        }
        forEachStretch(stretch, length, {}, [&](FrameRange block) {
            double energy = 0;
            for (int channel = 0; channel < samples.channels(); ++channel) {
                energy += dotProduct<double, float>(samples.channel(channel, block),
                                                    samples.channel(channel, block));
            }
            powers.push_back(
                static_cast<float>(energy / static_cast<double>(block.length() * samples.channels())));
        });
    });
    return powers;
}

} // namespace sordino
