#include "core/render/separate_channels.h"

#include "core/noise/noise_profile.h"
#include "core/reference/reference.h"

#include <deque>

namespace sordino {
namespace {

class SeparateChannels final : public Processor {
public:
    explicit SeparateChannels(const MethodContext& context)
    {
        for (int channel = 0; channel < context.channels; ++channel) {
            const NoiseTrack& noise =
                noises_.emplace_back(context.noise.forChannel(channel, context.channels));
            const Reference* const reference =
                context.reference != nullptr
                    ? &references_.emplace_back(context.reference->forChannel(channel))
                    : nullptr;
            processors_.push_back(context.settings.method().makeProcessor(
                {context.sampleRate, 1, context.settings, noise, reference}));
        }
    }

    Frames margin() const override { return processors_.front()->margin(); }
    bool runsInOrder() const override { return processors_.front()->runsInOrder(); }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        for (int channel = 0; channel < input.channels(); ++channel) {
            monoInput_.reset(1, input.range());
            monoOutput_.reset(1, output.range());
            std::ranges::copy(input.channel(channel), monoInput_.channel(0).begin());
            processors_[channel]->process(monoInput_, monoOutput_, stop);
            std::ranges::copy(monoOutput_.channel(0), output.channel(channel).begin());
        }
    }

private:
    // Deques, because the processors refer to their elements.
    std::deque<NoiseTrack> noises_;
    std::deque<Reference> references_;
    std::vector<std::unique_ptr<Processor>> processors_;
    AudioBuffer monoInput_;
    AudioBuffer monoOutput_;
};

} // namespace

std::unique_ptr<Processor> makeSeparateChannels(const MethodContext& context)
{
    return std::make_unique<SeparateChannels>(context);
}

} // namespace sordino
