#include "core/io/codecs/ffmpeg_decoder.h"

#include "core/base/input_limits.h"
#include "core/base/system/input_file.h"
#include "core/io/codecs/frame_converter.h"
#include "core/io/codecs/sound_tracks.h"
#include "core/io/codecs/track_reader.h"
#include "core/io/damage/cut_off.h"
#include "core/io/damage/gap_finder.h"
#include "core/io/damage/stale_header.h"
#include "core/io/metadata/ffmpeg_metadata.h"
#include "core/io/video/quicktime_index.h"

#include <numeric>
#include <utility>

namespace sordino {
namespace {

/// About half a video frame. A smaller offset looks in sync, and phones correct their clocks in such steps.
constexpr double kInSyncSeconds = 0.018;

class FfmpegDecoder final : public Decoder {
public:
    FfmpegDecoder(const InputFile& file, const ReadOptions& options)
        : file_(file), mends_(options.mends), track_(file, options.track, options.stop),
          hasPicture_(std::ranges::any_of(streamsOf(track_.format()),
                                          [](const AVStream* each) { return isPicture(*each); })),
          frames_([this] { return track_.next(); },
                  {hasPicture_ ? kInSyncSeconds : 0, mends_ && mostEditsIn(movieBoxOf(file).content) > 1}),
          shape_(options.shape.value_or(firstShape())), converter_(shape_),
          info_(describeTrack(file, track_.format(), track_.codec(), track_.track()))
    {
        info_.sampleRate = shape_.sampleRate;
        info_.channels = shape_.channels;
        // Ogg states no length: FFmpeg takes it from the last page, which a file that is cut off has lost.
        const bool isCutOgg = isOneOf(track_.format(), "ogg") && isCutOff(file) == true;
        const bool isAnnounced = !track_.isChained() && !isUnfinished(file) && !isCutOgg;
        info_.frames =
            isAnnounced ? framesIn(announcedSeconds(track_.format(), track_.stream()), shape_.sampleRate) : 0;
        takeFrame();
    }

    FileInfo info() const override { return info_; }
    Frames decode(std::span<float> interleaved) override { return fill(interleaved); }
    Frames decode(std::span<double> interleaved) override { return fill(interleaved); }
    Losses losses() const override { return losses_; }

    void readMetadata(Description& description, std::vector<Marker>& markers) const override
    {
        description = descriptionOf(track_.format(), track_.stream());
        if (description.layout.channels != shape_.channels) {
            description.layout = {shape_.channels, shape_.speakers};
        }
        markers = markersFromChapters(track_.format(), shape_.sampleRate,
                                      hasPicture_ ? timing_.front().seconds : 0);
    }

    std::optional<Video> video() const override
    {
        if (!hasPicture_) {
            return std::nullopt;
        }
        return Video{{},
                     track_.stream().index,
                     timing_,
                     std::make_shared<const ClockRepair>(track_.clock()),
                     track_.coding()};
    }

private:
    /// Headers misstate the rate of HE-AAC and the like; the first frame does not.
    StreamShape firstShape()
    {
        if (frames_.ahead(0).empty()) {
            throw Error(MessageId::NoSound, {file_.name()});
        }
        return shapeOf(*frames_.ahead(0).front().sound);
    }

    /// A damaged header can give a frame or two any rate or channel count, so a higher one must persist.
    void throwIfRicher(StreamShape shape)
    {
        constexpr double kShortestPartSeconds = 0.2;
        if (shape.sampleRate <= shape_.sampleRate && shape.channels <= shape_.channels) {
            return;
        }
        double seconds = 0;
        for (const DecodedFrame& later : frames_.ahead(kShortestPartSeconds)) {
            if (shapeOf(*later.sound) != shape) {
                break;
            }
            seconds += later.duration();
        }
        if (seconds >= kShortestPartSeconds) {
            StreamShape richest = shape.channels > shape_.channels ? shape : shape_;
            richest.sampleRate = std::max(shape.sampleRate, shape_.sampleRate);
            throw RicherPartFound(richest);
        }
    }

    /// How much silence belongs before a first frame at `seconds`.
    double leadBefore(double seconds, bool followsDamage) const
    {
        const AVFormatContext& format = track_.format();
        const bool startsAtZero =
            track_.clock().isActive() || isOneOf(format, "flac,wv") || format.start_time == AV_NOPTS_VALUE;
        const double lead =
            seconds - (startsAtZero ? 0 : static_cast<double>(format.start_time) / AV_TIME_BASE);
        // A longer lead is not damage: a piece cut out of a longer stream may keep that stream's timestamps.
        constexpr double kLongestDamageSeconds = 5;
        const bool isLost =
            (followsDamage || isOneOf(format, "flac")) && lead > 0 && lead < kLongestDamageSeconds;
        return isLost || (hasPicture_ && lead > kInSyncSeconds && lead < kMaxHours * 3600.0) ? lead : 0;
    }

    FrameRange addSilence(double seconds)
    {
        const Frames count = mends_ ? framesIn(seconds, shape_.sampleRate) : 0;
        silence_ += count * shape_.channels;
        position_ += count;
        return {position_ - count, position_};
    }

    /// Queues the next frame and the silence before it; false at the end.
    bool takeFrame()
    {
        samples_.clear();
        const auto placed = frames_.next();
        if (placed) {
            if (mends_) {
                throwIfRicher(shapeOf(*placed->frame.sound));
            }
            fillGapBefore(*placed);
            followClock(placed->seconds);
        } else if (std::exchange(atEnd_, true)) {
            return false;
        }
        if (const int status = converter_.convert(placed ? placed->frame.sound.get() : nullptr, samples_);
            status < 0) {
            throw Error(MessageId::FileDamaged, {file_.name(), ffmpegReason(status)});
        }
        position_ += std::ssize(samples_) / shape_.channels;
        unread_ = samples_;
        if (!placed) {
            judgeEnd();
        }
        return true;
    }

    void fillGapBefore(const GapFinder::Placed& placed)
    {
        const bool isFirst = timing_.empty();
        const double seconds =
            isFirst ? leadBefore(placed.seconds, placed.frame.followsDamage) : placed.gapSeconds;
        const FrameRange filled = addSilence(seconds);
        if (isFirst) {
            timing_.push_back({0, placed.seconds - secondsIn(filled.length(), shape_.sampleRate)});
        }
        // Joined recordings seldom have their sound and their picture end together.
        constexpr double kSeamSeconds = 0.2;
        const auto isHere = [&](double jump) { return std::abs(jump - placed.seconds) < kSeamSeconds; };
        const bool isSeam = seconds < kSeamSeconds && std::ranges::any_of(track_.clock().jumps(), isHere);
        // These formats cannot hold a deliberate gap, so any gap in them is damage.
        const bool isGapless = isOneOf(track_.format(), "flac,ogg,wv");
        if (placed.frame.followsDamage || (isGapless && seconds > 0)) {
            losses_.damaged.push_back(filled);
        } else if (!filled.empty() && !isFirst && !isSeam) {
            losses_.gaps.push_back(filled);
        }
    }

    void followClock(double seconds)
    {
        constexpr double kJitterSeconds = 0.01;
        const double counted =
            timing_.back().seconds + secondsIn(position_ - timing_.back().frame, shape_.sampleRate);
        if (hasPicture_ && std::abs(seconds - counted) > kJitterSeconds) {
            timing_.push_back({position_, seconds});
        }
    }

    /// Tells a file that is cut off from one whose end is damaged, and fills the latter.
    void judgeEnd()
    {
        for (const double seconds : track_.clock().jumps()) {
            const Frames frame = framesIn(seconds - timing_.front().seconds, shape_.sampleRate);
            losses_.jumps.push_back({frame, frame});
        }
        // An announced length may count the encoder's delay and padding.
        const double toleranceSeconds = info_.isLossy ? 0.25 : 0.005;
        // Silence filled into a stream without timestamps is a guess, and may be short by its own length.
        const Frames uncertain =
            std::transform_reduce(losses_.damaged.begin(), losses_.damaged.end(), Frames{0}, std::plus(),
                                  std::mem_fn(&FrameRange::length));
        const double missing = secondsIn(info_.frames - position_, shape_.sampleRate);
        const double undecoded = track_.undecodedSeconds();
        const bool fallsShort =
            missing - undecoded >
            toleranceSeconds + (info_.isLossy ? secondsIn(uncertain, shape_.sampleRate) : 0);
        losses_.isCutOff = isCutOff(file_).value_or(fallsShort);
        // The packets of MOV and MP4 are all listed, so there only those that failed can be missing.
        const bool isListed = isOneOf(track_.format(), "mov");
        const double lost = missing > toleranceSeconds && !isListed ? missing
                            : info_.frames > 0                      ? std::min(undecoded, missing)
                                                                    : undecoded;
        if (!losses_.isCutOff && (lost > 0 || undecoded > 0)) {
            losses_.damaged.push_back(
                addSilence(std::clamp(lost, 0.0, secondsIn(position_, shape_.sampleRate))));
        }
    }

    template <typename Sample>
    Frames fill(std::span<Sample> interleaved)
    {
        std::span<Sample> rest = interleaved;
        while (!rest.empty() && (silence_ > 0 || !unread_.empty() || takeFrame())) {
            const auto zeros = std::min(silence_, std::ssize(rest));
            std::fill_n(rest.begin(), zeros, Sample{0});
            silence_ -= zeros;
            rest = rest.subspan(zeros);
            const auto part = unread_.first(std::min(unread_.size(), rest.size()));
            std::ranges::transform(part, rest.begin(),
                                   [](double sample) { return static_cast<Sample>(sample); });
            unread_ = unread_.subspan(part.size());
            rest = rest.subspan(part.size());
        }
        return (std::ssize(interleaved) - std::ssize(rest)) / shape_.channels;
    }

    const InputFile& file_;
    bool mends_;
    TrackReader track_;
    bool hasPicture_;
    GapFinder frames_;
    StreamShape shape_;
    FrameConverter converter_;
    FileInfo info_;

    /// What is queued: so many samples of silence, and then the unread part of samples_.
    std::int64_t silence_ = 0;
    std::vector<double> samples_;
    std::span<const double> unread_;
    /// At the end of what is queued.
    Frames position_ = 0;
    bool atEnd_ = false;
    std::vector<TimeAnchor> timing_;
    Losses losses_;
};

} // namespace

std::unique_ptr<Decoder> makeFfmpegDecoder(const InputFile& file, ReadOptions options)
{
    try {
        return std::make_unique<FfmpegDecoder>(file, options);
    } catch (const Error& refusal) {
        const std::size_t tracks = options.track ? 0 : soundStreamsOf(FfmpegContainer(file).format()).size();
        for (std::size_t track = 0; tracks > 1 && track < tracks; ++track) {
            try {
                options.track = static_cast<int>(track);
                return std::make_unique<FfmpegDecoder>(file, options);
            } catch (const Error&) {
                continue;
            }
        }
        throw Error(refusal);
    }
}

} // namespace sordino
