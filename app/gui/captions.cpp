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

/// Such as "Reduction 7 dB", or "Keep: Voice only".
QString describeSetting(const Parameter& parameter, double value)
{
    const QString name = Text::fromCore(parameter.name);
    if (parameter.kind == Parameter::Kind::Choice) {
        return Captions::tr("%1: %2").arg(
            name, Text::fromCore(parameter.choices[static_cast<std::size_t>(value)].name));
    }
    const QString text = parameter.kind != Parameter::Kind::Toggle
                             ? QLocale().toString(value).replace('-', QStringLiteral("−")) + ' ' +
                                   Text::fromCore(parameter.unit)
                         : value != 0 ? Captions::tr("on")
                                      : Captions::tr("off");
    return name + ' ' + text.trimmed();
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

/// One word for all methods would not tell two lanes apart.
QString termOf(const Stage& stage)
{
    return Text::fromCore(stage.isMethod() ? stage.name : stage.term);
}

QStringList changedSettingsOf(const Settings& settings, const ModeRanges& chosen)
{
    QStringList parts;
    for (const Parameter& parameter : settings.stage().parameters) {
        if (parameter.id == kAutoMode.id && chosen != ModeRanges()) {
            parts.append(describeChosenModes(chosen, settings));
        } else if (settings.number(parameter) != parameter.defaultValue) {
            parts.append(describeSetting(parameter, settings.number(parameter)));
        }
    }
    return parts;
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

QStringList Captions::stepsOf(const Treatment& treatment)
{
    QStringList parts;
    for (const Step& step : treatment.steps) {
        const QStringList settings = changedSettingsOf(step.settings, chosenModesOf(treatment.steps));
        if (&step == namingStepOf(treatment)) {
            parts = settings + parts;
        } else if (step.isOn) {
            const QString with = tr("with %1").arg(termOf(step.stage()));
            parts.append(settings.isEmpty() ? with : tr("%1 (%2)").arg(with, settings.join(", ")));
        }
    }
    return parts;
}

QStringList Captions::summaryOf(const Treatment& treatment)
{
    constexpr int kMostNamed = 3;
    QStringList parts;
    QStringList others;
    for (const Step& step : treatment.steps) {
        if (&step == namingStepOf(treatment)) {
            parts = changedSettingsOf(step.settings, chosenModesOf(treatment.steps));
        } else if (step.isOn) {
            others.append(termOf(step.stage()));
        }
    }
    if (others.size() > kMostNamed) {
        parts.append(tr("with %1 further steps").arg(others.size()));
    } else if (!others.isEmpty()) {
        const QString last = others.takeLast();
        parts.append(others.isEmpty() ? tr("with %1").arg(last)
                                      : tr("with %1 and %2").arg(others.join(", "), last));
    }
    return parts;
}

} // namespace sordino
