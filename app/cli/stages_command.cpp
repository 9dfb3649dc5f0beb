#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/base/number_text.h"
#include "core/stages/stage_list.h"

#include <iomanip>
#include <iostream>

namespace sordino::cli {
namespace {

using Kind = Parameter::Kind;

Json parameterJson(const Parameter& parameter)
{
    // In the order of Parameter::Kind.
    constexpr std::array<std::string_view, 4> kTypes{"number", "integer", "choice", "toggle"};
    Json json{{"id", parameter.id},
              {"name", parameter.name},
              {"help", parameter.help},
              {"type", kTypes.at(static_cast<std::size_t>(parameter.kind))},
              {"default", toJson(parameter, parameter.defaultValue)}};
    if (parameter.kind == Kind::Choice) {
        for (const Choice& choice : parameter.choices) {
            json["choices"].push_back(choice.id);
        }
    } else if (parameter.kind != Kind::Toggle) {
        json.update({{"unit", parameter.unit},
                     {"minimum", toJson(parameter, parameter.minimum)},
                     {"maximum", toJson(parameter, parameter.maximum)},
                     {"scale", parameter.scale == Parameter::Scale::Linear ? "linear" : "logarithmic"},
                     {"accepts_auto", parameter.canBeAutomatic}});
    }
    return json;
}

Json stageJson(const Stage& stage)
{
    Json parameters = Json::array();
    for (const Parameter& parameter : stage.parameters) {
        parameters.push_back(parameterJson(parameter));
    }
    return {{"id", stage.id},
            {"name", stage.name},
            {"summary", stage.summary},
            {"is_method", stage.isMethod()},
            {"needs_reference", stage.needsReference()},
            {"parameters", parameters}};
}

std::string allowedValues(const Parameter& parameter)
{
    if (parameter.kind == Kind::Choice) {
        return listOfIds(parameter.choices, [](Choice choice) { return choice.id; });
    }
    if (parameter.kind == Kind::Toggle) {
        return "true, false";
    }
    return (parameter.canBeAutomatic ? "auto, or " : "") + numberText(parameter.minimum) + " to " +
           numberText(parameter.maximum) + (parameter.unit.empty() ? "" : " ") + std::string(parameter.unit);
}

void printStage(const Stage& stage)
{
    constexpr int kColumn = 24;
    std::cout << stage.id << ": " << stage.summary << '\n';
    for (const Parameter& parameter : stage.parameters) {
        const std::string setting = std::string(parameter.id) + "=" + parameter.text(parameter.defaultValue);
        std::cout << "  " << std::left << std::setw(kColumn) << setting << ' ' << allowedValues(parameter)
                  << '\n'
                  << "  " << std::setw(kColumn) << "" << ' ' << parameter.help << '\n';
    }
    std::cout << '\n';
}

ExitCode listStages(std::span<const Stage> stages, bool json)
{
    if (json) {
        Json list = Json::array();
        std::ranges::transform(stages, std::back_inserter(list), stageJson);
        printJson(list);
    } else {
        std::ranges::for_each(stages, printStage);
    }
    return Success;
}

} // namespace

ExitCode methods(bool json)
{
    return listStages(allMethods(), json);
}

ExitCode stages(bool json)
{
    return listStages(allStages(), json);
}

} // namespace sordino::cli
