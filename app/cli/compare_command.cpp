#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/io/audio_writer.h"
#include "core/io/load_recording.h"
#include "core/measure/clean_version.h"
#include "core/measure/figure_columns.h"
#include "core/methods/usual_comparison.h"
#include "core/render/renderer.h"

#include <chrono>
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
        for (const Method* const method : usualComparison(options.reference.given())) {
            ids.emplace_back(method->id);
        }
    }
    std::vector<ComparedMethod> methods;
    for (const std::string& id : ids) {
        if (std::count(ids.begin(), ids.end(), id) > 1) {
            throw UsageError("--methods names " + id + " more than once.");
        }
        methods.push_back({MethodOptions{{}, id, options.reduction, {}}.settings()});
    }
    return methods;
}

/// The one that decides whether a reference is loaded, or missed.
const Method& neediestOf(const std::vector<ComparedMethod>& methods)
{
    const auto needy = std::find_if(methods.begin(), methods.end(), [](const ComparedMethod& each) {
        return each.settings.method().needsReference;
    });
    return (needy != methods.end() ? *needy : methods.front()).settings.method();
}

class CompareRun {
public:
    CompareRun(const CompareOptions& options, const std::stop_token& stop)
        : options_(options), job_{stop, {}, options.threads}, methods_(methodsToCompare(options))
    {
        const ReferenceChoice reference(options.reference, neediestOf(methods_), store_, job_);
        const NoiseChoice noise(options.noise, store_, job_);
        recording_ = loadRecording(options.input, store_, job_);
        keep(recording_.warnings);
        if (options.clean) {
            const Recording clean = loadRecording(*options.clean, store_, job_);
            requireCleanVersion(clean.audio, *options.clean, recording_.audio, options.input);
            clean_ = clean.audio;
        }
        openTargets();
        noise_ = noise.estimateFor(recording_.audio, job_);
        keep(noise_.warnings);
        reference_ = reference.referenceFor(recording_.audio, job_);
        keep(reference_ ? reference_->warnings : Messages());
    }

    void renderAll()
    {
        for (std::size_t index = 0; index < methods_.size(); ++index) {
            ComparedMethod& method = methods_[index];
            ProgressLine progress(std::string(method.settings.method().id), options_.quiet);
            const auto started = std::chrono::steady_clock::now();
            const Audio result =
                render({recording_.audio, noise_.track, method.settings, std::nullopt, reference_}, store_,
                       {job_.stop, [&](double share) { progress.show(share); }, job_.threads});
            const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - started;

            method.figures = figuresOf({recording_.audio, result, noise_, std::nullopt, clean_}, job_);
            method.figures.renderSeconds = taken.count();
            if (method.output) {
                writers_[index].append(result, job_);
                keep(writers_[index].finish());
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
        const std::string stem = std::filesystem::path(options_.input).stem();
        for (ComparedMethod& method : methods_) {
            method.output = folder / (stem + '-' + std::string(method.settings.method().id) + ".wav");
            writers_.emplace_back(ExportTarget{*method.output, recording_.info.format,
                                               ifExistsFor(options_.force), recording_.metadata},
                                  recording_.audio);
        }
    }

    void keep(const Messages& warnings) { appendTo(warnings_, warnings); }

    Json asJson() const
    {
        Json results = Json::array();
        for (const ComparedMethod& method : methods_) {
            Json row{{"method", method.settings.method().id},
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
                      << std::left << std::setw(kNameWidth) << method.settings.method().id << std::right;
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
    Recording recording_;
    std::optional<Audio> clean_;
    std::deque<AudioWriter> writers_;
    NoiseEstimate noise_;
    std::shared_ptr<const Reference> reference_;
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
