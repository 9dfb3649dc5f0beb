#pragma once

#include "core/dsp/frequency_band.h"
#include "core/stages/level/talk_levels.h"
#include "core/stages/stage.h"

namespace sordino {

inline constexpr Parameter kBeyondTalk{
    .id = "everything",
    .name = translatable("core", "Also music and other sound"),
    .help = translatable("core", "For talk over music. Off, only talk is treated, and music stays as it is."),
    .kind = Parameter::Kind::Toggle};

/// It holds the power of vowels, but neither pops nor s-sounds.
inline constexpr FrequencyBand kVowelBand{200, 3000};

/// Where a step that finishes a voice may act. Any thread may use it.
class TalkScope {
public:
    /// The step must declare kBeyondTalk.
    TalkScope(const StageContext& context, const Job& job);

    FrameRange recording() const { return passages_.content->frames(); }
    int sampleRate() const { return sampleRate_; }
    RangeSet passagesIn(FrameRange range, const std::stop_token& stop) const;
    /// The moments in which a voice sounds.
    IndexSet wordsIn(IndexRange moments, const std::stop_token& stop) const;

private:
    PassageMap passages_;
    int sampleRate_;
    bool isEverything_;
};

/// The voices in a stretch of sound: where they talk, and how loud each is.
class Voices {
public:
    /// How many moments from a word its speaker's level still holds.
    static constexpr int kHeld = 75;

    Voices(const TalkScope& scope, AudioBuffer samples, const std::stop_token& stop);

    /// Without their DC offset.
    const AudioBuffer& samples() const { return samples_; }
    int sampleRate() const { return sampleRate_; }
    /// The part of samples() that lies in the recording.
    FrameRange range() const { return range_; }

    bool isTalk(FrameRange part) const { return passages_.contains(part.within(range_)); }
    /// The moments that lie wholly in range(), and those of them that hold a word of the talk.
    IndexRange moments() const { return moments_; }
    const IndexSet& words() const { return words_; }
    std::int64_t momentAt(Frames position) const { return floorDivide(position, momentLength_); }
    FrameRange extentOf(IndexRange moments) const
    {
        return {moments.start * momentLength_, moments.end * momentLength_};
    }

    /// The steady power in kVowelBand of the speaker nearest to `position`, or 0 if nobody is near. Every
    /// threshold is set against it, so that none depends on the recording's level.
    float speakerPowerAt(Frames position) const;

private:
    AudioBuffer samples_;
    int sampleRate_;
    int momentLength_;
    FrameRange range_;
    RangeSet passages_;
    IndexRange moments_;
    IndexSet words_;
    std::vector<float> speakerPowers_;
};

/// For each of `bounds`, the nearest index in `set`, if one lies within `reach`.
std::vector<std::optional<std::int64_t>> nearestIn(const IndexSet& set, IndexRange bounds,
                                                   std::int64_t reach);

} // namespace sordino
