#pragma once

#include "core/base/input_limits.h"
#include "core/stages/level/loudness_target.h"

namespace sordino {

inline constexpr Parameter kGain{.id = "decibels",
                                 .name = translatable("core", "Gain"),
                                 .help = translatable("core", "Above 0 is louder."),
                                 .unit = translatable("core", "dB"),
                                 .minimum = -60,
                                 .maximum = 60,
                                 .defaultValue = 3};

inline constexpr Parameter kPeakLevel{.id = "decibels",
                                      .name = translatable("core", "Peak"),
                                      .help = translatable("core", "The level of the highest sample."),
                                      .unit = translatable("core", "dBFS"),
                                      .minimum = -60,
                                      .maximum = 0,
                                      .defaultValue = -1};

inline constexpr Parameter kAttenuation{.id = "decibels",
                                        .name = translatable("core", "Turn down by"),
                                        .help = translatable("core", "How much quieter the box becomes."),
                                        .unit = translatable("core", "dB"),
                                        .minimum = 0,
                                        .maximum = 80,
                                        .defaultValue = 30};

inline constexpr Parameter kWet{
    .id = "wet",
    .name = translatable("core", "Wet"),
    .help = translatable("core", "The share of the convolved sound. The rest is the sound as it was."),
    .unit = translatable("core", "%"),
    .minimum = 0,
    .maximum = 100,
    .defaultValue = 100};

inline constexpr Parameter kKeepLevel{
    .id = "keep_level",
    .name = translatable("core", "Keep the level"),
    .help = translatable(
        "core", "Scales the response so that white noise would stay as loud. Turn it off for a filter."),
    .kind = Parameter::Kind::Toggle,
    .defaultValue = 1};

inline constexpr Parameter kAddTail{
    .id = "add_tail",
    .name = translatable("core", "Let it ring out"),
    .help = translatable("core", "Lengthens the recording if the response rings on past its end."),
    .kind = Parameter::Kind::Toggle,
    .defaultValue = 1};

inline constexpr Parameter kRoomToneLength{.id = "seconds",
                                           .name = translatable("core", "Length"),
                                           .help = translatable("core", "How long the new pause is."),
                                           .unit = translatable("core", "s"),
                                           .minimum = 0.05,
                                           .maximum = 60,
                                           .defaultValue = 1,
                                           .scale = Parameter::Scale::Logarithmic};

inline constexpr Parameter kTrackOffset{
    .id = "offset",
    .name = translatable("core", "Offset"),
    .help = translatable("core", "How much later this file starts than the first."),
    .unit = translatable("core", "s"),
    .minimum = -kMaxHours * 3600.0,
    .maximum = kMaxHours * 3600.0};

} // namespace sordino
