#include "core/document/together.h"

#include "core/audio/silent_audio.h"
#include "core/base/input_limits.h"
#include "core/dsp/conform.h"

#include <numeric>

namespace sordino {
namespace {

int sampleRateOf(std::span<const edit::Track> tracks)
{
    const auto rateOf = [](const edit::Track& each) { return each.from->audio.sampleRate(); };
    return rateOf(*std::ranges::max_element(tracks, {}, rateOf));
}

/// On the first track's clock.
FrameRange extentOf(const edit::Track& track, int sampleRate)
{
    const Frames start = framesIn(track.placement.offsetSeconds, sampleRate);
    return {start, start + framesIn(track.from->audio.seconds() * track.placement.stretch(), sampleRate)};
}

FrameRange extentOfAll(std::span<const edit::Track> tracks)
{
    const int rate = sampleRateOf(tracks);
    FrameRange all = extentOf(tracks.front(), rate);
    for (const edit::Track& each : tracks.first(tracks.front().from->source->video ? 1 : tracks.size())) {
        all = {std::min(all.start, extentOf(each, rate).start), std::max(all.end, extentOf(each, rate).end)};
    }
    return all;
}

Audio sideBySide(std::span<const edit::Track> tracks, const BlockStore& store, const Job& job)
{
    const int rate = sampleRateOf(tracks);
    const FrameRange all = extentOfAll(tracks);
    if (secondsIn(all.length(), rate) > kMaxHours * 3600) {
        throw Error(MessageId::EditTooLong, {std::to_string(kMaxHours)});
    }
    std::vector<Audio> parts;
    for (const edit::Track& track : tracks) {
        const double share = 1 / static_cast<double>(tracks.size());
        const double before = share * static_cast<double>(parts.size());
        const Audio sound = stretched(channelsOf(track.from->audio, track.channels), rate,
                                      track.placement.stretch(), store, job.step(before, before + share));
        const Frames start = extentOf(track, rate).start - all.start;
        const FrameRange kept = sound.range().within(FrameRange{0, all.length()}.shifted(-start));
        const Audio silence = silenceLike(sound, all.length());
        parts.push_back(kept.empty() ? silence : silence.overwritten(start + kept.start, sound.slice(kept)));
    }
    return stacked(parts);
}

std::vector<edit::Track> withMove(std::vector<edit::Track> tracks, const edit::MoveTrack& move)
{
    if (move.track < 1 || move.track >= std::ssize(tracks)) {
        throw Error(MessageId::EditDoesNotFit);
    }
    tracks[move.track].placement.offsetSeconds = move.offsetSeconds;
    tracks[move.track].placedBy = edit::Track::PlacedBy::User;
    return tracks;
}

} // namespace

void requireFit(const Microphones& microphones, int channels)
{
    if (microphones.size() > kMaxMicrophones) {
        throw Error(MessageId::TooManyMicrophones, {std::to_string(kMaxMicrophones)});
    }
    int next = 0;
    for (const Microphone& each : microphones) {
        if (each.channels != ChannelGroup{next} && each.channels != ChannelGroup{next, next + 1}) {
            throw Error(MessageId::EditDoesNotFit);
        }
        next += static_cast<int>(each.channels.size());
    }
    if (!microphones.empty() && next != channels) {
        throw Error(MessageId::EditDoesNotFit);
    }
}

RevisionPointer firstRevision(const edit::OpenTogether& together, const BlockStore& store, const Job& job)
{
    Recording source = *together.tracks.front().from->source;
    int channels = 0;
    for (const edit::Track& each : together.tracks) {
        if (each.channels.empty() || std::ranges::max(each.channels) >= each.from->audio.channels()) {
            throw Error(MessageId::EditDoesNotFit);
        }
        channels += static_cast<int>(each.channels.size());
        source.info.format = std::max(source.info.format, each.from->source->info.format);
    }
    requireFit(together.microphones, channels);
    if (together.microphones.empty()) {
        throw Error(MessageId::NotMicrophones);
    }
    const Audio audio = sideBySide(together.tracks, store, job);
    const Metadata metadata = source.metadata.resampled(source.audio.sampleRate(), audio.sampleRate())
                                  .spliced({{}, -extentOfAll(together.tracks).start});
    return RevisionPointer(new Revision{nullptr,
                                        together,
                                        std::make_shared<const Recording>(source),
                                        audio,
                                        {},
                                        metadata,
                                        {},
                                        true,
                                        together.microphones});
}

std::vector<edit::Track> tracksOf(const Revision& revision)
{
    std::vector<edit::MoveTrack> moves;
    const Revision* each = &revision;
    for (; each->parent; each = each->parent.get()) {
        if (const auto* move = std::get_if<edit::MoveTrack>(&each->edit)) {
            moves.push_back(*move);
        }
    }
    const auto* const together = std::get_if<edit::OpenTogether>(&each->edit);
    return together == nullptr ? std::vector<edit::Track>()
                               : std::accumulate(moves.rbegin(), moves.rend(), together->tracks, withMove);
}

int trackOf(const Microphone& microphone, std::span<const edit::Track> tracks)
{
    int track = 0;
    for (auto channel = std::int64_t{microphone.channels.front()};
         track + 1 < std::ssize(tracks) && channel >= std::ssize(tracks[track].channels); ++track) {
        channel -= std::ssize(tracks[track].channels);
    }
    return track;
}

bool canMoveTracks(const Revision& revision)
{
    const Revision* each = &revision;
    while (each->parent && (onlyDescribes(each->edit) || holds_alternative<edit::MoveTrack>(each->edit))) {
        each = each->parent.get();
    }
    return holds_alternative<edit::OpenTogether>(each->edit);
}

Audio withTrackMoved(const Revision& revision, const edit::MoveTrack& move, const BlockStore& store,
                     const Job& job)
{
    if (!canMoveTracks(revision)) {
        throw Error(MessageId::EditDoesNotFit);
    }
    return sideBySide(withMove(tracksOf(revision), move), store, job);
}

std::vector<Splice> splicesOfMove(const Revision& revision, const edit::MoveTrack& move)
{
    const std::vector<edit::Track> tracks = tracksOf(revision);
    const FrameRange before = extentOfAll(tracks);
    const FrameRange after = extentOfAll(withMove(tracks, move));
    const Frames longer = after.end - before.end;
    const Frames earlier = before.start - after.start;
    return {{{before.length() + std::min<Frames>(longer, 0), before.length()}, std::max<Frames>(longer, 0)},
            {{0, std::max<Frames>(-earlier, 0)}, std::max<Frames>(earlier, 0)}};
}

} // namespace sordino
