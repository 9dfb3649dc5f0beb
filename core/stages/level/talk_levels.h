#pragma once

#include "core/stages/analysis.h"
#include "core/stages/denoise/passages.h"

#include <optional>

namespace sordino {

/// In dB of Moment::power. None for a moment that does not count, such as a pause.
using MomentLevels = std::vector<std::optional<float>>;

/// A level depends on no moment further away than this.
inline constexpr int kTalkLevelReach = 115;

/// Makes each moment's level that of the voice which is heard then. It stays steady through the syllables and
/// words of one speaker, and steps where another takes over.
MomentLevels steadyLevelsOf(const MomentLevels& levels);

/// Where the talk is: where Automatic finds it, and where an earlier step used Voice only.
PassageMap talkPassagesOf(const Analysis& input);

enum class Counted { Words, AllSound };

/// The steady levels in a sample of a recording.
struct LevelSpread {
    /// That of the louder voices, but not of a single shout.
    float leadingDb;
    /// That of the quieter voices, and where one of them is heard.
    float quietDb;
    FrameRange quietPart;
};

/// How loud the voices in a recording are. Any thread may use it.
class TalkLevels {
public:
    TalkLevels(const Analysis& input, Counted counted);

    const ContentMap& content() const { return *content_; }

    MomentLevels steadyIn(IndexRange moments, const std::stop_token& stop) const;

    /// None if nothing in the sample counts.
    std::optional<LevelSpread> spread(const Job& job) const;

private:
    MomentLevels countedIn(IndexRange moments, const RangeSet& passages, const std::stop_token& stop) const;

    std::shared_ptr<const ContentMap> content_;
    /// Null if there is no method's work to respect.
    std::shared_ptr<const ContentMap> beforeDenoising_;
    PassageMap passages_;
    Counted counted_;
};

} // namespace sordino
