#pragma once

#include "core/audio/audio.h"
#include "core/audio/range_set.h"
#include "core/stages/denoise/passages.h"

#include <QStringList>

#include <optional>

namespace sordino {

/// What a lane's caption says.
struct LanePhrases {
    /// Always shown, such as what sets the lane apart from the others.
    QStringList essential = {};
    /// Shown where there is room.
    QStringList optional = {};
    /// The same in every lane, and so left to the tool tip.
    QStringList shared = {};
};

/// Everything that one lane shows.
struct LaneState {
    static constexpr int kOriginal = 0;

    /// Stays with the lane for its life.
    int id = kOriginal;
    /// The key that plays it.
    QString badge;
    QString name;
    LanePhrases phrases = {};
    Audio audio;
    /// The frames that have something to show.
    RangeSet ready;
    /// While it is being worked on, from 0 to 1.
    std::optional<double> progress = std::nullopt;
    bool isCurrent = false;
    bool isHeard = false;
    bool showsRemoved = false;
    /// For a method that chooses between modes: those that it used, and those that the user set.
    std::optional<ModeRanges> modes = std::nullopt;
    ModeRanges chosenModes = {};
};

} // namespace sordino
