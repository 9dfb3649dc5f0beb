#include "app/cli/options.h"

#include "app/cli/console.h"
#include "core/document/preset.h"
#include "core/document/profile_file.h"
#include "core/io/load_recording.h"
#include "core/methods/auto_parameters.h"
#include "core/methods/common_parameters.h"
#include "core/methods/method_list.h"
#include "core/noise/region_check.h"
#include "core/number_text.h"

namespace sordino::cli {
namespace {

Settings settingsOfPreset(const std::string& nameOrFile)
{
    try {
        return PresetLibrary().find(nameOrFile).settings;
    } catch (const Error& error) {
        if (error.message().id == MessageId::UnknownPreset) {
            throw UsageError(inEnglish(error.message()));
        }
        throw;
    }
}

} // namespace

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

double valueOf(const Parameter& parameter, std::string_view text)
{
    return asPartOfTheCall([&] { return parameter.parse(text); });
}

Settings MethodOptions::settings() const
{
    const auto saved = preset ? std::optional(settingsOfPreset(*preset)) : std::nullopt;
    return asPartOfTheCall([&] {
        Settings settings = saved.value_or(Settings(id ? methodById(*id) : allMethods().front()));
        if (id && *id != settings.method().id) {
            throw UsageError("The preset “" + *preset + "” is for the method " +
                             std::string(settings.method().id) + ", not " + *id + ". Leave out --method.");
        }
        if (reduction) {
            settings.set(kReduction.id, *reduction);
        }
        if (dereverb && !settings.has(kLessRoom)) {
            throw UsageError("--dereverb works only with the method auto.");
        }
        if (dereverb) {
            settings.set(kLessRoom, kLessRoom.maximum);
        }
        for (const std::string_view assignment : assignments) {
            const std::size_t equals = assignment.find('=');
            if (equals == std::string_view::npos) {
                throw UsageError("--set “" + std::string(assignment) + "” must be KEY=VALUE.");
            }
            settings.set(assignment.substr(0, equals), assignment.substr(equals + 1));
        }
        return settings;
    });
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

ReferenceChoice::ReferenceChoice(const ReferenceOptions& options, const Method& method, BlockStore store,
                                 const Job& job)
    : store_(std::move(store))
{
    const std::string id(method.id);
    if (!method.needsReference) {
        if (options.given()) {
            printError("warning: The method " + id +
                       " uses no reference. Choose lms or wiener-reference to use it.");
        }
    } else if (options.file) {
        const Recording recording = loadRecording(*options.file, store_, job);
        printWarnings(recording.warnings);
        noise_ = recording.audio;
    } else if (options.channel) {
        channel_ = *options.channel - 1;
    } else {
        throw UsageError("The method " + id +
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

} // namespace sordino::cli
