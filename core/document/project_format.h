#pragma once

#include "core/document/edit.h"
#include "core/document/edit_parameters.h"
#include "core/document/json_file.h"

namespace sordino {

inline constexpr FileFormat kProjectFormat{"sordino-project", 3};

/// In the order of Edit. Once released they never change.
inline constexpr std::array<std::string_view, std::variant_size_v<Edit>> kEditIds{"open",
                                                                                  "cut",
                                                                                  "delete",
                                                                                  "paste",
                                                                                  "trim",
                                                                                  "silence",
                                                                                  "fade-in",
                                                                                  "fade-out",
                                                                                  "gain",
                                                                                  "normalize-peak",
                                                                                  "normalize-loudness",
                                                                                  "mix-down",
                                                                                  "attenuate",
                                                                                  "convolve",
                                                                                  "apply",
                                                                                  "mark-noise",
                                                                                  "heal-gaps",
                                                                                  "heal-box",
                                                                                  "flip-polarity",
                                                                                  "shorten-pauses",
                                                                                  "room-tone",
                                                                                  "markers",
                                                                                  "tags",
                                                                                  "open-together",
                                                                                  "move-track",
                                                                                  "microphones"};

/// In the order of edit::Track::PlacedBy.
inline constexpr std::array<Choice, 4> kWaysToPlace{
    {{"start", {}}, {"time-stamp", {}}, {"sound", {}}, {"user", {}}}};
inline constexpr Parameter kPlacedBy{
    .id = "placed_by", .name = {}, .help = {}, .kind = Parameter::Kind::Choice, .choices = kWaysToPlace};

inline constexpr Parameter kMuted{.id = "muted", .name = {}, .help = {}, .kind = Parameter::Kind::Toggle};

template <typename Fields, typename Kind>
void describeTrack(Fields& fields, Kind& track)
{
    fields.revision("from", track.from);
    fields.channels("channels", track.channels);
    fields.number(kTrackOffset, track.placement.offsetSeconds);
    fields.number({.id = "drift_ppm",
                   .name = {},
                   .help = {},
                   .minimum = -10 * kMostDriftPpm,
                   .maximum = 10 * kMostDriftPpm},
                  track.placement.driftPpm);
}

template <typename Fields, typename Kind>
void describeMicrophone(Fields& fields, Kind& microphone)
{
    fields.channels("channels", microphone.channels);
    fields.number(kMicrophoneLevel, microphone.levelDb);
    fields.toggle(kMuted, microphone.isMuted);
    fields.toggle({.id = "solo", .name = {}, .help = {}, .kind = Parameter::Kind::Toggle}, microphone.isSolo);
}

template <typename Fields, typename Kind>
void describeOwnFields(Fields& fields, Kind& each)
{
    using Plain = std::remove_const_t<Kind>;
    if constexpr (std::is_same_v<Plain, edit::Open>) {
        fields.source("source", each.recording);
    } else if constexpr (std::is_same_v<Plain, edit::Paste>) {
        fields.revision("from", each.from);
        fields.range("clip", each.clip);
    } else if constexpr (std::is_same_v<Plain, edit::Gain>) {
        fields.number(kGain, each.decibels);
    } else if constexpr (std::is_same_v<Plain, edit::NormalizePeak>) {
        fields.number(kPeakLevel, each.decibels);
    } else if constexpr (std::is_same_v<Plain, edit::NormalizeLoudness>) {
        fields.number(kLoudnessTarget, each.lufs);
    } else if constexpr (std::is_same_v<Plain, edit::Attenuate>) {
        fields.band("hz", each.band);
        fields.number(kAttenuation, each.decibels);
    } else if constexpr (std::is_same_v<Plain, edit::Convolve>) {
        fields.revision("response", each.response);
        fields.number(kWet, each.wetPercent);
        fields.toggle(kKeepLevel, each.keepsLevel);
        fields.toggle(kAddTail, each.addsTail);
    } else if constexpr (std::is_same_v<Plain, edit::Apply>) {
        fields.treatment(each.treatment);
        fields.models(each.treatment);
        fields.sideInputs(each.sideInputs);
    } else if constexpr (std::is_same_v<Plain, edit::MarkNoise>) {
        fields.ranges("regions", each.regions);
    } else if constexpr (std::is_same_v<Plain, edit::HealGaps>) {
        fields.ranges("gaps", each.gaps);
    } else if constexpr (std::is_same_v<Plain, edit::HealBox>) {
        fields.band("hz", each.band);
    } else if constexpr (std::is_same_v<Plain, edit::FlipPolarity>) {
        fields.channel("channel", each.channel);
    } else if constexpr (std::is_same_v<Plain, edit::ShortenPauses>) {
        fields.ranges("cuts", each.cuts);
    } else if constexpr (std::is_same_v<Plain, edit::RoomTone>) {
        fields.length("length", each.length);
        fields.ranges("sources", each.sources);
    } else if constexpr (std::is_same_v<Plain, edit::SetMarkers>) {
        fields.markers("markers", each.markers);
    } else if constexpr (std::is_same_v<Plain, edit::SetTags>) {
        fields.tags("tags", each.changes);
        fields.cover("cover", each.frontCover);
    } else if constexpr (std::is_same_v<Plain, edit::OpenTogether>) {
        fields.tracks("tracks", each.tracks);
    } else if constexpr (std::is_same_v<Plain, edit::MoveTrack>) {
        fields.channel("track", each.track);
        fields.number(kTrackOffset, each.offsetSeconds);
    }
}

/// Passes each member of an edit, with its key, to `fields`. Shared by reading and writing, so they agree.
template <typename Fields, typename Kind>
void describeEdit(Fields& fields, Kind& each)
{
    if constexpr (requires { each.range; }) {
        fields.range("range", each.range);
    }
    if constexpr (requires { each.crossfade; }) {
        fields.length("crossfade", each.crossfade);
    }
    if constexpr (requires { each.channels; }) {
        fields.channels("channels", each.channels);
    }
    if constexpr (requires { each.microphones; }) {
        fields.microphones("microphones", each.microphones);
    }
    describeOwnFields(fields, each);
}

} // namespace sordino
