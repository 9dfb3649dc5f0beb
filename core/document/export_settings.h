#pragma once

#include "core/audio/sample_format.h"
#include "core/base/input_limits.h"
#include "core/base/parameter.h"
#include "core/io/codecs/bit_rate.h"
#include "core/io/metadata/metadata.h"

#include <array>

namespace sordino {

/// Those who publish a specification for the files that they take.
enum class Destination { Podcast, Video, Acx, Broadcast, Cd };

/// In the order of Destination.
inline constexpr std::array<Choice, 5> kDestinations{
    {{"podcast", translatable("core", "Podcast")},
     {"video", translatable("core", "Video")},
     {"acx", translatable("core", "Audiobook (ACX)")},
     {"broadcast", translatable("core", "Broadcast (EBU R 128)")},
     {"cd", translatable("core", "CD")}}};

constexpr const Choice& choiceOf(Destination destination)
{
    return kDestinations.at(static_cast<std::size_t>(destination));
}

/// Where to part a recording into files: at its markers, in the gaps between its tracks, or between its
/// microphones.
enum class Split { Markers, Gaps, Microphones };

inline constexpr std::array<Choice, 3> kSplits{{{"markers", {}}, {"gaps", {}}, {"microphones", {}}}};

inline constexpr Parameter kLongestPause{
    .id = "shorten_pauses",
    .name = translatable("core", "Longest pause"),
    .help = translatable("core", "Longer pauses in talk are cut down to about this."),
    .unit = translatable("core", "s"),
    .minimum = 0.2,
    .maximum = 10,
    .defaultValue = 1,
    .scale = Parameter::Scale::Logarithmic};

/// How a result is to be handed in, whatever the recording. What is not set is as the destination asks, or
/// else like the source.
struct ExportSettings {
    std::optional<SampleFormat> format = std::nullopt;
    std::optional<int> sampleRate = std::nullopt;
    /// 1 or 2.
    std::optional<int> channels = std::nullopt;
    std::optional<BitRate> bitRate = std::nullopt;
    std::optional<Destination> destination = std::nullopt;
    /// The type of files that are not named one by one; empty if it is left open.
    std::string extension = {};
    /// See Metadata::withTags().
    Tags tags = {};
    std::optional<double> longestPauseSeconds = std::nullopt;
    std::optional<Split> split = std::nullopt;

    /// Sets one by its key in a preset, from text. `name` stands for the key in an Error about the value.
    void set(std::string_view key, std::string_view text, std::string_view name = {});

    bool operator==(const ExportSettings&) const = default;
};

/// The keys that ExportSettings::set() takes. "variable" needs "bitrate" before it.
inline constexpr std::array<std::string_view, 9> kExportKeys{
    "for", "type", "format", "rate", "channels", "bitrate", "variable", "shorten_pauses", "split"};

} // namespace sordino
