#pragma once

#include "core/chain/chain.h"

namespace sordino {

/// A likeness of a treatment's result, for listening while runChain() is still at work. Steps that set the
/// level must hear minutes of their input first, or all of it. Here every step analyses the untreated
/// recording instead, and the loudness is that of a sample. Any thread may use it.
class Draft {
public:
    struct Part {
        Audio result;
        /// See TreatedAudio::beforeSettingLevel().
        Audio beforeSettingLevel;
    };

    /// Whether the result would be long in coming, and a draft can stand in for it.
    static bool suits(const Treatment& treatment, const Audio& audio);

    /// Takes over from `earlier`, which may be null, the plans of unchanged steps and the loudness.
    Draft(ChainInput input, Treatment treatment, const Draft* earlier, const Job& job);

    /// Whether its loudness is still that of an earlier treatment.
    bool isLoudnessOutdated() const { return isLoudnessOutdated_; }
    Draft measuredAgain(const Job& job) const;

    /// See TreatedAudio::gainDb().
    double gainDb() const;

    Part partIn(FrameRange range, const std::stop_token& stop) const;

private:
    /// The place of the last step that sets the loudness, if one is on.
    std::optional<std::size_t> loudnessIndex() const;
    void measure(const Job& job);
    AudioBuffer atLoudness(const Audio& sound, FrameRange range, const std::stop_token& stop) const;

    ChainInput input_;
    Treatment treatment_;
    /// For each step.
    std::vector<Plan> plans_;
    /// Of the input of the step that sets it.
    std::optional<double> lufs_;
    bool isLoudnessOutdated_ = false;
};

} // namespace sordino
