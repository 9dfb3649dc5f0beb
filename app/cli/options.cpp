#include "app/cli/options.h"

#include "app/wording/wording.h"
#include "core/methods/common_parameters.h"
#include "core/methods/method_list.h"
#include "core/noise/region_check.h"
#include "core/number_text.h"

namespace sordino::cli {

TimeRange::TimeRange(std::string_view flag, std::string_view text)
{
    const std::size_t colon = text.find(':');
    const auto start = parseSeconds(text.substr(0, colon));
    const auto end = parseSeconds(colon == std::string_view::npos ? "" : text.substr(colon + 1));
    const std::string given = std::string(flag) + " “" + std::string(text) + "”";
    if (!start || !end) {
        throw UsageError(given + " must be START:END, such as 0:1.5 or 1m30s:1m32s.");
    }
    if (*end <= *start) {
        throw UsageError(given + " must end after it starts.");
    }
    startSeconds_ = *start;
    endSeconds_ = *end;
}

FrameRange TimeRange::in(const Audio& audio) const
{
    // A length copied from a display is rounded, and may reach just past the end.
    constexpr double kRoundingSeconds = 0.005;
    // Far outside any recording, and still a number of frames that fits.
    constexpr double kLatestSeconds = 1e9;
    const auto frameAt = [&](double seconds) {
        return framesIn(std::min(seconds, kLatestSeconds), audio.sampleRate());
    };
    FrameRange range{frameAt(startSeconds_), std::max(frameAt(endSeconds_), frameAt(startSeconds_) + 1)};
    if (endSeconds_ <= audio.seconds() + kRoundingSeconds) {
        range.end = std::min(range.end, audio.frames());
    }
    requireInside(audio, range);
    return range;
}

Settings MethodOptions::settings() const
{
    try {
        Settings settings(id ? methodById(*id) : allMethods().front());
        if (reduction) {
            settings.set(kReduction.id, *reduction);
        }
        for (const std::string_view assignment : assignments) {
            const std::size_t equals = assignment.find('=');
            if (equals == std::string_view::npos) {
                throw UsageError("--set “" + std::string(assignment) + "” must be KEY=VALUE.");
            }
            settings.set(assignment.substr(0, equals), assignment.substr(equals + 1));
        }
        return settings;
    } catch (const Error& error) {
        throw UsageError(inEnglish(error.message()));
    }
}

NoiseChoice::NoiseChoice(const NoiseOptions& options, const BlockStore& store, const Job& job)
{
    for (const std::string& region : options.regions) {
        regions_.emplace_back("--noise", region);
    }
    if (options.file) {
        shared_ = noiseFromFile(*options.file, store, job);
    }
}

NoiseEstimate NoiseChoice::estimateFor(const Audio& audio, const Job& job) const
{
    if (shared_) {
        return *shared_;
    }
    std::vector<FrameRange> regions;
    for (const TimeRange& region : regions_) {
        regions.push_back(region.in(audio));
    }
    return estimateNoise(audio, regions, job);
}

} // namespace sordino::cli
