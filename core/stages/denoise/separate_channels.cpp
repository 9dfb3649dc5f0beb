#include "core/stages/denoise/separate_channels.h"

#include "core/noise/noise_profile.h"
#include "core/reference/reference.h"

#include <deque>

namespace sordino {
namespace {

class SeparateChannels final : public Processor {
public:
    SeparateChannels(MethodProcessorMaker make, const MethodContext& context,
                     std::vector<ChannelGroup> groups)
        : groups_(std::move(groups))
    {
        for (const ChannelGroup& group : groups_) {
            const NoiseTrack& noise =
                noises_.emplace_back(context.noise.forChannels(group, context.channels));
            const Reference* const reference =
                context.reference != nullptr
                    ? &references_.emplace_back(context.reference->forChannel(group.front()))
                    : nullptr;
            processors_.push_back(make({context.sampleRate, static_cast<int>(group.size()), context.settings,
                                        noise, reference, 1, context.step, context.content}));
        }
    }

    Frames margin() const override { return processors_.front()->margin(); }
    bool runsInOrder() const override { return processors_.front()->runsInOrder(); }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        for (std::size_t index = 0; index < groups_.size(); ++index) {
            const ChannelGroup& group = groups_[index];
            const auto channels = static_cast<int>(group.size());
            groupInput_.reset(channels, input.range());
            groupOutput_.reset(channels, output.range());
            for (int member = 0; member < channels; ++member) {
                std::ranges::copy(input.channel(group[member]), groupInput_.channel(member).begin());
            }
            processors_[index]->process(groupInput_, groupOutput_, stop);
            for (int member = 0; member < channels; ++member) {
                std::ranges::copy(groupOutput_.channel(member), output.channel(group[member]).begin());
            }
        }
    }

private:
    std::vector<ChannelGroup> groups_;
    // Deques, because the processors refer to their elements.
    std::deque<NoiseTrack> noises_;
    std::deque<Reference> references_;
    std::vector<std::unique_ptr<Processor>> processors_;
    AudioBuffer groupInput_;
    AudioBuffer groupOutput_;
};

} // namespace

std::unique_ptr<Processor> makeSeparateChannels(MethodProcessorMaker make, const MethodContext& context,
                                                std::vector<ChannelGroup> groups)
{
    return std::make_unique<SeparateChannels>(make, context, std::move(groups));
}

} // namespace sordino
