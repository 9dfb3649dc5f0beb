#include "core/io/video/quicktime_index.h"

#include "core/base/job.h"
#include "core/base/system/input_file.h"
#include "core/base/system/staged_file.h"
#include "core/io/metadata/bytes.h"

extern "C" {
#include <libavutil/mathematics.h>
}

#include <limits>

namespace sordino {
namespace {

constexpr auto kBoxOrder = ByteOrder::BigEndian;

/// Version 1 of a box has times of 64 bits.
std::size_t timeBytesOf(std::string_view content)
{
    return content.starts_with('\1') ? 8 : 4;
}

/// In mvhd and mdhd it follows the version and two dates.
std::int64_t timeScaleIn(std::string_view header)
{
    ByteReader fields(header, kBoxOrder);
    fields.take(4 + 2 * timeBytesOf(header));
    return std::max<std::int64_t>(static_cast<std::int64_t>(fields.integer(4)), 1);
}

/// `between` is the number of bytes from the dates to the duration: 4 in mvhd, 8 in tkhd.
std::string withDuration(const std::string& parent, const std::string& type, std::size_t between,
                         std::int64_t duration)
{
    std::string header = boxAt(parent, {type}).value_or("");
    const std::size_t width = timeBytesOf(header);
    const std::size_t place = 4 + 2 * width + between;
    if (header.size() < place + width) {
        return parent;
    }
    header.replace(place, width, integerBytes(duration, width, kBoxOrder));
    return withBoxAt(parent, {type}, header);
}

struct TrackEdit {
    /// In the movie's units.
    std::int64_t duration;
    /// In the media's units; negative for a time in which the track shows nothing.
    std::int64_t mediaTime;
    std::uint64_t rate;
};

std::vector<TrackEdit> editsOf(const std::string& track)
{
    const std::string list = boxAt(track, {"edts", "elst"}).value_or("");
    const std::size_t width = timeBytesOf(list);
    ByteReader fields(list, kBoxOrder);
    fields.take(4);
    const auto time = [&] {
        constexpr std::int64_t kLatest = std::int64_t{1} << 40;
        const std::uint64_t value = fields.integer(width);
        return std::clamp(width == 4 ? static_cast<std::int32_t>(value) : static_cast<std::int64_t>(value),
                          std::int64_t{-1}, kLatest);
    };
    std::vector<TrackEdit> edits;
    for (std::uint64_t count = fields.integer(4); count > 0 && fields.remaining() > 0; --count) {
        edits.push_back({time(), time(), fields.integer(4)});
    }
    return edits;
}

std::string withEdits(const std::string& track, const std::vector<TrackEdit>& edits)
{
    std::string list = integerBytes(1 << 24, 4, kBoxOrder) + integerBytes(edits.size(), 4, kBoxOrder);
    for (const TrackEdit& edit : edits) {
        list += integerBytes(edit.duration, 8, kBoxOrder) + integerBytes(edit.mediaTime, 8, kBoxOrder) +
                integerBytes(edit.rate, 4, kBoxOrder);
    }
    return withBoxAt(track, {"edts", "elst"}, list);
}

std::int64_t mediaScaleOf(const std::string& track)
{
    return timeScaleIn(boxAt(track, {"mdia", "mdhd"}).value_or(""));
}

/// Sets it from the edit lists.
std::string withMovieDuration(const std::string& movie)
{
    std::int64_t longest = 0;
    for (const Box& track : tracksIn(movie)) {
        // Chapters and the timecode have no say in how long the movie is.
        const std::string handler = boxAt(track.content, {"mdia", "hdlr"}).value_or("");
        std::int64_t duration = 0;
        for (const TrackEdit& edit : editsOf(track.content)) {
            duration += edit.duration;
        }
        const bool isPlayed = handler.find("vide") == 8 || handler.find("soun") == 8;
        longest = std::max(longest, isPlayed ? duration : 0);
    }
    return withDuration(movie, "mvhd", 4, longest);
}

/// Adds `shift` to the offsets of a track's chunks, which take 64 bits each if `isWide`.
void shiftChunks(std::string& track, std::int64_t shift, bool isWide)
{
    const BoxPath path{"mdia", "minf", "stbl"};
    std::vector<Box> tables = boxesIn(boxAt(track, path).value_or(""));
    for (Box& table : tables) {
        if (table.type == "stco" || table.type == "co64") {
            const std::size_t width = table.type == "co64" ? 8 : 4;
            const std::size_t newWidth = isWide ? 8 : width;
            ByteReader offsets(table.content, kBoxOrder);
            std::string shifted(offsets.take(8));
            while (offsets.remaining() > 0) {
                shifted += integerBytes(offsets.integer(width) + shift, newWidth, kBoxOrder);
            }
            table = {newWidth == 8 ? "co64" : "stco", shifted};
        }
    }
    track = withBoxAt(track, path, bytesOfBoxes(tables));
}

/// Calls `change` with each pair, the copy's track and the source's.
std::string
withPairsChanged(std::string_view movie, std::string_view source, const std::vector<TrackPair>& tracks,
                 const std::function<void(const TrackPair&, std::string&, const std::string&)>& change)
{
    const std::vector<Box> theirs = tracksIn(source);
    return withTracksChanged(movie, [&](std::size_t index, std::string& track) {
        const auto pair = std::ranges::find(tracks, index, &TrackPair::copy);
        if (pair != tracks.end() && pair->source < theirs.size()) {
            change(*pair, track, theirs[pair->source].content);
        }
    });
}

} // namespace

std::string withTrackDescriptions(std::string_view movie, std::string_view source,
                                  const std::vector<TrackPair>& tracks)
{
    return withPairsChanged(movie, source, tracks,
                            [](const TrackPair& pair, std::string& ours, const std::string& theirs) {
                                std::vector<BoxPath> paths{{"mdia", "hdlr"},
                                                           {"mdia", "minf", "gmhd"},
                                                           {"mdia", "minf", "nmhd"},
                                                           {"mdia", "minf", "stbl", "stsd"}};
                                // A tref box refers to the picture's track by number, which is still right
                                // only if no track was left out.
                                if (pair.copy == pair.source) {
                                    paths.push_back({"tref"});
                                }
                                for (const BoxPath& path : paths) {
                                    if (const auto box = boxAt(theirs, path)) {
                                        ours = withBoxAt(ours, path, *box);
                                    }
                                }
                            });
}

std::string withEditLists(std::string_view movie, std::string_view source,
                          const std::vector<TrackPair>& tracks)
{
    const std::int64_t ourScale = timeScaleOf(movie);
    const std::int64_t theirScale = timeScaleOf(source);
    const std::string changed = withPairsChanged(
        movie, source, tracks, [&](const TrackPair& pair, std::string& ours, const std::string& theirs) {
            std::vector<TrackEdit> edits = editsOf(theirs);
            std::int64_t duration = 0;
            for (TrackEdit& edit : edits) {
                edit.duration = av_rescale(edit.duration, ourScale, theirScale);
                duration += edit.duration;
                if (edit.mediaTime >= 0) {
                    edit.mediaTime = av_rescale(std::max<std::int64_t>(edit.mediaTime - pair.firstTime, 0),
                                                mediaScaleOf(ours), mediaScaleOf(theirs));
                }
            }
            if (!edits.empty()) {
                ours = withDuration(withEdits(ours, edits), "tkhd", 8, duration);
            }
        });
    return withMovieDuration(changed);
}

std::string withEditListsTrimmed(std::string_view movie, const std::vector<TrackPair>& tracks,
                                 double startSeconds, double endSeconds)
{
    const std::int64_t scale = timeScaleOf(movie);
    const auto ticksAt = [=](double seconds) {
        return std::llround(std::min(seconds, 1e6) * static_cast<double>(scale));
    };
    const IndexRange shown{ticksAt(startSeconds), ticksAt(endSeconds)};
    return withMovieDuration(withTracksChanged(movie, [&](std::size_t index, std::string& track) {
        std::vector<TrackEdit> edits;
        std::int64_t time = 0;
        for (const TrackEdit& edit : editsOf(track)) {
            if (const IndexRange kept = IndexRange{time, time + edit.duration}.within(shown); !kept.empty()) {
                const std::int64_t skipped =
                    edit.mediaTime < 0 ? 0 : av_rescale(kept.start - time, mediaScaleOf(track), scale);
                edits.push_back({kept.length(), edit.mediaTime + skipped, edit.rate});
            }
            time += edit.duration;
        }
        if (std::ranges::count(tracks, index, &TrackPair::copy) > 0 && time > 0) {
            // A track with no edits at all would show all of its media.
            const std::int64_t duration = IndexRange{0, time}.within(shown).length();
            track =
                withDuration(withEdits(track, edits.empty() ? std::vector{TrackEdit{1, -1, 1 << 16}} : edits),
                             "tkhd", 8, duration);
        }
    }));
}

std::size_t mostEditsIn(std::string_view movie)
{
    std::size_t most = 0;
    for (const Box& track : tracksIn(movie)) {
        const auto showsMedia = [](const TrackEdit& edit) { return edit.mediaTime >= 0; };
        most = std::max<std::size_t>(most, std::ranges::count_if(editsOf(track.content), showsMedia));
    }
    return most;
}

std::int64_t timeScaleOf(std::string_view movie)
{
    return timeScaleIn(boxAt(std::string(movie), {"mvhd"}).value_or(""));
}

void putIndexFirst(const StagedFile& file, const std::stop_token& stop,
                   const std::function<std::string(std::string)>& change)
{
    const InputFile written(file.pathSoFar());
    const MovieBox last = movieBoxOf(written);
    if (last.content.empty()) {
        return;
    }
    const std::string movie = change(last.content);
    // Wider offsets can at most double the index.
    const bool isWide = last.offset + 2 * std::ssize(movie) > std::numeric_limits<std::uint32_t>::max();
    const auto boxShiftedBy = [&](std::int64_t shift) {
        return bytesOfBoxes({{"moov", withTracksChanged(movie, [&](std::size_t, std::string& track) {
                                  shiftChunks(track, shift, isWide);
                              })}});
    };
    const std::string index = boxShiftedBy(std::ssize(boxShiftedBy(0)));

    constexpr std::int64_t kStepBytes = 4 << 20;
    const std::int64_t front = topBoxesOf(written).front().bytes.end;
    file.cutOffAt(last.offset + std::ssize(index));
    for (std::int64_t end = last.offset; end > front; end -= kStepBytes) {
        throwIfStopped(stop);
        const std::int64_t start = std::max(end - kStepBytes, front);
        file.writeAt(start + std::ssize(index), written.bytes(start, end - start));
    }
    file.writeAt(front, index);
}

} // namespace sordino
