#include "core/audio/routing.h"

#include "core/audio/block.h"

namespace sordino {
namespace {

struct Routing {
    struct Tap {
        std::size_t source;
        Send send;
    };

    std::vector<Audio> sources;
    std::vector<std::vector<Tap>> outputs = {};
};

class RoutedBlock final : public Block {
public:
    RoutedBlock(std::shared_ptr<const Routing> routing, FrameRange range)
        : Block(static_cast<int>(routing->outputs.size()), range.length()), routing_(std::move(routing)),
          start_(range.start)
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        sum(channel, offset, samples);
    }
    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        sum(channel, offset, samples);
    }

private:
    template <typename Sample>
    void sum(int channel, Frames offset, std::span<Sample> samples) const
    {
        const std::vector<Routing::Tap>& taps = routing_->outputs[channel];
        std::ranges::fill(samples, 0);
        if (taps.size() == 1 && taps.front().send.gain == 1) {
            return routing_->sources[taps.front().source].readChannel(taps.front().send.channel,
                                                                      start_ + offset, samples);
        }
        std::vector<Sample> input;
        for (const auto& [source, send] : taps) {
            input.assign(samples.size(), 0);
            routing_->sources[source].readChannel(send.channel, start_ + offset, std::span(input));
            std::transform(input.begin(), input.end(), samples.begin(), samples.begin(),
                           [gain = send.gain](Sample sample, Sample total) { return total + gain * sample; });
        }
    }

    std::shared_ptr<const Routing> routing_;
    Frames start_;
};

Audio routed(Routing routing)
{
    // Block::peaks() reads a whole block into memory.
    constexpr Frames kBlockLength = 128 * Block::kFramesPerPeak;
    const Frames frames = std::ranges::max(routing.sources, {}, &Audio::frames).frames();
    Audio result(routing.sources.front().sampleRate(), static_cast<int>(routing.outputs.size()));
    const auto shared = std::make_shared<const Routing>(std::move(routing));
    for (Frames start = 0; start < frames; start += kBlockLength) {
        result.append(
            std::make_shared<RoutedBlock>(shared, FrameRange{start, std::min(start + kBlockLength, frames)}));
    }
    return result;
}

} // namespace

Audio mixed(const Audio& audio, const std::vector<std::vector<Send>>& outputs)
{
    Routing routing{{audio}};
    for (const std::vector<Send>& sends : outputs) {
        std::ranges::transform(sends, std::back_inserter(routing.outputs.emplace_back()), [](Send send) {
            return Routing::Tap{0, send};
        });
    }
    return routed(std::move(routing));
}

Audio channelsOf(const Audio& audio, const ChannelGroup& channels)
{
    std::vector<std::vector<Send>> outputs;
    std::ranges::transform(channels, std::back_inserter(outputs),
                           [](int channel) { return std::vector{Send{channel}}; });
    return mixed(audio, outputs);
}

Audio stacked(const std::vector<Audio>& parts)
{
    Routing routing{parts};
    for (std::size_t part = 0; part < parts.size(); ++part) {
        for (int channel = 0; channel < parts[part].channels(); ++channel) {
            routing.outputs.push_back({{part, {channel}}});
        }
    }
    return routed(std::move(routing));
}

Audio withChannelsReplaced(const Audio& audio, const ChannelGroup& channels, const Audio& part)
{
    Routing routing{{audio, part}};
    for (int channel = 0; channel < audio.channels(); ++channel) {
        routing.outputs.push_back({{0, {channel}}});
    }
    for (int member = 0; const int channel : channels) {
        routing.outputs[channel] = {{1, {member++}}};
    }
    return routed(std::move(routing));
}

} // namespace sordino
