#pragma once

#include "core/stages/settings.h"

#include <array>

namespace sordino {

struct EqualiserBand {
    enum class Shape { LowShelf, Bell, HighShelf };

    Shape shape;
    Parameter gain;
    Parameter hz;
};

constexpr EqualiserBand equaliserBand(EqualiserBand::Shape shape, std::string_view gainId,
                                      std::string_view gainName, std::string_view hzId,
                                      std::string_view hzName, double hz)
{
    return {
        shape,
        {.id = gainId,
         .name = gainName,
         .help = translatable("core", "A band of the equaliser. Its point can be dragged on the spectrum."),
         .unit = translatable("core", "dB"),
         .minimum = -18,
         .maximum = 18},
        {.id = hzId,
         .name = hzName,
         .help = translatable("core", "The middle of a bell, or where a shelf has half of its gain."),
         .unit = translatable("core", "Hz"),
         .minimum = 40,
         .maximum = 16'000,
         .defaultValue = hz,
         .scale = Parameter::Scale::Logarithmic}};
}

inline constexpr std::array kEqualiserBands{
    equaliserBand(EqualiserBand::Shape::LowShelf, "bass-gain", translatable("core", "Bass"), "bass-hz",
                  translatable("core", "Bass below"), 120),
    equaliserBand(EqualiserBand::Shape::Bell, "low-gain", translatable("core", "Low middle"), "low-hz",
                  translatable("core", "Low middle at"), 450),
    equaliserBand(EqualiserBand::Shape::Bell, "high-gain", translatable("core", "High middle"), "high-hz",
                  translatable("core", "High middle at"), 2200),
    equaliserBand(EqualiserBand::Shape::HighShelf, "treble-gain", translatable("core", "Treble"), "treble-hz",
                  translatable("core", "Treble above"), 6500)};

inline constexpr Parameter kBellWidth{
    .id = "width",
    .name = translatable("core", "Width of the middles"),
    .help = translatable("core", "Between the frequencies at which a bell has half of its gain."),
    .unit = translatable("core", "octaves"),
    .minimum = 0.3,
    .maximum = 4,
    .defaultValue = 1.5};

/// The sum of all bands at `hz`.
double equaliserDbAt(const Settings& tone, double hz);

} // namespace sordino
