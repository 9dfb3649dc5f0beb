#pragma once

#include "core/base/translatable.h"
#include "core/measure/result_figures.h"

#include <array>

namespace sordino {

/// One column of the comparison's table, as the window, the CSV file and the command line all show it.
struct FigureColumn {
    /// The key in JSON. Once released it never changes.
    std::string_view id;
    std::string_view title;
    std::string_view unit;
    std::string_view help;
    std::optional<double> ResultFigures::*figure;
    int decimals;
    bool higherIsBetter;
    bool needsClean = false;
};

inline constexpr std::array<FigureColumn, 6> kFigureColumns{{
    {"noise_removed_db", translatable("core", "Noise removed (est.)"), translatable("core", "dB"),
     translatable(
         "core",
         "An estimate: how far the level fell where the recording holds only noise. Higher is better."),
     &ResultFigures::noiseRemovedDb, 1, true},
    {"signal_lost_percent", translatable("core", "Signal lost (est.)"), translatable("core", "%"),
     translatable(
         "core",
         "An estimate: the share of the wanted sound's energy that went with the noise. Lower is better."),
     &ResultFigures::signalLostPercent, 2, false},
    {"musical_noise",
     translatable("core", "Musical noise"),
     {},
     translatable("core", "How much the pauses twinkle: 0 is natural, over 1 is plain to hear. It needs a "
                          "pause or a noise region."),
     &ResultFigures::musicalNoise,
     2,
     false},
    {"snr_improvement_db", translatable("core", "SNR gain"), translatable("core", "dB"),
     translatable("core", "The true improvement in signal-to-noise ratio, measured against the clean "
                          "version. Higher is better."),
     &ResultFigures::snrImprovementDb, 1, true, true},
    {"segmental_snr_db", translatable("core", "Segmental SNR"), translatable("core", "dB"),
     translatable("core", "The mean signal-to-noise ratio of short parts, measured against the clean "
                          "version. Higher is better."),
     &ResultFigures::segmentalSnrDb, 1, true, true},
    {"seconds", translatable("core", "Time"), translatable("core", "s"),
     translatable("core", "How long the steps took."), &ResultFigures::renderSeconds, 2, false},
}};

inline std::vector<FigureColumn> figureColumns(bool withClean)
{
    std::vector<FigureColumn> columns;
    std::copy_if(kFigureColumns.begin(), kFigureColumns.end(), std::back_inserter(columns),
                 [&](const FigureColumn& column) { return withClean || !column.needsClean; });
    return columns;
}

} // namespace sordino
