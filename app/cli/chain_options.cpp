#include "app/cli/chain_options.h"

#include "app/cli/options.h"
#include "core/base/input_limits.h"
#include "core/document/preset.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/reduction_curve.h"
#include "core/stages/stage_list.h"

namespace sordino::cli {
namespace {

Preset presetNamed(const std::string& nameOrFile)
{
    try {
        return PresetLibrary().find(nameOrFile);
    } catch (const Error& error) {
        if (error.message().id == MessageId::UnknownPreset) {
            throw UsageError(inEnglish(error.message()));
        }
        throw;
    }
}

/// False if `assignment` is not KEY=VALUE.
bool assign(Settings& settings, std::string_view assignment)
{
    const std::size_t equals = assignment.find('=');
    if (equals != std::string_view::npos) {
        settings.set(assignment.substr(0, equals), assignment.substr(equals + 1));
    }
    return equals != std::string_view::npos;
}

/// From ID[:KEY=VALUE,...].
Step stepFromText(const std::string& text)
{
    const std::string given = "--stage “" + text + "”";
    try {
        std::size_t separator = text.find(':');
        Settings settings(stageById(text.substr(0, separator)));
        while (separator != std::string::npos) {
            const std::size_t start = separator + 1;
            separator = text.find(',', start);
            if (!assign(settings, text.substr(start, separator - start))) {
                throw UsageError(given + " must be ID or ID:KEY=VALUE,KEY=VALUE, with a point in decimals.");
            }
        }
        return {settings};
    } catch (const Error& error) {
        throw UsageError(given + ": " + inEnglish(error.message()));
    }
}

/// Turns on the step that a flag stands for, which keeps the settings that a preset gave it. The flag's value
/// is the stage's first parameter, and errors name the flag.
void applyFlag(Treatment& treatment, std::string_view stageId, std::string_view flag = {},
               const std::optional<std::string>& value = std::nullopt)
{
    const Stage& stage = stageById(stageId);
    const auto step =
        std::ranges::find(treatment.steps, &stage, [](const Step& each) { return &each.settings.stage(); });
    Settings settings = step != treatment.steps.end() ? step->settings : Settings(stage);
    if (value) {
        const Parameter& parameter = stage.parameters.front();
        settings.set(parameter, parameter.renamed(flag).parse(*value));
    }
    treatment.set(settings);
}

void applyToMethod(const ChainOptions& options, Treatment& treatment)
{
    if (!options.reduction && !options.dereverb && options.assignments.empty()) {
        return;
    }
    const auto index = treatment.methodIndex();
    if (!index) {
        throw UsageError("--reduction, --dereverb and --set are for a method, and this chain has none.");
    }
    Settings& settings = treatment.steps[*index].settings;
    if (options.reduction) {
        settings.set(kReduction.id, *options.reduction);
    }
    if (options.dereverb && !settings.has(kLessRoom)) {
        throw UsageError("--dereverb works only with the method auto.");
    }
    if (options.dereverb) {
        settings.set(kLessRoom, kLessRoom.maximum);
    }
    for (const std::string& assignment : options.assignments) {
        if (!assign(settings, assignment)) {
            throw UsageError("--set “" + assignment + "” must be KEY=VALUE.");
        }
    }
    // The flag's 0 means no reduction at all, while a stored 0 may be the base of a curve.
    if (options.reduction && settings.number(kReduction) == 0) {
        for (const CurvePoint& point : kReductionCurve) {
            settings.set(point.offset, 0);
        }
    }
}

Treatment startingChain(const ChainOptions& options)
{
    if (options.stages.size() > kMaxSteps) {
        throw UsageError(inEnglish({MessageId::TooManySteps, {std::to_string(kMaxSteps)}}));
    }
    Treatment treatment{options.preset ? presetNamed(*options.preset).steps : std::vector<Step>()};
    std::ranges::transform(options.stages, std::back_inserter(treatment.steps), stepFromText);
    const Settings* const saved = treatment.method();
    if (options.method && saved != nullptr && saved->stage().id != *options.method) {
        throw UsageError("The preset “" + options.preset.value_or("") + "” is for the method " +
                         std::string(saved->stage().id) + ", not " + *options.method +
                         ". Leave out --method.");
    }
    if (options.method && saved == nullptr) {
        asPartOfTheCall([&] { return treatment.add(Settings(methodById(*options.method))); });
    }
    return treatment.steps.empty() && !options.preset ? usualTreatment() : treatment;
}

} // namespace

Treatment ChainOptions::treatment() const
{
    Treatment treatment = startingChain(*this);
    return asPartOfTheCall([&] {
        applyToMethod(*this, treatment);
        if (declip) {
            applyFlag(treatment, "declip");
        }
        if (heal) {
            applyFlag(treatment, "heal");
        }
        if (dehum) {
            applyFlag(treatment, "dehum", "dehum", dehum);
        }
        if (declick) {
            applyFlag(treatment, "declick", "click-sensitivity", clickSensitivity);
        }
        if (highPass) {
            applyFlag(treatment, "highpass", "highpass", highPass);
        }
        if (level) {
            applyFlag(treatment, "level");
        }
        if (loudness) {
            applyFlag(treatment, "loudness", "loudness", loudness);
        }
        return treatment;
    });
}

ExportSettings ChainOptions::exportSettings() const
{
    return preset ? presetNamed(*preset).exportSettings : ExportSettings();
}

bool ChainOptions::restores() const
{
    return restore || (preset && presetNamed(*preset).restores);
}

} // namespace sordino::cli
