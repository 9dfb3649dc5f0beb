#include "app/gui/captions.h"

#include "core/document/preset.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/denoise/passages.h"
#include "widgets/text.h"

#include <QLocale>

namespace sordino {
namespace {

/// The step that gives a treatment its name.
const Step* namingStepOf(const Treatment& treatment)
{
    if (const auto method = treatment.methodIndex(); method && treatment.steps[*method].isOn) {
        return &treatment.steps[*method];
    }
    const auto first = std::ranges::find(treatment.steps, true, &Step::isOn);
    return first != treatment.steps.end() ? &*first : nullptr;
}

/// Such as "Strength: 2" or "Window: Sine".
QString describeSetting(const Parameter& parameter, double value)
{
    QString text = QLocale().toString(value) + ' ' + Text::fromCore(parameter.unit);
    if (parameter.kind == Parameter::Kind::Choice) {
        text = Text::fromCore(parameter.choices[static_cast<std::size_t>(value)].name);
    } else if (parameter.kind == Parameter::Kind::Toggle) {
        text = value != 0 ? Captions::tr("on") : Captions::tr("off");
    }
    return Captions::tr("%1: %2").arg(Text::fromCore(parameter.name), text.trimmed());
}

/// Such as "Voice only where you set it, elsewhere Automatic".
QString describeChosenModes(const ModeRanges& chosen, const Settings& settings)
{
    const auto nameOf = [](AutoMode mode) {
        return Text::fromCore(kAutoModes.at(static_cast<std::size_t>(mode)).name);
    };
    const QString elsewhere = nameOf(settings.choice<AutoMode>(kAutoMode));
    if (chosen.voiceOnly.length() > 0 && chosen.allSounds.length() > 0) {
        return Captions::tr("passages set by you, elsewhere %1").arg(elsewhere);
    }
    return Captions::tr("%1 where you set it, elsewhere %2")
        .arg(nameOf(chosen.voiceOnly.length() > 0 ? AutoMode::VoiceOnly : AutoMode::AllSounds), elsewhere);
}

} // namespace

QString Captions::nameOf(const Treatment& treatment)
{
    const Step* const step = namingStepOf(treatment);
    return step != nullptr ? Text::fromCore(step->stage().name) : tr("No steps");
}

QString Captions::nameOf(const Preset& preset)
{
    return preset.isBuiltIn() ? Text::fromCore(preset.name) : QString::fromStdString(preset.name);
}

QStringList Captions::stepsOf(const Treatment& treatment, const std::vector<Findings>& findings)
{
    const std::vector<Step>& steps = treatment.steps;
    const ModeRanges chosen = chosenModesOf(steps);
    QStringList parts;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const auto& [settings, isOn, marks, skipped] = steps[index];
        const Stage& stage = settings.stage();
        if (!isOn) {
            continue;
        }
        // The noise that a method found is the same for most lanes, and the side panel has it.
        if (!stage.isMethod() && index < findings.size() && !findings[index].empty()) {
            parts.append(Text::findings(findings[index]));
        } else if (&steps[index] != namingStepOf(treatment)) {
            parts.append(Text::fromCore(stage.name));
        }
        for (const Parameter& parameter : stage.parameters) {
            if (parameter.id == kAutoMode.id && chosen != ModeRanges()) {
                parts.append(describeChosenModes(chosen, settings));
            } else if (settings.number(parameter) != parameter.defaultValue) {
                parts.append(describeSetting(parameter, settings.number(parameter)));
            }
        }
    }
    return parts;
}

} // namespace sordino
