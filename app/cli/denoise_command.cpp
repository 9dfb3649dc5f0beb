#include "app/cli/chain_report.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/output_names.h"

#include <iostream>

namespace sordino::cli {
namespace {

/// One call's settings, applied file by file.
class DenoiseRun {
public:
    DenoiseRun(const DenoiseOptions& options, const std::stop_token& stop)
        : options_(options), stop_(stop), treatment_(options.chain.treatment()),
          restores_(options.chain.restores()),
          range_(options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt),
          reference_(options.reference, treatment_, store_, {stop}), noise_(options.noise, store_, {stop})
    {
    }

    /// Reports what happened, and returns it as JSON. A failure is under "error".
    Json process(const std::string& input, const std::filesystem::path& output, bool makesFolder) const
    {
        Json report{{"input", input}, {"output", output.string()}};
        report.update(reportOn(input, [&] {
            const TreatedFile file = write(input, output, makesFolder);
            printWarnings(file.warnings);
            if (!options_.quiet && !options_.json) {
                std::cout << printable(output.string()) << ": " << summaryOf(file, stop_) << '\n';
            }
            return reportOf(file, stop_);
        }));
        return report;
    }

private:
    TreatedFile write(const std::string& input, const std::filesystem::path& output, bool makesFolder) const
    {
        FileRequest request{.input = input,
                            .output = {output, ifExistsFor(options_.force),
                                       sampleFormatFromId(options_.format.value_or("")),
                                       options_.removed ? Product::Removed : Product::Result},
                            .makesFolder = makesFolder,
                            .track = indexFromNumber(options_.track),
                            .restores = restores_};
        if (range_) {
            request.range = std::bind_front(&TimeRange::in, *range_);
        }
        ProgressLine progress(input, options_.quiet);
        return treatFile(request, treatment_.steps, estimatorsOf(noise_, reference_), store_,
                         {stop_, [&](double share) { progress.show(share); }, options_.threads});
    }

    const DenoiseOptions& options_;
    std::stop_token stop_;
    Treatment treatment_;
    bool restores_;
    std::optional<TimeRange> range_;
    BlockStore store_;
    ReferenceChoice reference_;
    NoiseChoice noise_;
};

} // namespace

ExitCode denoise(const DenoiseOptions& options, const std::stop_token& stop)
{
    const DenoiseRun run(options, stop);
    const Destinations destinations = destinationsFor(options.inputs, options.output, options.type);
    Json files = Json::array();
    for (const auto& [folder, error] : destinations.unreadFolders) {
        printError(explain(error));
        files.push_back({{"input", folder}, {"output", options.output}, {"error", explain(error)}});
    }
    for (std::size_t index = 0; index < destinations.inputs.size(); ++index) {
        files.push_back(run.process(destinations.inputs[index].path, destinations.outputs[index],
                                    destinations.areInFolder));
    }
    return finishReports(files, options.json) ? Success : Failure;
}

} // namespace sordino::cli
