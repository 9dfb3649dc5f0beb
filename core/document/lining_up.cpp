#include "core/audio/excerpts.h"
#include "core/base/input_limits.h"
#include "core/document/together.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/io/text_file.h"
#include "core/microphones/talkers.h"

#include <numeric>

namespace sordino {
namespace {

using PlacedBy = edit::Track::PlacedBy;

std::string fileNameOf(const edit::Track& track)
{
    return utf8From(track.from->source->file.path().filename().string());
}

/// Recorders write one microphone into both channels of a pair, or into one with nothing in the other.
ChannelGroup channelsInUse(const Audio& audio)
{
    constexpr double kNothing = 1e-4; // -40 dB
    constexpr Frames kMostExcerpts = 600;
    ChannelGroup all(audio.channels());
    std::iota(all.begin(), all.end(), 0);
    if (audio.channels() != 2) {
        return all;
    }
    double left = 0;
    double right = 0;
    double shared = 0;
    for (const FrameRange excerpt :
         excerptsOf(audio.range(), Frames{6} * audio.sampleRate(), kMostExcerpts)) {
        const AudioBuffer samples = audio.read(excerpt);
        left += dotProduct<double>(samples.channel(0), samples.channel(0));
        right += dotProduct<double>(samples.channel(1), samples.channel(1));
        shared += dotProduct<double>(samples.channel(0), samples.channel(1));
    }
    if (left < kNothing * right) {
        return {1};
    }
    return std::min(right, left + right - 2 * shared) <= kNothing * left ? ChannelGroup{0} : all;
}

/// A pair stays a stereo microphone. Of more channels, each is one.
Microphones microphonesOf(std::span<const edit::Track> tracks)
{
    Microphones microphones;
    int next = 0;
    for (const edit::Track& track : tracks) {
        const std::string name = utf8From(track.from->source->file.path().stem().string());
        const auto count = static_cast<int>(track.channels.size());
        if (count <= 2) {
            microphones.push_back({name, count == 1 ? ChannelGroup{next} : ChannelGroup{next, next + 1}});
        }
        for (int channel = 0; count > 2 && channel < count; ++channel) {
            microphones.push_back({name + ' ' + std::to_string(channel + 1), {next + channel}});
        }
        next += count;
    }
    return microphones;
}

/// Places each track against the first that is placed already and shares sound with it. A track that shares
/// none with those is placed without, and may then give others their place.
void placeTracks(std::vector<edit::Track>& tracks, const BlockStore& store, const Job& job)
{
    const double share = 0.5 / static_cast<double>(tracks.size());
    std::vector<SoundPrint> prints;
    for (const edit::Track& each : tracks) {
        const double before = share * static_cast<double>(prints.size());
        prints.emplace_back(channelsOf(each.from->audio, each.channels), store,
                            job.step(before, before + share));
    }
    std::vector<std::size_t> placed{0};
    std::vector<std::size_t> waiting(tracks.size() - 1);
    std::iota(waiting.begin(), waiting.end(), 1);
    for (std::size_t next = 0; !waiting.empty(); ++next) {
        job.advance(0.5 + share * static_cast<double>(next));
        if (next == placed.size()) {
            placed.push_back(waiting.front());
            waiting.erase(waiting.begin());
            edit::Track& track = tracks[placed.back()];
            const auto first = tracks.front().from->metadata.source->secondsSinceMidnight(
                tracks.front().from->audio.sampleRate());
            const auto own =
                track.from->metadata.source->secondsSinceMidnight(track.from->audio.sampleRate());
            // Recordings that do not overlap by their stamps come from clocks that nobody has set.
            if (first && own && *own - *first < tracks.front().from->audio.seconds() &&
                *first - *own < track.from->audio.seconds()) {
                track.placement = {*own - *first};
                track.placedBy = PlacedBy::TimeStamp;
            }
        }
        const Placement known = tracks[placed[next]].placement;
        std::erase_if(waiting, [&](std::size_t index) {
            const auto found =
                placementBySound(prints[placed[next]], prints[index], {job.stop, {}, job.threads});
            if (found) {
                tracks[index].placement = {known.timeOf(found->offsetSeconds),
                                           (known.stretch() * found->stretch() - 1) * 1e6};
                tracks[index].placedBy = PlacedBy::Sound;
                placed.push_back(index);
            }
            return found.has_value();
        });
    }
}

/// The files of one recorder have one length and are in step already. What is measured between them is the
/// sound's way through the room.
void keepOneRecordersFilesInStep(std::vector<edit::Track>& tracks)
{
    constexpr double kAcrossARoomSeconds = 0.02;
    for (auto track = tracks.begin(); track != tracks.end(); ++track) {
        const Audio& audio = track->from->audio;
        const auto twin = std::find_if(tracks.begin(), track, [&](const edit::Track& each) {
            const auto isNearAt = [&](double seconds) {
                return std::abs(each.placement.timeOf(seconds) - track->placement.timeOf(seconds)) <
                       kAcrossARoomSeconds;
            };
            return each.from->audio.frames() == audio.frames() &&
                   each.from->audio.sampleRate() == audio.sampleRate() && isNearAt(0) &&
                   isNearAt(audio.seconds());
        });
        track->placement = twin->placement;
    }
}

void matchLevels(Microphones& microphones, const Talkers& talkers)
{
    constexpr double kMostRaisedDb = 30;
    float loudest = 0;
    for (const auto& talker : talkers.all) {
        loudest = std::max(loudest, talker ? talker->power : 0);
    }
    for (std::size_t index = 0; index < microphones.size(); ++index) {
        if (const auto& talker = talkers.all[index]) {
            microphones[index].levelDb =
                std::min(std::round(decibelsFromPower(loudest / talker->power)), kMostRaisedDb);
        }
    }
}

/// Whether the first track is a camera that hears only what the others do, for nearly all of its time.
bool isSpareCamera(std::span<const edit::Track> tracks, const Talkers& talkers)
{
    constexpr double kLeastCovered = 0.8;
    const Audio& camera = tracks.front().from->audio;
    RangeSet covered;
    for (const edit::Track& each : tracks.subspan(1)) {
        if (each.placedBy == PlacedBy::Sound && !each.from->source->video) {
            covered.add(
                FrameRange{framesIn(each.placement.offsetSeconds, camera.sampleRate()),
                           framesIn(each.placement.timeOf(each.from->audio.seconds()), camera.sampleRate())}
                    .within(camera.range()));
        }
    }
    return tracks.front().from->source->video && (!talkers.all.front() || talkers.count() < 2) &&
           secondsIn(covered.length(), camera.sampleRate()) > kLeastCovered * camera.seconds();
}

} // namespace

RevisionPointer openTogether(std::vector<RevisionPointer> recordings, const BlockStore& store, const Job& job,
                             Messages& warnings)
{
    if (recordings.size() < 2) {
        throw Error(MessageId::NotMicrophones);
    }
    std::stable_partition(recordings.begin(), recordings.end(),
                          [](const RevisionPointer& each) { return each->source->video != nullptr; });
    std::vector<edit::Track> tracks;
    std::ranges::transform(recordings, std::back_inserter(tracks), [](const RevisionPointer& each) {
        return edit::Track{each, channelsInUse(each->audio)};
    });
    Microphones microphones = microphonesOf(tracks);
    requireFit(microphones, microphones.back().channels.back() + 1);
    placeTracks(tracks, store, job.step(0, 0.6));
    keepOneRecordersFilesInStep(tracks);
    for (const edit::Track& each : std::span(tracks).subspan(1)) {
        if (each.placedBy != PlacedBy::Sound) {
            warnings.push_back(
                {each.placedBy == PlacedBy::Start ? MessageId::PlacedAtStart : MessageId::PlacedByTimeStamp,
                 {fileNameOf(each)}});
        }
    }

    const auto first = std::make_shared<Revision>(
        *firstRevision(edit::OpenTogether{tracks, microphones}, store, job.step(0.6, 0.9)));
    const Talkers talkers = findTalkers(inMono(first->audio, microphones), job.step(0.9, 1));
    matchLevels(microphones, talkers);
    if (isSpareCamera(tracks, talkers)) {
        warnings.push_back({MessageId::CameraMuted, {fileNameOf(tracks.front())}});
        std::ranges::for_each(microphones,
                              [&](Microphone& each) { each.isMuted = trackOf(each, tracks) == 0; });
    }
    first->edit = edit::OpenTogether{tracks, microphones};
    first->microphones = microphones;
    return first;
}

edit::SetMicrophones channelsAsMicrophones(const Audio& audio, const Job& job)
{
    if (audio.channels() < 2) {
        throw Error(MessageId::NotMicrophones);
    }
    Microphones microphones = microphoneForEachChannel(audio.channels());
    requireFit(microphones, audio.channels());
    matchLevels(microphones, findTalkers(audio, job));
    return {microphones};
}

} // namespace sordino
