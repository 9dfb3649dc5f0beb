#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/chain/comparing.h"
#include "core/chain/renderer.h"
#include "core/delivery/unclipped_writer.h"
#include "core/io/load_recording.h"
#include "core/measure/clean_version.h"
#include "core/measure/figure_columns.h"

#include <deque>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace sordino::cli {
namespace {

struct ComparedMethod {
    Settings settings;
    ResultFigures figures = {};
    std::optional<std::string> output = std::nullopt;
};

std::vector<ComparedMethod> methodsToCompare(const CompareOptions& options)
{
    std::vector<std::string> ids = options.methods;
    if (ids.empty()) {
        for (const Stage* const method : usualComparison(options.reference.given())) {
            ids.emplace_back(method->id);
        }
    }
    std::vector<ComparedMethod> methods;
    for (const std::string& id : ids) {
        if (std::count(ids.begin(), ids.end(), id) > 1) {
            throw UsageError("--methods names " + id + " more than once.");
        }
        methods.push_back({*ChainOptions{.method = id, .reduction = options.reduction}.treatment().method()});
    }
    return methods;
}

/// Only to tell whether any of them needs a reference.
Treatment allInOne(const std::vector<ComparedMethod>& methods)
{
    Treatment all;
    for (const ComparedMethod& method : methods) {
        all.steps.push_back({method.settings});
    }
    return all;
}

class CompareRun {
public:
    CompareRun(const CompareOptions& options, const std::stop_token& stop)
        : options_(options), job_{stop, {}, options.threads}, methods_(methodsToCompare(options)),
          referenceChoice_(options.reference, allInOne(methods_), store_, job_),
          noiseChoice_(options.noise, store_, job_)
    {
        recording_ = loadRecording(options.input, store_, job_);
        keep(recording_.warnings);
        if (options.clean) {
            const Recording clean = loadRecording(*options.clean, store_, job_);
            requireCleanVersion(clean.audio, *options.clean, recording_.audio, options.input);
            clean_ = clean.audio;
        }
        openTargets();
    }

    void renderAll()
    {
        const ChainInput input(recording_.audio, estimatorsOf(noiseChoice_, referenceChoice_),
                               {store_, Keeping::All});
        noise_ = input.analysis().noise(job_);
        keep(noise_.warnings);
        const auto reference = input.analysis().reference(job_);
        keep(reference ? reference->warnings : Messages());
        for (std::size_t index = 0; index < methods_.size(); ++index) {
            ComparedMethod& method = methods_[index];
            ProgressLine progress(std::string(method.settings.stage().id), options_.quiet);
            const TreatedAudio treated = runChain(input, {{{method.settings}}}, job_);
            const Audio result =
                render(treated, {job_.stop, [&](double share) { progress.show(share); }, job_.threads});
            method.figures = figuresOf(treated, result, clean_, job_);
            if (method.output) {
                keep(writers_[index].write(result, job_));
                writers_[index].commit(job_.stop);
            }
        }
    }

    void report() const
    {
        printWarnings(warnings_);
        if (options_.json) {
            printJson(asJson());
        } else if (!options_.quiet) {
            printTable();
        }
    }

private:
    /// All before the work, so that a refused name is known at once.
    void openTargets()
    {
        if (!options_.output) {
            return;
        }
        const std::filesystem::path folder = madeFolder(*options_.output);
        const std::string stem = std::filesystem::path(options_.input).stem().string();
        for (ComparedMethod& method : methods_) {
            method.output =
                (folder / (stem + '-' + std::string(method.settings.stage().id) + ".wav")).string();
            writers_.emplace_back(ExportTarget{*method.output, recording_.info.format,
                                               ifExistsFor(options_.force), recording_.metadata},
                                  recording_.audio, store_);
        }
    }

    void keep(const Messages& warnings) { appendTo(warnings_, warnings); }

    Json asJson() const
    {
        Json results = Json::array();
        for (const ComparedMethod& method : methods_) {
            Json row{{"method", method.settings.stage().id},
                     {"settings", toJson(method.settings)},
                     {"output", method.output ? Json(*method.output) : Json()}};
            for (const FigureColumn& column : figureColumns(clean_.has_value())) {
                const auto value = method.figures.*column.figure;
                row[std::string(column.id)] = value ? Json(*value) : Json();
            }
            results.push_back(row);
        }
        return {{"input", options_.input},
                {"noise", noiseJson(noise_, recording_.audio.sampleRate())},
                {"results", results},
                {"warnings", toJson(warnings_)}};
    }

    void printTable() const
    {
        constexpr int kNameWidth = 17;
        constexpr int kLeastWidth = 8;
        const auto columns = figureColumns(clean_.has_value());
        const auto widthOf = [&](const FigureColumn& column) {
            return std::setw(std::max(static_cast<int>(column.title.size()), kLeastWidth) + 2);
        };
        std::cout << std::left << std::setw(kNameWidth) << "Method" << std::right;
        for (const FigureColumn& column : columns) {
            std::cout << widthOf(column) << column.title;
        }
        for (const ComparedMethod& method : methods_) {
            std::cout << '\n'
                      << std::left << std::setw(kNameWidth) << method.settings.stage().id << std::right;
            for (const FigureColumn& column : columns) {
                std::ostringstream cell;
                if (const auto value = method.figures.*column.figure) {
                    cell << std::fixed << std::setprecision(column.decimals) << *value
                         << (column.unit.empty() ? "" : " ") << column.unit;
                }
                std::cout << widthOf(column) << (cell.view().empty() ? "-" : cell.view());
            }
        }
        std::cout << '\n';
    }

    const CompareOptions& options_;
    Job job_;
    BlockStore store_;
    std::vector<ComparedMethod> methods_;
    ReferenceChoice referenceChoice_;
    NoiseChoice noiseChoice_;
    Recording recording_;
    std::optional<Audio> clean_;
    std::deque<UnclippedWriter> writers_;
    NoiseEstimate noise_;
    Messages warnings_;
};

} // namespace

ExitCode compare(const CompareOptions& options, const std::stop_token& stop)
{
    CompareRun run(options, stop);
    run.renderAll();
    run.report();
    return Success;
}

} // namespace sordino::cli
