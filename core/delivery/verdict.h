#pragma once

#include "core/delivery/specification.h"
#include "core/io/load_recording.h"
#include "core/measure/programme_levels.h"

namespace sordino {

struct Judgement {
    Requirement requirement;
    /// One or the other, or neither if the file gives nothing to measure.
    std::optional<double> value = std::nullopt;
    std::string word = {};

    /// As meters show it: a value is rounded to its figure's decimals first.
    bool passes() const;
};

struct Verdict {
    Destination destination;
    std::vector<Judgement> judgements = {};

    bool passes() const { return std::ranges::all_of(judgements, &Judgement::passes); }
};

/// None for a figure that is not a level or a length of room tone.
std::optional<double> levelOf(const Figure& wanted, const ProgrammeLevels& levels);

/// For a recording that was read from `path`, and its levels.
Verdict verdictOn(const std::filesystem::path& path, const Recording& recording,
                  const ProgrammeLevels& levels, Destination destination);

/// The levels that a sound with `levels` will about have, once it is brought to the destination's.
std::vector<Judgement> expectedLevels(const ProgrammeLevels& levels, const Specification& specification);

} // namespace sordino
