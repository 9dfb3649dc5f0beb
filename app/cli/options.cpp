#include "app/cli/options.h"

#include "app/cli/console.h"
#include "core/base/number_text.h"
#include "core/document/profile_file.h"
#include "core/io/load_recording.h"
#include "core/noise/region_check.h"

namespace sordino::cli {

std::pair<std::string_view, std::string_view> splitAtColon(std::string_view text)
{
    const std::size_t colon = text.find(':');
    return {text.substr(0, colon), colon == std::string_view::npos ? "" : text.substr(colon + 1)};
}

TimeRange::TimeRange(std::string_view flag, std::string_view text)
{
    const auto [first, second] = splitAtColon(text);
    const auto start = parseSeconds(first);
    const auto end = parseSeconds(second);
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

double valueOf(const Parameter& parameter, std::string_view text)
{
    return asPartOfTheCall([&] { return parameter.parse(text); });
}

NoiseChoice::NoiseChoice(const NoiseOptions& options, const BlockStore& store, const Job& job)
{
    for (const std::string& region : options.regions) {
        regions_.emplace_back("--noise", region);
    }
    if (options.file) {
        shared_ = noiseFromFile(*options.file, store, job);
    }
    if (options.profile) {
        shared_ = loadProfile(*options.profile);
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

ReferenceChoice::ReferenceChoice(const ReferenceOptions& options, const Treatment& treatment,
                                 BlockStore store, const Job& job)
    : store_(std::move(store))
{
    const auto needy = std::ranges::find_if(
        treatment.steps, [](const Step& step) { return step.isOn && step.stage().needsReference(); });
    if (needy == treatment.steps.end()) {
        if (options.given()) {
            const Settings* const method = treatment.method();
            printError("warning: " +
                       (method != nullptr ? "The method " + std::string(method->stage().id) : "This chain") +
                       " uses no reference. Choose lms or wiener-reference to use it.");
        }
    } else if (options.file) {
        const Recording recording = loadRecording(*options.file, store_, job);
        printWarnings(recording.warnings);
        noise_ = recording.audio;
    } else if (options.channel) {
        channel_ = *options.channel - 1;
    } else {
        throw UsageError("The method " + std::string(needy->settings.stage().id) +
                         " needs a reference: the noise alone, recorded at the same time. Give --reference "
                         "FILE or --reference-channel N.");
    }
}

std::shared_ptr<const Reference> ReferenceChoice::referenceFor(const Audio& audio, const Job& job) const
{
    if (noise_) {
        return std::make_shared<const Reference>(referenceFromAudio(audio, *noise_, store_, job));
    }
    return channel_ ? std::make_shared<const Reference>(referenceFromChannel(audio, *channel_, job))
                    : nullptr;
}

NoiseEstimators estimatorsOf(const NoiseChoice& noise, const ReferenceChoice& reference)
{
    return {std::bind_front(&NoiseChoice::estimateFor, &noise),
            std::bind_front(&ReferenceChoice::referenceFor, &reference)};
}

} // namespace sordino::cli
