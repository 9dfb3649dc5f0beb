#pragma once

#include "core/document/side_inputs.h"
#include "core/dsp/frequency_band.h"
#include "core/io/metadata/metadata.h"

#include "core/microphones/line_up.h"
#include <variant>

namespace sordino {

struct Recording;

/// What the user can do to a recording. Each is a value that gives the same samples whenever it is carried
/// out. A `crossfade` is the length, in frames, over which each of an edit's joins is smoothed; 0 is a hard
/// cut. An edit with `channels` changes only those, or all if it names none.
namespace edit {

/// The start of every history.
struct Open {
    std::shared_ptr<const Recording> recording;
};

/// One of several recordings of an event.
struct Track {
    enum class PlacedBy { Start, TimeStamp, Sound, User };

    RevisionPointer from;
    /// Those of `from` that are used. They follow those of the tracks before it.
    ChannelGroup channels;
    /// On the clock of the first track.
    Placement placement = {};
    PlacedBy placedBy = PlacedBy::Start;
};

/// Starts a history with several recordings side by side. The first gives the metadata. If it has a picture,
/// it also gives the start and the end; otherwise nothing of any track is left out.
struct OpenTogether {
    std::vector<Track> tracks;
    Microphones microphones;
};

/// Gives one of those tracks another offset. It can only follow edits that have left the sound as it was
/// opened.
struct MoveTrack {
    int track = 0;
    double offsetSeconds = 0;
};

/// Declares the channels microphones, changes how those are mixed, or with none takes that back.
struct SetMicrophones {
    Microphones microphones;
};

struct Cut {
    FrameRange range;
    Frames crossfade = 0;
};

struct Delete {
    FrameRange range;
    Frames crossfade = 0;
};

/// The frames `clip` of any revision, of this recording or another, take the place of `range`. Where only
/// some channels get them, the others keep their sound, and silence fills up whichever is shorter.
struct Paste {
    FrameRange range;
    RevisionPointer from;
    FrameRange clip;
    Frames crossfade = 0;
    ChannelGroup channels = {};
};

/// Keeps only `range`.
struct Trim {
    FrameRange range;
};

struct Silence {
    FrameRange range;
    Frames crossfade = 0;
    ChannelGroup channels = {};
};

struct FadeIn {
    FrameRange range;
    ChannelGroup channels = {};
};

struct FadeOut {
    FrameRange range;
    ChannelGroup channels = {};
};

struct Gain {
    FrameRange range;
    double decibels = 0;
    Frames crossfade = 0;
    ChannelGroup channels = {};
};

struct NormalizePeak {
    FrameRange range;
    double decibels = 0;
    Frames crossfade = 0;
    ChannelGroup channels = {};
};

struct NormalizeLoudness {
    FrameRange range;
    double lufs = 0;
    Frames crossfade = 0;
    ChannelGroup channels = {};
};

/// To the mean of the channels, or of the microphones' mix.
struct MixDown {};

/// Turns down a box of time and frequency.
struct Attenuate {
    FrameRange range;
    FrequencyBand band;
    double decibels = 0;
    ChannelGroup channels = {};
};

/// Fills short stretches from the sound on either side.
struct HealGaps {
    std::vector<FrameRange> gaps;
    ChannelGroup channels = {};
};

/// Takes what stands out of a box of time and frequency, and leaves no hole.
struct HealBox {
    FrameRange range;
    FrequencyBand band;
    ChannelGroup channels = {};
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
    ChannelGroup channels = {};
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
                 edit::FlipPolarity, edit::ShortenPauses, edit::RoomTone, edit::SetMarkers, edit::SetTags,
                 edit::OpenTogether, edit::MoveTrack, edit::SetMicrophones>;

/// Long enough for no click, and too short to be heard as a fade.
inline Frames usualCrossfade(int sampleRate)
{
    return framesIn(0.01, sampleRate);
}

/// Noise regions, markers, tags and microphones say something of the sound, and leave it as it is.
inline bool onlyDescribes(const Edit& edit)
{
    return holds_alternative<edit::MarkNoise>(edit) || holds_alternative<edit::SetMarkers>(edit) ||
           holds_alternative<edit::SetTags>(edit) || holds_alternative<edit::SetMicrophones>(edit);
}

} // namespace sordino
