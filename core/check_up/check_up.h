#pragma once

#include "core/chain/treatment.h"
#include "core/stages/denoise/passages.h"

namespace sordino {

enum class Problem {
    Noise,
    Background,
    Hum,
    Clicks,
    Clipping,
    Dropouts,
    Rumble,
    Reverb,
    Level,
    Channels,
    Sibilance,
    Plosives,
    Muffled,
    Bleed
};

/// The name in JSON. Once released it never changes.
std::string_view idOf(Problem problem);

/// One thing that is wrong with a recording.
struct Diagnosis {
    Problem problem;
    /// Its words and its figure.
    Finding finding;
    /// Where it is worst. Empty if it is alike throughout.
    FrameRange worstPart = {};
    /// The step that mends it, if a step can.
    std::optional<Settings> remedy = std::nullopt;
    /// The fault is beyond doubt, and the remedy is no matter of taste.
    bool isSure = false;
    /// Those that have it, counted from 0. Empty if it is a matter of the whole recording.
    std::set<int> microphones = {};
};

/// The kind of content in a recording, and the problems that were found in it.
struct CheckUp {
    enum class Holds { Nothing, Talk, TalkAndOther, Other };

    Holds holds = Holds::Nothing;
    /// The mode that Automatic gives to most of it.
    AutoMode usualMode = AutoMode::AllSounds;
    /// In the order of Problem.
    std::vector<Diagnosis> diagnoses = {};
    /// From a sample, for a long recording. None for silence.
    std::optional<double> lufs = std::nullopt;
    /// For healing.
    std::vector<FrameRange> dropouts = {};
    /// A channel, from 0, that is upside down against the first.
    std::optional<int> invertedChannel = std::nullopt;
    std::size_t microphoneCount = 0;

    /// The first for this problem, or null.
    const Diagnosis* find(Problem problem) const;

    /// Adds each sure remedy in its usual place and for the microphones that need it, unless the treatment
    /// has that stage already or is full. Returns those that it added.
    std::vector<Settings> addSureRepairsTo(Treatment& treatment) const;
};

/// Translatable.
std::string_view wordsFor(CheckUp::Holds holds);

/// Reads all of the recording once for dropouts, peaks and channels, and examines samples of it for the rest.
CheckUp checkUp(const Analysis& recording, const Job& job = {});

/// What Denoise does with a treatment. It looks only for what a repair can mend, and so is quicker than
/// checkUp().
Treatment withSureRepairs(Treatment treatment, const Analysis& recording, const Job& job = {});

} // namespace sordino
