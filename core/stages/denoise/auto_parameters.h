#pragma once

#include "core/base/parameter.h"

#include <array>

namespace sordino {

// In the order of AutoMode.
inline constexpr std::array<Choice, 3> kAutoModes{{{"auto", translatable("core", "Automatic")},
                                                   {"speech", translatable("core", "Voice only")},
                                                   {"music", translatable("core", "All sounds")}}};

inline constexpr Parameter kAutoMode{
    .id = "content",
    .name = translatable("core", "Keep"),
    .help = translatable("core", "Voice only also removes doors, dogs and music. All sounds removes only the "
                                 "steady noise. Automatic chooses for each passage."),
    .kind = Parameter::Kind::Choice,
    .choices = kAutoModes,
    .advanced = false};

inline constexpr Parameter kLessRoom{
    .id = "dereverb",
    .name = translatable("core", "Less room"),
    .help =
        translatable("core", "How much of the room's echo to take off voices. It acts only where Voice only "
                             "is used."),
    .unit = translatable("core", "%"),
    .minimum = 0,
    .maximum = 100,
    .advanced = false,
    .term = translatable("core", "de-reverb")};

} // namespace sordino
