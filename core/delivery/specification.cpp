#include "core/delivery/specification.h"

namespace sordino {
namespace {

Requirement exactly(const Figure& of, double value)
{
    return {&of, value, value};
}

Requirement atMost(const Figure& of, double value)
{
    return {&of, std::nullopt, value};
}

Requirement oneOf(const Figure& of, std::vector<std::string_view> choices)
{
    return {&of, std::nullopt, std::nullopt, std::move(choices)};
}

/// Apple Podcasts' audio requirements.
Specification podcastSpecification(int channels)
{
    const bool isMono = channels == 1;
    return {{{&figure::kLoudness, -17, -15},
             atMost(figure::kTruePeak, -1),
             oneOf(figure::kCodec, {"mp3", "aac"}),
             {&figure::kBitRate, isMono ? 32 : 64},
             {&figure::kSampleRate, 44'100, 48'000},
             atMost(figure::kChannels, 2)},
            {.sampleRate = 44'100,
             .channels = std::min(channels, 2),
             .bitRate = BitRate{isMono ? 96 : 160},
             .extension = "mp3"},
            LevelGoal{&figure::kLoudness, -16, -1}};
}

/// YouTube's recommended upload settings. It publishes no loudness, so that and the peak are the highest that
/// AES TD1008 allows on demand.
Specification videoSpecification(int channels)
{
    return {{{&figure::kLoudness, -15, -13},
             atMost(figure::kTruePeak, -1),
             oneOf(figure::kCodec, {"aac", "opus"}),
             exactly(figure::kSampleRate, 48'000)},
            {.sampleRate = 48'000,
             .bitRate = BitRate{channels == 1   ? 128
                                : channels == 2 ? 384
                                                : 512},
             .extension = "mp4"},
            LevelGoal{&figure::kLoudness, -14, -1}};
}

/// ACX's audio submission requirements.
Specification acxSpecification(int channels)
{
    return {{{&figure::kRms, -23, -18},
             atMost(figure::kPeak, -3),
             atMost(figure::kNoiseFloor, -60),
             {&figure::kHead, 1, 5},
             {&figure::kTail, 1, 5},
             atMost(figure::kLength, 120 * 60),
             oneOf(figure::kCodec, {"mp3"}),
             {&figure::kBitRate, 192},
             oneOf(figure::kRateMode, {kConstantRate}),
             exactly(figure::kSampleRate, 44'100),
             atMost(figure::kChannels, 2)},
            {.sampleRate = 44'100,
             .channels = std::min(channels, 2),
             .bitRate = BitRate{192},
             .extension = "mp3"},
            LevelGoal{&figure::kRms, -20.5, -3}};
}

/// EBU R 128, with the 48 kHz of EBU R 85.
Specification broadcastSpecification()
{
    return {{{&figure::kLoudness, -23.5, -22.5},
             atMost(figure::kTruePeak, -1),
             oneOf(figure::kCodec, {kLossless}),
             exactly(figure::kSampleRate, 48'000)},
            {.format = SampleFormat::Pcm24, .sampleRate = 48'000, .extension = "wav"},
            LevelGoal{&figure::kLoudness, -23, -1}};
}

/// IEC 60908, and the length of an 80-minute disc.
Specification cdSpecification()
{
    return {{oneOf(figure::kCodec, {kLossless}),
             exactly(figure::kSampleRate, 44'100),
             exactly(figure::kBits, 16),
             exactly(figure::kChannels, 2),
             {&figure::kLength, 4, 4797}},
            {.format = SampleFormat::Pcm16, .sampleRate = 44'100, .channels = 2, .extension = "wav"}};
}

} // namespace

const Requirement* Specification::requirementFor(const Figure& wanted) const
{
    const auto found = std::ranges::find(requirements, &wanted, &Requirement::figure);
    return found != requirements.end() ? &*found : nullptr;
}

Specification specificationOf(Destination destination, int channels)
{
    switch (destination) {
    case Destination::Podcast:
        return podcastSpecification(channels);
    case Destination::Video:
        return videoSpecification(channels);
    case Destination::Acx:
        return acxSpecification(channels);
    case Destination::Broadcast:
        return broadcastSpecification();
    case Destination::Cd:
        break;
    }
    return cdSpecification();
}

ExportSettings completed(ExportSettings settings, int channels, const FileType* type)
{
    if (!settings.destination) {
        return settings;
    }
    const ExportSettings asked =
        specificationOf(*settings.destination, settings.channels.value_or(channels)).settings;
    const auto fill = [](auto& own, const auto& other) { own = own ? own : other; };
    fill(settings.format, asked.format);
    fill(settings.sampleRate, asked.sampleRate);
    fill(settings.channels, asked.channels);
    if (type == nullptr || type->takesBitRate()) {
        fill(settings.bitRate, asked.bitRate);
    }
    if (settings.extension.empty()) {
        settings.extension = asked.extension;
    }
    return settings;
}

} // namespace sordino
