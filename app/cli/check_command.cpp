#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/verdict_report.h"
#include "app/wording/wording.h"
#include "core/base/number_text.h"
#include "core/check_up/check_up.h"
#include "core/document/revision.h"
#include "core/io/batch_plan.h"
#include "core/io/stream_recording.h"

#include <iostream>

namespace sordino::cli {
namespace {

Json diagnosisJson(const Diagnosis& diagnosis, int sampleRate)
{
    const FrameRange worst = diagnosis.worstPart;
    Json json{{"problem", idOf(diagnosis.problem)}, {"text", textOf(diagnosis.finding)}};
    json.update(toJson(Findings{diagnosis.finding}));
    json["worst"] = worst.empty() ? Json()
                                  : Json{{"start", secondsIn(worst.start, sampleRate)},
                                         {"end", secondsIn(worst.end, sampleRate)}};
    json["remedy"] = diagnosis.remedy
                         ? Json{{"id", diagnosis.remedy->stage().id}, {"settings", toJson(*diagnosis.remedy)}}
                         : Json();
    json["sure"] = diagnosis.isSure;
    return json;
}

Json checkUpJson(const CheckUp& result, int sampleRate)
{
    // In the order of CheckUp::Holds.
    constexpr std::array kContentIds{"silence", "speech", "mixed", "other"};
    Json json{{"content", kContentIds.at(static_cast<std::size_t>(result.holds))},
              {"lufs", result.lufs ? Json(*result.lufs) : Json()},
              {"findings", Json::array()}};
    for (const Diagnosis& diagnosis : result.diagnoses) {
        json["findings"].push_back(diagnosisJson(diagnosis, sampleRate));
    }
    return json;
}

/// As --stage takes it.
std::string stageArgumentFor(const Settings& settings)
{
    std::string text(settings.stage().id);
    for (const Parameter& parameter : settings.stage().parameters) {
        if (const double value = settings.number(parameter); value != parameter.defaultValue) {
            text += (text == settings.stage().id ? ':' : ',') + std::string(parameter.id) + '=' +
                    parameter.text(value);
        }
    }
    return text;
}

void printCheckUp(const std::string& path, const CheckUp& result, int sampleRate)
{
    std::cout << printable(path) << ": " << wordsFor(result.holds)
              << (result.diagnoses.empty() ? ". Nothing wrong was found.\n" : ".\n");
    for (const Diagnosis& each : result.diagnoses) {
        std::cout << "  " << textOf(each.finding);
        if (!each.worstPart.empty()) {
            std::cout << ", worst at " << numberText(secondsIn(each.worstPart.start, sampleRate), 1) << " s";
        }
        if (each.problem == Problem::Bleed) {
            std::cout << "; if each channel is a microphone, try --together";
        } else if (each.remedy) {
            std::cout << (each.isSure ? "; --restore adds " : "; try ") << stageArgumentFor(*each.remedy);
        }
        std::cout << '\n';
    }
}

Json checkFile(const std::string& path, const CheckOptions& options, std::optional<Destination> destination,
               const std::stop_token& stop)
{
    const BlockStore store;
    const RevisionPointer opened =
        firstRevision(streamRecording(path, store, {stop}, indexFromNumber(options.track)));
    const CheckUp result = checkUp({opened->audio, {}, opened->speakers()}, {stop, {}, options.threads});
    printWarnings(opened->source->warnings);
    if (!options.json) {
        printCheckUp(path, result, opened->audio.sampleRate());
    }
    Json json = checkUpJson(result, opened->audio.sampleRate());
    if (destination) {
        const Verdict verdict = verdictOn(
            path, *opened->source,
            programmeLevelsOf(opened->audio, opened->speakers(), {stop, {}, options.threads}), *destination);
        json["delivery"] = toJson(verdict);
        if (!options.json) {
            printVerdict(path, verdict);
        }
    }
    json["warnings"] = toJson(opened->source->warnings);
    return json;
}

} // namespace

ExitCode check(const CheckOptions& options, const std::stop_token& stop)
{
    const auto destination = ExportFlags{{{"for", options.destination}}}.appliedTo({}).destination;
    Json files = Json::array();
    for (const std::string& input : options.inputs) {
        std::vector<BatchInput> recordings;
        if (const Json listed = reportOn(input,
                                         [&] {
                                             recordings = recordingsIn(input);
                                             return Json::object();
                                         });
            listed.contains("error")) {
            files.push_back(listed);
        }
        for (const BatchInput& recording : recordings) {
            files.push_back(reportOn(recording.path.string(), [&] {
                return checkFile(recording.path.string(), options, destination, stop);
            }));
        }
    }
    return finishReports(files, options.json) ? Success : Failure;
}

} // namespace sordino::cli
