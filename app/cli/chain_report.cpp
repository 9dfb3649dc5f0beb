#include "app/cli/chain_report.h"

#include "app/cli/console.h"
#include "app/cli/microphone_options.h"
#include "core/base/number_text.h"
#include "core/chain/method_report.h"
#include "core/reference/reference.h"

namespace sordino::cli {
namespace {

std::string modeSummary(const std::vector<Passage>& passages)
{
    Frames voiceOnly = 0;
    Frames all = 0;
    for (const auto& [range, mode] : passages) {
        voiceOnly += mode == AutoMode::VoiceOnly ? range.length() : 0;
        all += range.length();
    }
    if (voiceOnly == 0 || voiceOnly == all) {
        return all == 0 ? "" : voiceOnly == 0 ? ", all sounds kept" : ", voice only";
    }
    return ", voice only in " + std::to_string(std::clamp<Frames>(100 * voiceOnly / all, 1, 99)) + "%";
}

/// What a method worked from.
std::string sourceSummary(const Stage& method, const Analysis& input)
{
    if (!method.needsReference() && !input.microphones().empty()) {
        return "for each of " + std::to_string(input.microphones().size()) + " microphones";
    }
    if (!method.needsReference()) {
        const NoiseEstimate noise = input.noise({});
        return "noise at " + numberText(noise.levelDb(), 1) + " dBFS (from the " +
               std::string(sourceId(noise.source)) + ")";
    }
    const auto reference = input.reference({});
    if (!reference || reference->paths.empty()) {
        return "reference not used";
    }
    const double milliseconds = 1000 * secondsIn(reference->delay, input.audio().sampleRate());
    return "noise " + numberText(std::abs(milliseconds), 1) + " ms " +
           (milliseconds < 0 ? "before" : "after") + " the reference";
}

/// A key of the first of `stages` that ran and has this id, or null.
Json valueOfStage(const Json& stages, std::string_view id, const char* group, const char* key)
{
    for (const Json& stage : stages) {
        if (stage["id"] == id && stage["enabled"] == true) {
            return stage[group][key];
        }
    }
    return {};
}

} // namespace

std::string summaryOf(const TreatedFile& file, const std::stop_token& stop)
{
    const TreatedAudio& treated = file.treated;
    std::vector<std::string> methods;
    std::vector<std::string> others;
    for (std::size_t step = 0; step < file.findings.size(); ++step) {
        const auto& [settings, isOn, marks, skipped] = file.treatment.steps[step];
        const std::string id(settings.stage().id);
        if (isOn && settings.stage().isMethod()) {
            methods.push_back(
                id + ", " + sourceSummary(settings.stage(), treated.inputOf(step)) +
                (methods.empty() ? modeSummary(passagesOf(treated, treated.range(), stop)) : ""));
            continue;
        }
        if (isOn && file.findings[step].empty()) {
            others.push_back(id);
        }
        for (const Finding& finding : file.findings[step]) {
            others.push_back(textOf(finding));
        }
    }
    methods.insert(methods.end(), others.begin(), others.end());
    return methods.empty() ? "unchanged" : listOfIds(methods, std::identity());
}

Json reportOf(const TreatedFile& file, const std::stop_token& stop)
{
    const TreatedAudio& treated = file.treated;
    const int rate = treated.original().sampleRate();
    Json report = chainJson(file.treatment);
    for (std::size_t step = 0; step < file.findings.size(); ++step) {
        report["stages"][step]["findings"] = toJson(file.findings[step]);
    }
    const Json stages = report["stages"];
    report.update({{"format", idOf(file.format)},
                   {"highpass", valueOfStage(stages, "highpass", "settings", "hz")},
                   {"hum_hz", valueOfStage(stages, "dehum", "findings", "hum_hz")},
                   {"clicks", valueOfStage(stages, "declick", "findings", "clicks")},
                   {"passages", passagesJson(passagesOf(treated, treated.range(), stop), rate)}});
    if (const auto step = treated.treatment().methodIndex(); step && treated.treatment().steps[*step].isOn) {
        const Analysis& input = treated.inputOf(*step);
        if (!treated.treatment().steps[*step].stage().needsReference()) {
            report["noise"] = input.microphones().empty() ? noiseJson(input.noise({}), rate) : Json();
        } else if (const auto reference = input.reference({})) {
            report["reference"] = {{"related", !reference->paths.empty()},
                                   {"delay", secondsIn(reference->delay, rate)}};
        }
    }
    if (!file.revision->microphones.empty()) {
        report["microphones"] = microphonesJson(treated, *file.revision);
    }
    report["warnings"] = toJson(file.warnings);
    return report;
}

} // namespace sordino::cli
