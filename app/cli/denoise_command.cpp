#include "app/cli/chain_report.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/output_names.h"
#include "app/cli/verdict_report.h"
#include "core/base/number_text.h"
#include "core/base/system/process.h"
#include "core/document/revision.h"
#include "core/io/metadata/cover_file.h"
#include "core/io/text_file.h"

#include "app/cli/microphone_options.h"
#include "core/stages/stage_list.h"
#include <iostream>

namespace sordino::cli {
namespace {

struct MarkerFlag {
    double seconds;
    std::string name;
};

std::vector<MarkerFlag> markersFrom(const std::vector<std::string>& texts)
{
    std::vector<MarkerFlag> markers;
    for (const std::string& text : texts) {
        const std::size_t equals = std::min(text.find('='), text.size());
        const auto seconds = parseSeconds(text.substr(0, equals));
        if (!seconds) {
            throw UsageError("--marker “" + text + "” must be TIME or TIME=NAME, such as 1m30s=Chorus.");
        }
        markers.push_back({*seconds, utf8From(text.substr(std::min(equals + 1, text.size())))});
    }
    return markers;
}

/// One call's settings, applied file by file.
class DenoiseRun {
public:
    DenoiseRun(const DenoiseOptions& options, const std::stop_token& stop)
        : options_(options), stop_(stop), treatment_(options.chain.treatment()),
          restores_(options.chain.restores()),
          range_(options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt),
          trim_(options.trim ? std::optional(TimeRange("--trim", *options.trim)) : std::nullopt),
          settings_(options.exporting.appliedTo(options.chain.exportSettings())),
          markers_(markersFrom(options.markers)),
          microphones_(options.microphones.begin(), options.microphones.end()),
          cover_(options.cover ? std::optional(loadCover(*options.cover)) : std::nullopt),
          reference_(options.reference, treatment_, store_, {stop}), noise_(options.noise, store_, {stop})
    {
        settings_.split = options.stems ? Split::Microphones : settings_.split;
        if (const Stage& debleed = stageById("debleed");
            options.together && options.chain.stages.empty() && !treatment_.holds(debleed)) {
            asPartOfTheCall([&] { return treatment_.add(Settings(debleed)); });
        }
    }

    const ExportSettings& settings() const { return settings_; }

    /// Reports what happened, and returns it as JSON. A failure is under "error".
    Json process(std::span<const BatchInput> inputs, const std::filesystem::path& output,
                 bool makesFolder) const
    {
        const std::string input = inputs.front().path.string();
        const bool isSplit = settings_.split.has_value();
        const std::string shown = (isSplit ? output.parent_path() : output).string();
        Json report{{"input", input}, {"output", shown}};
        report.update(reportOn(input, [&] {
            const TreatedFile file = write(inputs, output, makesFolder);
            Json json = reportOf(file, stop_);
            printWarnings(file.warnings);
            if (!options_.quiet && !options_.json) {
                std::cout << printable(shown) << ": " << summaryOf(file, stop_) << '\n';
                printMicrophones(json.value("microphones", Json::array()));
            }
            printDelivery(file.files, isSplit, options_.quiet || options_.json);
            json.update(deliveryJson(file.files, isSplit));
            return json;
        }));
        return report;
    }

private:
    TreatedFile write(std::span<const BatchInput> inputs, const std::filesystem::path& output,
                      bool makesFolder) const
    {
        const std::string input = inputs.front().path.string();
        const ChainOptions& chain = options_.chain;
        const bool namesSteps = !chain.stages.empty();
        FileRequest request{.input = input,
                            .output = {.path = output,
                                       .ifExists = ifExistsFor(options_.force || options_.inPlace),
                                       .settings = settings_,
                                       .product = options_.removed ? Product::Removed : Product::Result,
                                       .insistsOnLoudness = chain.loudness || namesSteps,
                                       .insistsOnReduction = chain.reduction || namesSteps},
                            .makesFolder = makesFolder,
                            .track = indexFromNumber(options_.track),
                            .restores = restores_,
                            .descriptions = std::bind_front(&DenoiseRun::descriptionsFor, this)};
        if (options_.together) {
            std::ranges::transform(inputs.subspan(1), std::back_inserter(request.together.emplace()),
                                   &BatchInput::path);
        }
        if (trim_) {
            request.trim = std::bind_front(&TimeRange::in, *trim_);
        }
        if (range_) {
            request.range = std::bind_front(&TimeRange::in, *range_);
        }
        ProgressLine progress(input, options_.quiet);
        return treatFile(request, treatment_.steps, estimatorsOf(noise_, reference_), store_,
                         {stop_, [&](double share) { progress.show(share); }, options_.threads});
    }

    std::vector<Edit> descriptionsFor(const Revision& opened) const
    {
        std::vector<Marker> markers = opened.metadata.markers;
        for (const auto& [seconds, name] : markers_) {
            boundedNumber("--marker", 0, opened.audio.seconds()).check(seconds);
            const Frames position = framesIn(seconds, opened.audio.sampleRate());
            markers.push_back({{position, position}, name});
        }
        std::vector<Edit> edits{edit::SetMarkers{markers}, edit::SetTags{{}, cover_}};
        Microphones microphones = opened.microphones;
        std::ranges::for_each(microphones_,
                              [&](const MicrophoneFlag& each) { each.applyTo(microphones, opened, edits); });
        edits.emplace_back(edit::SetMicrophones{microphones});
        return edits;
    }

    const DenoiseOptions& options_;
    std::stop_token stop_;
    Treatment treatment_;
    bool restores_;
    std::optional<TimeRange> range_;
    std::optional<TimeRange> trim_;
    ExportSettings settings_;
    std::vector<MarkerFlag> markers_;
    std::vector<MicrophoneFlag> microphones_;
    std::optional<CoverPicture> cover_;
    BlockStore store_;
    ReferenceChoice reference_;
    NoiseChoice noise_;
};

} // namespace

ExitCode denoise(const DenoiseOptions& options, const std::stop_token& stop)
{
    if (options.together) {
        // It costs some speed, but the large buffers of many channels would fragment the heaps more with
        // every minute.
        keepHeapsSmall(128 << 10);
    }
    const DenoiseRun run(options, stop);
    if (options.inPlace && run.settings().split) {
        throw UsageError("--in-place cannot be used with a preset that splits.");
    }
    const Outputs outputs = options.inPlace ? outputsInPlace(options.inputs)
                            : options.together
                                ? outputTogether(options.inputs, options.output, options.type, run.settings())
                                : outputsFor(options.inputs, options.output, options.type, run.settings());
    Json files = Json::array();
    for (const auto& [folder, error] : outputs.unreadFolders) {
        printError(explain(error));
        files.push_back({{"input", folder}, {"output", options.output}, {"error", explain(error)}});
    }
    for (std::size_t index = 0; index < outputs.paths.size(); ++index) {
        const auto inputs =
            std::span(outputs.inputs).subspan(index, options.together ? std::dynamic_extent : 1);
        files.push_back(run.process(inputs, outputs.paths[index], outputs.areInFolder));
    }
    return finishReports(files, options.json) ? Success : Failure;
}

} // namespace sordino::cli
