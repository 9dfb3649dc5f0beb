#include "core/io/metadata/ffmpeg_metadata.h"

#include "core/base/input_limits.h"
#include "core/io/codecs/ffmpeg_support.h"
#include "core/io/text_file.h"

#include <cstdio>

namespace sordino {
namespace {

/// What a muxer notes about its own work, and figures that were measured on the samples as they were.
bool isTechnicalTag(std::string_view name)
{
    constexpr std::array<std::string_view, 19> kBeginnings{"compatible_brands",
                                                           "deviceconformancetemplate",
                                                           "duration",
                                                           "encoder",
                                                           "handler_name",
                                                           "id3v2_priv",
                                                           "isvbr",
                                                           "itunnorm",
                                                           "itunsmpb",
                                                           "major_brand",
                                                           "minor_version",
                                                           "mp3gain",
                                                           "r128_",
                                                           "replaygain_",
                                                           "tlen",
                                                           "vendor_id",
                                                           "waveformatextensible",
                                                           "wmfsdk",
                                                           "gapless_playback"};
    return std::ranges::any_of(kBeginnings, [&](std::string_view each) { return name.starts_with(each); });
}

void addTags(const AVDictionary* source, std::map<std::string, std::string>& tags)
{
    const AVDictionaryEntry* entry = nullptr;
    while ((entry = av_dict_get(source, "", entry, AV_DICT_IGNORE_SUFFIX)) != nullptr) {
        const std::string name = inLowerCase(utf8From(entry->key));
        if (*entry->value != '\0' && !isTechnicalTag(name)) {
            tags[name] = utf8From(entry->value);
        }
    }
}

std::string clockText(std::int64_t milliseconds)
{
    std::array<char, 32> text{};
    const auto part = [&](std::int64_t unit, int count) {
        return static_cast<int>(milliseconds / unit % count);
    };
    std::snprintf(text.data(), text.size(), "%02d:%02d:%02d.%03d", part(3'600'000, 100), part(60'000, 60),
                  part(1000, 60), part(1, 1000));
    return text.data();
}

/// FFmpeg 5.1 writes no chapters into FLAC, and rounds their seconds wrongly in Ogg.
void addChapterComments(AVFormatContext& format, const std::vector<Marker>& markers, int sampleRate)
{
    constexpr std::size_t kMostChapters = 1000;
    for (std::size_t index = 0; index < std::min(markers.size(), kMostChapters); ++index) {
        const std::string name = "CHAPTER" + std::to_string(kMostChapters + index).substr(1);
        const std::string time = clockText(av_rescale(markers[index].range.start, 1000, sampleRate));
        av_dict_set(&format.metadata, name.c_str(), time.c_str(), 0);
        if (!markers[index].label.empty()) {
            av_dict_set(&format.metadata, (name + "NAME").c_str(), markers[index].label.c_str(), 0);
        }
    }
}

} // namespace

std::optional<CoverPicture> coverIn(const AVStream& stream)
{
    const AVPacket& picture = stream.attached_pic;
    if (!isCover(stream) || picture.size <= 0) {
        return std::nullopt;
    }
    const std::string role = tagIn(stream.metadata, "comment");
    return CoverPicture{std::string(picture.data, picture.data + picture.size), stream.codecpar->codec_id,
                        stream.codecpar->width, stream.codecpar->height,
                        role.empty() ? std::string(kFrontCover) : role};
}

Description descriptionOf(const AVFormatContext& format, const AVStream& sound)
{
    Description description;
    addTags(format.metadata, description.tags);
    if (format.iformat == av_find_input_format("ogg")) {
        addTags(sound.metadata, description.tags);
    }
    const AVChannelLayout& layout = sound.codecpar->ch_layout;
    description.layout = {layout.nb_channels, layout.order == AV_CHANNEL_ORDER_NATIVE ? layout.u.mask : 0};
    for (const AVStream* const stream : streamsOf(format)) {
        if (stream->attached_pic.size > kMaxMetadataBytes) {
            description.unreadParts.emplace_back("cover");
        } else if (auto cover = coverIn(*stream)) {
            description.covers.push_back(std::move(*cover));
        }
    }
    std::stable_partition(description.covers.begin(), description.covers.end(),
                          [](const CoverPicture& each) { return each.role == kFrontCover; });
    return description;
}

std::vector<Marker> markersFromChapters(const AVFormatContext& format, int sampleRate, double startSeconds)
{
    std::vector<Marker> markers;
    for (const AVChapter* const chapter : chaptersOf(format)) {
        const double seconds =
            static_cast<double>(chapter->start) * av_q2d(chapter->time_base) - startSeconds;
        const Frames start = framesIn(std::min(seconds > 0 ? seconds : 0, kMaxHours * 3600.0), sampleRate);
        markers.push_back({{start, start}, utf8From(tagIn(chapter->metadata, "title"))});
    }
    // MP4 needs a chapter at the start, so a nameless one there marks nothing.
    if (format.iformat == av_find_input_format("mov") && !markers.empty() && markers.front() == Marker{}) {
        markers.erase(markers.begin());
    }
    return markers;
}

void addChapters(AVFormatContext& format, const std::vector<Marker>& markers, int sampleRate, Frames frames,
                 bool asComments)
{
    if (asComments) {
        return addChapterComments(format, markers, sampleRate);
    }
    const bool needsFirst = av_match_name(format.oformat->name, "ipod,mp4,mov") != 0;
    if (needsFirst && !markers.empty() && markers.front().range.start > 0) {
        addChapter(format, {0, markers.front().range.start}, sampleRate, "");
    }
    for (std::size_t index = 0; index < markers.size(); ++index) {
        const Frames end = index + 1 < markers.size() ? markers[index + 1].range.start : frames;
        addChapter(format, {markers[index].range.start, end}, sampleRate, markers[index].label);
    }
}

AVChapter& addChapter(AVFormatContext& format, IndexRange times, int unitsPerSecond, const std::string& title)
{
    auto* const chapter = static_cast<AVChapter*>(allocated(av_mallocz(sizeof(AVChapter))));
    auto count = static_cast<int>(format.nb_chapters);
    if (av_dynarray_add_nofree(&format.chapters, &count, chapter) < 0) {
        av_free(chapter);
        throw std::bad_alloc();
    }
    format.nb_chapters = count;
    *chapter = {count, {1, unitsPerSecond}, times.start, times.end, nullptr};
    av_dict_set(&chapter->metadata, "title", title.c_str(), 0);
    return *chapter;
}

} // namespace sordino
