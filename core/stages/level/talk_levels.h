#pragma once

#include "core/stages/analysis.h"
#include "core/stages/denoise/passages.h"

#include <optional>

namespace sordino {

/// In dB of Moment::power. None for a moment that does not count, such as a pause.
using MomentLevels = std::vector<std::optional<float>>;

/// A level depends on no moment further away than this.
inline constexpr int kTalkLevelReach = 115;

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
    /// Words count where Automatic finds talk, and where an earlier step used Voice only.
    TalkLevels(const Analysis& input, Counted counted);

    const ContentMap& content() const { return *content_; }

    /// For each moment that counts, the level of the voice that is heard then. It stays steady through the
    /// syllables and words of one speaker, and steps where another takes over.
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
