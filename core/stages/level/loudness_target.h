#pragma once

#include "core/base/parameter.h"

namespace sordino {

inline constexpr Parameter kLoudnessTarget{
    .id = "lufs",
    .name = translatable("core", "Loudness"),
    .help = translatable("core", "Integrated loudness (ITU-R BS.1770). Podcasts use −16, streaming services "
                                 "−14, and broadcasters −23."),
    .unit = translatable("core", "LUFS"),
    .minimum = -60,
    .maximum = -5,
    .defaultValue = -16,
    .advanced = false};

inline constexpr Parameter kCeiling{
    .id = "ceiling",
    .name = translatable("core", "Highest peak"),
    .help = translatable(
        "core",
        "A limiter holds the true peaks under this. As the last step, it also holds after MP3 or AAC."),
    .unit = translatable("core", "dBTP"),
    .minimum = -9,
    .maximum = 0,
    .defaultValue = -1,
    .advanced = false};

} // namespace sordino
