#include "core/io/video/stream_copier.h"

#include "core/base/job.h"
#include "core/base/system/input_file.h"
#include "core/io/codecs/sound_tracks.h"
#include "core/io/metadata/ffmpeg_metadata.h"
#include "core/io/video/quicktime_index.h"

namespace sordino {
namespace {

constexpr const char* kQuickTimeMuxers = "mov,mp4";
/// Matroska's has written the rotation since FFmpeg 6.1.
constexpr const char* kRotatingMuxers =
    LIBAVFORMAT_VERSION_INT >= AV_VERSION_INT(60, 16, 100) ? "mov,mp4,matroska,webm" : kQuickTimeMuxers;

const InputFile& unchangedFileOf(const Video& video)
{
    if (video.file->hasChanged()) {
        throw Error(MessageId::VideoChanged, {video.file->name()});
    }
    return *video.file;
}

bool hasTag(const AVStream& stream, std::string_view tag)
{
    return integerBytes(stream.codecpar->codec_tag, 4) == tag;
}

/// QuickTime's tracks for chapters and for the timecode are written from the chapters and the tags.
bool isRebuiltByMuxer(const AVStream& stream)
{
    return stream.codecpar->codec_type == AVMEDIA_TYPE_DATA &&
           (hasTag(stream, "text") || hasTag(stream, "tmcd"));
}

/// FFmpeg 6.1 moved side data into the codec's parameters, which are copied already.
std::span<const AVPacketSideData> copySideData([[maybe_unused]] const AVStream& stream, AVStream& copy)
{
#if LIBAVCODEC_VERSION_INT >= AV_VERSION_INT(60, 30, 100)
    return {copy.codecpar->coded_side_data, static_cast<std::size_t>(copy.codecpar->nb_coded_side_data)};
#else
    for (const AVPacketSideData& data : std::span(stream.side_data, stream.nb_side_data)) {
        std::copy_n(data.data, data.size, allocated(av_stream_new_side_data(&copy, data.type, data.size)));
    }
    return {copy.side_data, static_cast<std::size_t>(copy.nb_side_data)};
#endif
}

} // namespace

StreamCopier::StreamCopier(const EncoderContext& context, FfmpegOutput& output)
    : video_(*context.target.video), output_(output), typeName_(context.type.name),
      hidden_(hiddenPicturesIn(unchangedFileOf(video_), FfmpegContainer(*video_.file).format())),
      keepsEditLists_(hidden_.any && output.isOneOf(kQuickTimeMuxers)),
      input_(*video_.file, {std::nullopt, keepsEditLists_}), clock_(*video_.clock),
      pictureOrder_(*video_.file, input_.format()), sourceMovie_(movieBoxOf(*video_.file).content)
{
    if (!keepsEditLists_ && hidden_.lieBetweenParts) {
        throw Error(MessageId::EditListUnfitForType, {typeName_});
    }
    if (video_.shown && !keepsEditLists_) {
        trim_.emplace(video_, pictureOrder_);
    }
    if (!output.isOneOf(kQuickTimeMuxers) && (trim_ ? trim_->hasLeadIn() : hidden_.areNeeded)) {
        warnings_.push_back({MessageId::HiddenPicturesShown, {typeName_}});
    }
    addStreams();
    addCovers(context.target.metadata);
    addTags(context.target.metadata);
    // Limits how long the muxer buffers the picture while it waits for a track that has no packets.
    output_.format().max_interleave_delta = std::int64_t{2} * AV_TIME_BASE;
    input_.format().flags |= AVFMT_FLAG_GENPTS;
    addChaptersFor(context.target.metadata.markers, context.shape);
}

void StreamCopier::addStreams()
{
    int subtitlesLeftOut = 0;
    int othersLeftOut = 0;
    for (const AVStream* const stream : streamsOf(input_.format())) {
        const bool isKept = copies_.emplace_back(copyOf(*stream)).stream != nullptr;
        if (isKept || isRebuiltByMuxer(*stream) || isCover(*stream)) {
            continue;
        }
        if (isPicture(*stream)) {
            throw Error(MessageId::PictureUnfitForType,
                        {typeName_, avcodec_get_name(stream->codecpar->codec_id)});
        }
        ++(stream->codecpar->codec_type == AVMEDIA_TYPE_SUBTITLE ? subtitlesLeftOut : othersLeftOut);
    }
    for (const auto& [id, count] : {std::pair{MessageId::SubtitlesLeftOut, subtitlesLeftOut},
                                    {MessageId::StreamsLeftOut, othersLeftOut}}) {
        if (count > 0) {
            warnings_.push_back({id, {typeName_, std::to_string(count)}});
        }
    }
}

/// Covers come last, because in MP4 they are no tracks and would upset the count of those.
void StreamCopier::addCovers(const Metadata& metadata)
{
    const auto add = [this](const CoverPicture& cover, const AVDictionary* tags) {
        // With vendor tags, FFmpeg writes a list of tags that has no place for a cover.
        const bool hasPlace = !(hasVendorTags() && output_.isOneOf(kQuickTimeMuxers));
        if (!(hasPlace && output_.addCover(cover, tags))) {
            warnings_.push_back({MessageId::CoverLost, {typeName_}});
        }
    };
    if (metadata.hasEditedCover) {
        std::ranges::for_each(metadata.source->covers,
                              [&](const CoverPicture& cover) { add(cover, nullptr); });
        return;
    }
    for (const AVStream* const stream : streamsOf(input_.format())) {
        if (const auto cover = coverIn(*stream)) {
            add(*cover, stream->metadata);
        }
    }
}

void StreamCopier::addTags(const Metadata& metadata)
{
    AVDictionary*& tags = output_.format().metadata;
    output_.check(av_dict_copy(&tags, input_.format().metadata, 0));
    for (const auto& [name, value] : metadata.editedTags) {
        output_.check(av_dict_set(&tags, name.c_str(), value.empty() ? nullptr : value.c_str(), 0));
    }
    if (video_.shown) {
        advanceTimecodes(output_.format(), video_.shown->startSeconds);
    }
}

bool StreamCopier::hasVendorTags() const
{
    return av_dict_get(input_.format().metadata, "com.", nullptr, AV_DICT_IGNORE_SUFFIX) != nullptr;
}

std::map<std::string, std::string> StreamCopier::options() const
{
    // Phones store the location and the camera model in vendor tags, which only use_metadata_tags can write.
    std::map<std::string, std::string> options{{"movflags", hasVendorTags() ? "use_metadata_tags" : "0"},
                                               {"default_mode", "passthrough"},
                                               {"allow_raw_vfw", "1"}};
    if (keepsEditLists_) {
        // A multiple of the source's, so that the edits stay exact.
        constexpr std::int64_t kUsualScale = 1000;
        const std::int64_t scale = timeScaleOf(sourceMovie_);
        options["movie_timescale"] = std::to_string(scale * ceilDivide(kUsualScale, scale));
    }
    return options;
}

void StreamCopier::copyUpTo(double seconds, const std::stop_token& stop)
{
    while (!atEnd_ && secondsCopied_ < seconds) {
        throwIfStopped(stop);
        atEnd_ = !input_.read(*packet_);
        if (!atEnd_ && packet_->stream_index < std::ssize(copies_)) {
            copyPacket();
        }
    }
}

void StreamCopier::copyPacket()
{
    const AVStream& stream = *streamsOf(input_.format())[packet_->stream_index];
    Copy& copy = copies_[stream.index];
    clock_.apply(*packet_, stream);
    pictureOrder_.apply(*packet_, copy.packets);
    const bool isNeeded = keepsEditLists_ || (copy.packets < hidden_.packetsNeeded[stream.index] &&
                                              (!trim_ || trim_->apply(*packet_, stream, copy.packets)));
    ++copy.packets;
    if (copy.stream == nullptr || stream.index == video_.soundStream || !isNeeded ||
        (copy.converter && !copy.converter->convert(*packet_))) {
        return;
    }
    if (packet_->dts != AV_NOPTS_VALUE) {
        if (copy.lastTime == AV_NOPTS_VALUE) {
            copy.firstTime = packet_->dts;
        } else if (packet_->dts <= copy.lastTime) {
            // Muxers refuse timestamps that repeat or go backwards, which recorders do write.
            packet_->dts = copy.lastTime + (output_.isOneOf(kQuickTimeMuxers) ? 1 : 0);
            packet_->pts = std::max(packet_->pts, packet_->dts);
        }
        copy.lastTime = packet_->dts;
        secondsCopied_ = secondsOf(packet_->dts, stream);
    }
    output_.write(*packet_, *copy.stream, stream.time_base);
}

Messages StreamCopier::finish(const std::stop_token& stop)
{
    copyUpTo(std::numeric_limits<double>::infinity(), stop);
    unchangedFileOf(video_);
    return warnings_;
}

std::string StreamCopier::completedIndex(std::string movie) const
{
    std::vector<TrackPair> copied;
    std::vector<TrackPair> data;
    for (std::size_t index = 0; index < copies_.size(); ++index) {
        const Copy& copy = copies_[index];
        if (copy.stream != nullptr && copy.stream != &newSound()) {
            copied.push_back({index, static_cast<std::size_t>(copy.stream->index), copy.firstTime});
            if (copy.stream->codecpar->codec_type == AVMEDIA_TYPE_DATA) {
                data.push_back(copied.back());
            }
        }
    }
    movie = withTrackDescriptions(movie, sourceMovie_, data);
    if (keepsEditLists_) {
        movie = withEditLists(movie, sourceMovie_, copied);
    }
    if (const auto shown = video_.shown) {
        const double moved = trim_ ? shown->startSeconds : 0;
        movie = withEditListsTrimmed(movie, copied, shown->startSeconds - moved, shown->endSeconds - moved);
    }
    return movie;
}

bool StreamCopier::canHold(const AVStream& stream) const
{
    const bool sameFamily = output_.isOneOf(input_.format().iformat->name);
    switch (stream.codecpar->codec_type) {
    case AVMEDIA_TYPE_DATA:
        return sameFamily && output_.isOneOf(kQuickTimeMuxers);
    case AVMEDIA_TYPE_ATTACHMENT:
        return output_.isOneOf("matroska");
    case AVMEDIA_TYPE_SUBTITLE:
        if (output_.isOneOf("webm")) {
            return stream.codecpar->codec_id == AV_CODEC_ID_WEBVTT;
        }
        return sameFamily || avformat_query_codec(output_.format().oformat, stream.codecpar->codec_id, 0) > 0;
    default:
        return muxerHolds(*output_.format().oformat, stream.codecpar->codec_id);
    }
}

StreamCopier::Copy StreamCopier::copyOf(const AVStream& stream)
{
    if (stream.index == video_.soundStream) {
        AVStream& sound = addStreamLike(stream);
        av_dict_set(&sound.metadata, "encoder", nullptr, 0);
        return {&sound};
    }
    if (isRebuiltByMuxer(stream) || isCover(stream)) {
        return {};
    }
    if (canHold(stream)) {
        return {&addCopyOf(stream)};
    }
    auto converter = SubtitleConverter::make(stream, *output_.format().oformat);
    if (!converter) {
        return {};
    }
    AVStream& subtitles = addStreamLike(stream);
    output_.check(avcodec_parameters_from_context(subtitles.codecpar, &converter->encoder()));
    return {&subtitles, std::move(converter)};
}

AVStream& StreamCopier::addStreamLike(const AVStream& stream)
{
    AVStream& copy = output_.addStream();
    copy.disposition = stream.disposition;
    copy.time_base = stream.time_base;
    output_.check(av_dict_copy(&copy.metadata, stream.metadata, 0));
    // FFmpeg writes a track's name as the title, and not every version reads it back as that.
    if (const std::string name = trackNameOf(stream, tracksIn(sourceMovie_)); !name.empty()) {
        av_dict_set(&copy.metadata, "title", name.c_str(), 0);
    }
    return copy;
}

AVStream& StreamCopier::addCopyOf(const AVStream& stream)
{
    AVStream& copy = addStreamLike(stream);
    output_.check(avcodec_parameters_copy(copy.codecpar, stream.codecpar));
    // The tag tells players how the codec is framed, as with Apple's hvc1; but it must be one of this
    // container's.
    const AVCodecTag* const* const tags = output_.format().oformat->codec_tag;
    if (tags != nullptr && stream.codecpar->codec_type != AVMEDIA_TYPE_DATA &&
        av_codec_get_id(tags, stream.codecpar->codec_tag) != stream.codecpar->codec_id) {
        copy.codecpar->codec_tag = 0;
    }
    copy.avg_frame_rate = stream.avg_frame_rate;
    // The container's ratio overrides the codec's, and a muxer refuses two that differ.
    if (stream.sample_aspect_ratio.num != 0) {
        copy.sample_aspect_ratio = copy.codecpar->sample_aspect_ratio = stream.sample_aspect_ratio;
    }
    for (const AVPacketSideData& data : copySideData(stream, copy)) {
        if (data.type == AV_PKT_DATA_DISPLAYMATRIX && !output_.isOneOf(kRotatingMuxers)) {
            warnings_.push_back({MessageId::RotationLost, {typeName_}});
        }
    }
    return copy;
}

/// The video's own chapters have more than markers do, so they are copied while they still hold.
void StreamCopier::addChaptersFor(const std::vector<Marker>& markers, const SoundShape& shape)
{
    if (video_.shown ||
        markers != markersFromChapters(input_.format(), shape.sampleRate, video_.timing.front().seconds)) {
        return addChapters(output_.format(), markers, shape.sampleRate, shape.frames, false);
    }
    for (const AVChapter* const chapter : chaptersOf(input_.format())) {
        AVChapter& copy = addChapter(output_.format(), {chapter->start, chapter->end}, 1, "");
        copy.time_base = chapter->time_base;
        av_dict_free(&copy.metadata);
        output_.check(av_dict_copy(&copy.metadata, chapter->metadata, 0));
    }
}

} // namespace sordino
