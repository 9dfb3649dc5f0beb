#pragma once

#include "core/document/export_settings.h"
#include "core/io/file_type.h"

namespace sordino {

/// Something that a destination asks about a file.
struct Figure {
    /// In JSON.
    std::string_view id;
    /// Translatable in the context "wording", as is the unit.
    std::string_view name;
    std::string_view unit = {};
    int decimals = 0;
};

namespace figure {

inline constexpr Figure kLoudness{"lufs", translatable("wording", "Loudness"),
                                  translatable("wording", "LUFS"), 1};
inline constexpr Figure kTruePeak{"true_peak_db", translatable("wording", "True peak"),
                                  translatable("wording", "dBTP"), 1};
inline constexpr Figure kPeak{"peak_db", translatable("wording", "Peak"), translatable("wording", "dB"), 1};
inline constexpr Figure kRms{"rms_db", translatable("wording", "RMS"), translatable("wording", "dB"), 1};
inline constexpr Figure kNoiseFloor{"noise_floor_db", translatable("wording", "Noise floor"),
                                    translatable("wording", "dB"), 1};
inline constexpr Figure kHead{"head_seconds", translatable("wording", "Room tone at the start"),
                              translatable("wording", "s"), 1};
inline constexpr Figure kTail{"tail_seconds", translatable("wording", "Room tone at the end"),
                              translatable("wording", "s"), 1};
inline constexpr Figure kLength{"seconds", translatable("wording", "Length"), translatable("wording", "s")};
inline constexpr Figure kSampleRate{"sample_rate", translatable("wording", "Sample rate"),
                                    translatable("wording", "Hz")};
inline constexpr Figure kChannels{"channels", translatable("wording", "Channels")};
inline constexpr Figure kBits{"bits", translatable("wording", "Bit depth")};
inline constexpr Figure kBitRate{"bitrate", translatable("wording", "Bit rate"),
                                 translatable("wording", "kbit/s")};
// The values of these two are words.
inline constexpr Figure kCodec{"codec", translatable("wording", "Codec")};
inline constexpr Figure kRateMode{"bitrate_mode", translatable("wording", "Kind of bit rate")};

} // namespace figure

// Values of those two. The name of a lossy codec is FFmpeg's.
inline constexpr std::string_view kLossless = translatable("wording", "lossless");
inline constexpr std::string_view kConstantRate = translatable("wording", "constant");
inline constexpr std::string_view kVariableRate = translatable("wording", "variable");

struct Requirement {
    const Figure* figure;
    std::optional<double> minimum = std::nullopt;
    std::optional<double> maximum = std::nullopt;
    /// Instead, the words that are allowed.
    std::vector<std::string_view> choices = {};
};

/// A level to bring a programme to.
struct LevelGoal {
    /// Loudness or RMS.
    const Figure* figure;
    double value;
    double ceilingDbTp;
};

/// What a destination asks of a file, and the settings with which Sordino meets that.
struct Specification {
    std::vector<Requirement> requirements;
    /// What is not set here is like the source.
    ExportSettings settings;
    std::optional<LevelGoal> level = std::nullopt;

    /// Null if there is none for it.
    const Requirement* requirementFor(const Figure& wanted) const;
};

/// For a recording of so many channels.
Specification specificationOf(Destination destination, int channels);

/// `settings` with what they leave open filled in from their destination, for a recording of so many channels
/// and, if it is known yet, a file of `type`.
ExportSettings completed(ExportSettings settings, int channels, const FileType* type = nullptr);

} // namespace sordino
