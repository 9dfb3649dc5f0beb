#include "core/io/video/clock_repair.h"

#include "core/base/job.h"
#include "core/io/codecs/ffmpeg_container.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace sordino {
namespace {

using Run = ClockRepair::Run;

/// A timestamp within this of where the last packet ended continues its run.
constexpr double kRunToleranceSeconds = 0.1;
/// A pause in all streams of up to this long is lost reception, and is kept. A longer one is a jump.
constexpr double kLongestOutageSeconds = 10;
/// No codec reorders pictures further than this.
constexpr double kLongestReorderSeconds = 2;

bool isContinuous(const AVStream& stream)
{
    return stream.codecpar->codec_type == AVMEDIA_TYPE_AUDIO ||
           stream.codecpar->codec_type == AVMEDIA_TYPE_VIDEO;
}

/// The runs of sound and picture, in the order in which they start in the file.
std::vector<Run> surveyRuns(FfmpegContainer& container, const std::stop_token& stop)
{
    std::vector<Run> runs;
    std::map<int, std::size_t> latest;
    std::map<int, std::int64_t> counts;
    for (const PacketPointer packet(allocated(av_packet_alloc())); container.read(*packet);) {
        throwIfStopped(stop);
        const AVStream& stream = *streamsOf(container.format())[packet->stream_index];
        const std::int64_t number = counts[stream.index]++;
        if (!isContinuous(stream) || packet->dts == AV_NOPTS_VALUE) {
            continue;
        }
        const double time = secondsOf(packet->dts, stream);
        if (!latest.contains(stream.index) ||
            std::abs(time - runs[latest[stream.index]].end) > kRunToleranceSeconds) {
            const double delay = packet->pts != AV_NOPTS_VALUE ? secondsOf(packet->pts, stream) - time : 0;
            latest[stream.index] = runs.size();
            runs.push_back({stream.index, number, time, time,
                            delay >= 0 && delay <= kLongestReorderSeconds ? delay : 0});
        }
        runs[latest[stream.index]].end = time + secondsOf(packet->duration, stream);
    }
    return runs;
}

double gapBetween(const Run& earlier, const Run& later)
{
    return later.start + later.shift - (earlier.end + earlier.shift);
}

bool runsOnInto(const Run& earlier, const Run& later)
{
    const double gap = gapBetween(earlier, later);
    return gap >= -kRunToleranceSeconds && gap <= kLongestOutageSeconds;
}

/// Whether `run` lies in order between its neighbours. Also true if those are out of order themselves.
bool fitsBetween(const Run& before, const Run& run, const Run& after)
{
    const auto isInOrder = [](const Run& earlier, const Run& later) {
        return gapBetween(earlier, later) >= -kRunToleranceSeconds;
    };
    return (isInOrder(before, run) && isInOrder(run, after)) || !isInOrder(before, after);
}

/// Moves each short run that fits with neither neighbour, and so has a damaged timestamp, back beside them.
void placeStrays(const std::vector<Run*>& runs)
{
    constexpr double kLongestStraySeconds = 1;
    for (std::size_t index = 0; runs.size() > 1 && index < runs.size(); ++index) {
        Run& run = *runs[index];
        if (run.end - run.start > kLongestStraySeconds) {
            continue;
        }
        if (index == 0) {
            const Run& after = *runs[1];
            run.shift = runsOnInto(run, after) ? 0 : gapBetween(run, after);
            continue;
        }
        const Run& before = *runs[index - 1];
        const bool isLast = index + 1 == runs.size();
        if (!(isLast ? runsOnInto(before, run) : fitsBetween(before, run, *runs[index + 1]))) {
            run.shift = -gapBetween(before, run);
        }
    }
}

/// The runs of all streams between two jumps of the clock, and when they are presented.
struct Clip {
    double start;
    double end;
    std::vector<Run*> runs = {};
};

std::vector<Clip> clipsOf(const std::vector<Run*>& runs)
{
    std::vector<Clip> clips;
    // For each stream, its latest run and the index of that one's clip.
    std::map<int, std::pair<const Run*, std::size_t>> latest;
    for (Run* const run : runs) {
        const double start = run->start + run->shift + run->delay;
        const auto isNear = [&](const Clip& clip) {
            return start >= clip.start - kLongestOutageSeconds && start <= clip.end + kLongestOutageSeconds;
        };
        const auto [before, own] = latest[run->stream];
        const bool wentBack = before != nullptr && gapBetween(*before, *run) < -kRunToleranceSeconds;
        // A run stays in its stream's clip if it fits; else another stream may have begun the next clip.
        std::size_t index = own + (wentBack ? 1 : 0);
        while (index < clips.size() && !isNear(clips[index])) {
            ++index;
        }
        Clip& clip = index < clips.size() ? clips[index] : clips.emplace_back(Clip{start, start});
        clip.start = std::min(clip.start, start);
        clip.end = std::max(clip.end, start + run->end - run->start);
        clip.runs.push_back(run);
        latest[run->stream] = {run, index};
    }
    return clips;
}

} // namespace

ClockRepair::ClockRepair(const InputFile& file, const AVFormatContext& format, const std::stop_token& stop)
{
    if (!isOneOf(format, "mpeg,mpegts")) {
        return;
    }
    FfmpegContainer container(file);
    std::vector<Run> runs = surveyRuns(container, stop);
    // Each programme of a broadcast has a clock of its own.
    std::map<int, std::vector<Run*>> byProgramme;
    std::map<int, std::vector<Run*>> byStream;
    for (Run& run : runs) {
        const AVProgram* const programme =
            av_find_program_from_stream(&container.format(), nullptr, run.stream);
        byProgramme[programme != nullptr ? programme->id : -1].push_back(&run);
        byStream[run.stream].push_back(&run);
    }
    for (const auto& [stream, own] : byStream) {
        placeStrays(own);
    }
    for (const auto& [programme, own] : byProgramme) {
        double time = 0;
        for (const Clip& clip : clipsOf(own)) {
            for (Run* const run : clip.runs) {
                run->shift += time - clip.start;
            }
            if (time > 0) {
                jumps_.push_back(time);
            }
            time += clip.end - clip.start;
        }
    }
    streams_.resize(container.format().nb_streams);
    for (const Run& run : runs) {
        streams_[run.stream].runs.push_back(run);
    }
    shift_ = runs.empty() ? 0 : runs.front().shift;
}

void ClockRepair::apply(AVPacket& packet, const AVStream& stream)
{
    if (stream.index >= std::ssize(streams_)) {
        return;
    }
    auto& [runs, run, packets] = streams_[stream.index];
    while (run + 1 < runs.size() && runs[run + 1].firstPacket <= packets) {
        ++run;
    }
    ++packets;
    shift_ = runs.empty() ? shift_ : runs[run].shift;
    const auto inTicks = [&](double seconds) { return std::llround(seconds / av_q2d(stream.time_base)); };
    const bool hasBoth = packet.pts != AV_NOPTS_VALUE && packet.dts != AV_NOPTS_VALUE;
    if (hasBoth && !runs.empty() &&
        (packet.pts < packet.dts || packet.pts - packet.dts > inTicks(kLongestReorderSeconds))) {
        packet.pts = packet.dts + inTicks(runs[run].delay);
    }
    for (std::int64_t* const time : {&packet.pts, &packet.dts}) {
        *time += *time != AV_NOPTS_VALUE ? inTicks(shift_) : 0;
    }
}

} // namespace sordino
