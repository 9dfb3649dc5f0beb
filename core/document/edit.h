#pragma once

#include "core/document/side_inputs.h"
#include "core/dsp/frequency_band.h"
#include "core/io/metadata/metadata.h"

#include <variant>

namespace sordino {

struct Recording;

/// What the user can do to a recording. Each is a value that gives the same samples whenever it is carried
/// out. A `crossfade` is the length, in frames, over which each of an edit's joins is smoothed; 0 is a hard
/// cut.
namespace edit {

/// The start of every history.
struct Open {
    std::shared_ptr<const Recording> recording;
};

struct Cut {
    FrameRange range;
    Frames crossfade = 0;
};

struct Delete {
    FrameRange range;
    Frames crossfade = 0;
};

/// The frames `clip` of any revision, of this recording or another, take the place of `range`.
struct Paste {
    FrameRange range;
    RevisionPointer from;
    FrameRange clip;
    Frames crossfade = 0;
};

/// Keeps only `range`.
struct Trim {
    FrameRange range;
};

struct Silence {
    FrameRange range;
    Frames crossfade = 0;
};

struct FadeIn {
    FrameRange range;
};

struct FadeOut {
    FrameRange range;
};

struct Gain {
    FrameRange range;
    double decibels = 0;
    Frames crossfade = 0;
};

struct NormalizePeak {
    FrameRange range;
    double decibels = 0;
    Frames crossfade = 0;
};

struct NormalizeLoudness {
    FrameRange range;
    double lufs = 0;
    Frames crossfade = 0;
};

/// To the mean of the channels.
struct MixDown {};

/// Turns down a box of time and frequency.
struct Attenuate {
    FrameRange range;
    FrequencyBand band;
    double decibels = 0;
};

/// Fills short stretches from the sound on either side.
struct HealGaps {
    std::vector<FrameRange> gaps;
};

/// Takes what stands out of a box of time and frequency, and leaves no hole.
struct HealBox {
    FrameRange range;
    FrequencyBand band;
};

/// Turns one channel upside down.
struct FlipPolarity {
    /// From 0.
    int channel = 0;
};

struct Convolve {
    FrameRange range;
    RevisionPointer response;
    double wetPercent = 0;
    /// Scales the response to an energy of 1.
    bool keepsLevel = false;
    /// Lengthens the recording if the tail rings on past its end.
    bool addsTail = false;
};

/// Makes a candidate the recording.
struct Apply {
    Treatment treatment;
    SideInputs sideInputs;
};

/// Replaces the noise regions.
struct MarkNoise {
    std::vector<FrameRange> regions;
};

/// Deletes several parts, which are in order. A marker in one of them moves to its join.
struct ShortenPauses {
    std::vector<FrameRange> cuts;
    Frames crossfade = 0;
};

/// `length` frames of room tone, made from the frames `sources`, take the place of `range`.
struct RoomTone {
    FrameRange range;
    Frames length = 0;
    std::vector<FrameRange> sources = {};
    Frames crossfade = 0;
};

/// Replaces all markers.
struct SetMarkers {
    std::vector<Marker> markers;
};

/// See Metadata::withTags() and Metadata::withFrontCover().
struct SetTags {
    Tags changes;
    std::optional<CoverPicture> frontCover = std::nullopt;
};

} // namespace edit

using Edit =
    std::variant<edit::Open, edit::Cut, edit::Delete, edit::Paste, edit::Trim, edit::Silence, edit::FadeIn,
                 edit::FadeOut, edit::Gain, edit::NormalizePeak, edit::NormalizeLoudness, edit::MixDown,
                 edit::Attenuate, edit::Convolve, edit::Apply, edit::MarkNoise, edit::HealGaps, edit::HealBox,
                 edit::FlipPolarity, edit::ShortenPauses, edit::RoomTone, edit::SetMarkers, edit::SetTags>;

/// Long enough for no click, and too short to be heard as a fade.
inline Frames usualCrossfade(int sampleRate)
{
    return framesIn(0.01, sampleRate);
}

/// Noise regions, markers and tags say something of the sound, and leave it as it is.
inline bool onlyDescribes(const Edit& edit)
{
    return holds_alternative<edit::MarkNoise>(edit) || holds_alternative<edit::SetMarkers>(edit) ||
           holds_alternative<edit::SetTags>(edit);
}

} // namespace sordino
