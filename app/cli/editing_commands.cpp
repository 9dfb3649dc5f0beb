#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "app/cli/verdict_report.h"
#include "core/base/number_text.h"
#include "core/delivery/deliver.h"
#include "core/document/edit_parameters.h"
#include "core/document/project.h"
#include "core/document/revision.h"

#include <iostream>

namespace sordino::cli {
namespace {

ExitCode reportWritten(const std::string& input, const Audio& audio, const OutputOptions& options,
                       const Messages& warnings, const std::vector<DeliveredFile>& files = {})
{
    const bool isSplit = options.exporting.appliedTo({}).split.has_value();
    printWarnings(warnings);
    if (options.json) {
        Json report{{"input", input},
                    {"output", options.output},
                    {"frames", audio.frames()},
                    {"warnings", toJson(warnings)}};
        report.update(deliveryJson(files, isSplit));
        printJson(report);
    } else if (!options.quiet) {
        std::cout << printable(options.output) << ": " << numberText(audio.seconds(), 3) << " s\n";
    }
    printDelivery(files, isSplit, options.json || options.quiet);
    return Success;
}

Delivery deliveryFor(const OutputOptions& options)
{
    return {options.output, ifExistsFor(options.force), options.exporting.appliedTo({})};
}

/// Throws a UsageError unless `text` is LOW:HIGH.
FrequencyBand bandFrom(std::string_view text)
{
    const auto [first, second] = splitAtColon(text);
    const auto low = parseNumber(first);
    const auto high = parseNumber(second);
    if (!low || !high || *low < 0 || *high <= *low) {
        throw UsageError("--band “" + std::string(text) + "” must be LOW:HIGH in Hz, such as 900:1100.");
    }
    return {*low, *high};
}

/// One box for each range, or else all the gaps in one edit, so that none is filled from another.
std::vector<Edit> healingEdits(std::span<const TimeRange> ranges, std::optional<FrequencyBand> band,
                               const Audio& audio)
{
    std::vector<FrameRange> parts;
    std::ranges::transform(ranges, std::back_inserter(parts),
                           [&](const TimeRange& range) { return range.in(audio); });
    if (!band) {
        return {edit::HealGaps{parts}};
    }
    const double highestHz = audio.sampleRate() / 2.0;
    if (band->lowHz >= highestHz) {
        throw UsageError("--band starts above the recording's highest frequency, " + numberText(highestHz) +
                         " Hz.");
    }
    band->highHz = std::min(band->highHz, highestHz);
    std::vector<Edit> boxes;
    std::ranges::transform(parts, std::back_inserter(boxes), [&](FrameRange part) {
        return edit::HealBox{part, *band};
    });
    return boxes;
}

} // namespace

ExitCode convolve(const ConvolveOptions& options, const std::stop_token& stop)
{
    requireWritableName(options.output);
    const double wet = options.wet ? valueOf(kWet, *options.wet) : kWet.defaultValue;
    const auto range = options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt;
    RevisionPointer result;
    Messages warnings;
    {
        ProgressLine progress(options.input, options.quiet);
        const Job job{stop, [&](double share) { progress.show(share); }};
        const BlockStore store;
        const RevisionPointer response =
            firstRevision(loadRecording(options.response, store, job.step(0, 0.01)));
        const RevisionPointer dry = firstRevision(loadRecording(options.input, store, job.step(0.01, 0.1)));
        const FrameRange part = range ? range->in(dry->audio) : dry->audio.range();
        result = revised(dry, edit::Convolve{part, response, wet, !options.unscaled, !options.sameLength},
                         store, job.step(0.1, 0.8));
        warnings = dry->source->warnings;
        appendTo(warnings, response->source->warnings);
        appendTo(warnings, deliver({result}, deliveryFor(options), store, job.step(0.8, 1)).warnings);
    }
    return reportWritten(options.input, result->audio, options, warnings);
}

ExitCode heal(const HealOptions& options, const std::stop_token& stop)
{
    requireWritableName(options.output);
    const auto band = options.band ? std::optional(bandFrom(*options.band)) : std::nullopt;
    std::vector<TimeRange> ranges;
    std::ranges::transform(options.ranges, std::back_inserter(ranges),
                           [](const std::string& text) { return TimeRange("--range", text); });
    RevisionPointer result;
    Messages warnings;
    {
        ProgressLine progress(options.input, options.quiet);
        const Job job{stop, [&](double share) { progress.show(share); }};
        const BlockStore store;
        result = firstRevision(loadRecording(options.input, store, job.step(0, 0.5)));
        for (const Edit& edit : healingEdits(ranges, band, result->audio)) {
            result = revised(result, edit, store, {stop});
        }
        warnings = result->source->warnings;
        appendTo(warnings, deliver({result}, deliveryFor(options), store, job.step(0.5, 1)).warnings);
    }
    return reportWritten(options.input, result->audio, options, warnings);
}

ExitCode exportProject(const ExportOptions& options, const std::stop_token& stop)
{
    Delivery delivery = deliveryFor(options);
    delivery.product = options.removed ? Product::Removed : Product::Result;
    if (delivery.settings.split) {
        const std::string extension = completed(delivery.settings, 1).extension;
        delivery.path /= std::filesystem::path(options.project).stem().string() + '.' +
                         (extension.empty() ? "wav" : extension);
    }
    requireWritableName(delivery.path);
    Audio audio;
    std::vector<DeliveredFile> files;
    Messages warnings;
    {
        ProgressLine progress(options.project, options.quiet);
        const Job job{stop, [&](double share) { progress.show(share); }};
        const BlockStore store;
        const Project project = openProject(options.project, store, job.step(0, 0.4),
                                            options.source ? Relinks{{0, {*options.source}}} : Relinks{});
        audio = project.revision->audio;
        warnings = project.warnings;
        const Delivered delivered = deliver(project, delivery, store, job.step(0.4, 1));
        appendTo(warnings, delivered.warnings);
        files = delivered.files;
    }
    return reportWritten(options.project, audio, options, warnings, files);
}

} // namespace sordino::cli
