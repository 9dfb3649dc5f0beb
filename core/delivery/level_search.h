#pragma once

#include "core/chain/chain.h"
#include "core/delivery/unclipped_writer.h"
#include "core/delivery/verdict.h"
#include "core/dsp/gain_curve.h"

namespace sordino {

/// Finds what to feed a codec for its output to have a level and to stay under a ceiling. Each try is
/// corrected by what the last one decoded to: the level as a whole, and the peaks by short dips just where
/// they went over.
class LevelSearch {
public:
    LevelSearch(const LevelGoal& goal, const Analysis& programme, bool isLossy, const Job& job);

    /// The loudness step for this try.
    Treatment treatment() const;
    /// `levelled` gives that step's result from the programme's frame `start` on.
    SoundSource withDips(const SoundSource& levelled, Frames start) const;

    /// True if another try would be better. `plan` is the step's, and `found` are the levels of `decoded`.
    bool correct(const Plan& plan, const Audio& decoded, const ProgrammeLevels& found, const Job& job);
    /// In place of the step's own, whose figures are those of the search.
    Messages warningsOn(const Plan& plan, const ProgrammeLevels& found) const;

private:
    void deepenDips(const Audio& decoded, double spareDb, const Job& job);

    LevelGoal goal_;
    int sampleRate_;
    double lufs_;
    double ceilingDb_;
    GainCurve dips_;
    int tries_ = 0;
};

} // namespace sordino
