#pragma once

#include "core/audio/range_set.h"
#include "core/stages/settings.h"

#include <map>
#include <set>

namespace sordino {

/// One use of a stage in a chain.
struct Step {
    Settings settings;
    /// A step that is off keeps its place and its settings, and does nothing.
    bool isOn = true;
    /// Parts of this recording that the user has marked for the step, under names whose meaning only its
    /// stage knows. They move with edits. Presets do not hold them.
    std::map<std::string, RangeSet> marks = {};

    /// The microphones of this recording, counted from 0, that it leaves as they are. Presets do not hold
    /// them.
    std::set<int> skippedMicrophones = {};

    const Stage& stage() const { return settings.stage(); }

    bool operator==(const Step&) const = default;
};

} // namespace sordino
