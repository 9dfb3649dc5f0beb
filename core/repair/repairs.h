#pragma once

#include "core/audio/audio.h"
#include "core/job.h"
#include "core/message.h"
#include "core/methods/parameter.h"

#include <optional>

namespace sordino {

class BlockStore;
class Removal;

inline constexpr Parameter kHumFrequency{
    .id = "dehum",
    .name = translatable("core", "Hum at"),
    .help = translatable("core", "The hum's lowest frequency, to within 3%. Auto tries 50 and 60 Hz."),
    .unit = translatable("core", "Hz"),
    .minimum = 15,
    .maximum = 1000,
    .defaultValue = Parameter::kAutomatic,
    .scale = Parameter::Scale::Logarithmic,
    .canBeAutomatic = true,
    .advanced = false};

inline constexpr Parameter kClickSensitivity{
    .id = "click-sensitivity",
    .name = translatable("core", "Sensitivity"),
    .help = translatable("core", "Higher finds fainter clicks, and may soften drums and brass."),
    .kind = Parameter::Kind::Integer,
    .minimum = 0,
    .maximum = 100,
    .defaultValue = 50,
    .advanced = false};

/// The steps that run before the method. One with no value is left out.
struct Repairs {
    std::optional<double> humHz = std::nullopt;
    std::optional<double> clickSensitivity = std::nullopt;

    bool operator==(const Repairs&) const = default;
};

/// A recording after its repairs. Each few seconds are worked out when they are first read, and kept; the
/// samples are the same in any order. Copies share that work, and any thread may use them.
class Repaired {
public:
    /// Looks for the hum, and does no more yet.
    Repaired(const Audio& input, const Repairs& repairs, const BlockStore& store, const Job& job = {});

    const Audio& audio() const { return audio_; }

    /// The mean frequency of the hum that is removed.
    std::optional<double> humHz() const { return humHz_; }
    const Messages& warnings() const { return warnings_; }

    /// Works out all of `range` now, on every thread. Returns the number of clicks in it; one that is in
    /// several channels counts once.
    std::int64_t complete(FrameRange range, const Job& job = {}) const;

private:
    Audio audio_;
    std::optional<double> humHz_;
    Messages warnings_;
    std::shared_ptr<const Removal> hum_;
    std::shared_ptr<const Removal> clicks_;
};

} // namespace sordino
