#include "core/delivery/split_files.h"

#include "core/base/file_name.h"
#include "core/io/text_file.h"
#include "core/pauses/track_gaps.h"

namespace sordino {
namespace {

/// Shorter than this, what lies before the first marker is no track.
constexpr double kLongestLeadInSeconds = 5;

/// A user's text as part of a file's name on any system.
std::string fitForFileName(std::string text)
{
    constexpr std::size_t kMostBytes = 200;
    std::ranges::replace_if(
        text,
        [&](char each) {
            return static_cast<unsigned char>(each) < ' ' ||
                   kSpecialInFileNames.find(each) != std::string_view::npos;
        },
        '_');
    return std::string(isDeviceName(text) ? "_" : "").append(shortenedUtf8(text, kMostBytes));
}

std::vector<Marker> markersThatStartFiles(const Revision& revision, Frames grid)
{
    std::vector<Marker> starts;
    for (Marker marker : revision.metadata.markers) {
        marker.range.start -= marker.range.start % grid;
        if (marker.range.start < revision.audio.frames() &&
            (starts.empty() || marker.range.start > starts.back().range.start)) {
            starts.push_back(marker);
        }
    }
    if (starts.empty() ||
        secondsIn(starts.front().range.start, revision.audio.sampleRate()) > kLongestLeadInSeconds) {
        starts.insert(starts.begin(), Marker{});
    }
    starts.front().range.start = 0;
    return starts;
}

} // namespace

std::vector<FilePart> partsAtMarkers(const Revision& revision, const std::filesystem::path& example,
                                     Frames grid)
{
    const std::vector<Marker> starts = markersThatStartFiles(revision, grid);
    const Tags& whole = revision.metadata.source->tags;
    const std::size_t digits = std::max<std::size_t>(std::to_string(starts.size()).size(), 2);
    std::vector<FilePart> parts;
    for (std::size_t index = 0; index < starts.size(); ++index) {
        const std::string& label = starts[index].label;
        const std::string number = std::to_string(index + 1);
        Tags tags{{"track", number}};
        if (!label.empty()) {
            tags["title"] = label;
        }
        if (whole.contains("title") && !whole.contains("album")) {
            tags["album"] = whole.at("title");
        }
        const FrameRange range{starts[index].range.start, index + 1 < starts.size()
                                                              ? starts[index + 1].range.start
                                                              : revision.audio.frames()};
        Metadata metadata = revision.metadata.within(range, revision.audio.frames()).withTags(tags);
        metadata.markers.clear();
        const std::string name = std::string(digits - number.size(), '0') + number + ' ' +
                                 fitForFileName(label.empty() ? example.stem().string() : label);
        parts.push_back({example.parent_path() / (name + example.extension().string()), range, metadata});
    }
    return parts;
}

std::vector<std::filesystem::path> pathsOfStems(const Microphones& microphones,
                                                const std::filesystem::path& example)
{
    std::vector<std::filesystem::path> paths;
    std::set<std::string> taken;
    for (const Microphone& each : microphones) {
        std::string name = fitForFileName(each.name);
        while (name.empty() || !taken.insert(inLowerCase(name)).second) {
            name.append(name.empty() ? "" : "-").append(std::to_string(paths.size() + 1));
        }
        paths.push_back(example.parent_path() / name.append(example.extension().string()));
    }
    return paths;
}

std::vector<Marker> withTracksMarked(const Revision& revision, const Job& job)
{
    std::vector<Marker> markers = revision.metadata.markers;
    for (const Frames start : trackStartsIn(revision.audio, job)) {
        const auto isNear = [&](const Marker& each) {
            return secondsIn(std::abs(each.range.start - start), revision.audio.sampleRate()) <=
                   kLongestLeadInSeconds;
        };
        if (std::ranges::none_of(markers, isNear)) {
            markers.push_back({{start, start}});
        }
    }
    std::ranges::stable_sort(markers, {}, [](const Marker& each) { return each.range.start; });
    return markers;
}

} // namespace sordino
