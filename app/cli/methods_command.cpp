#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/methods/method_list.h"
#include "core/number_text.h"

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

Json methodJson(const Method& method)
{
    Json parameters = Json::array();
    for (const Parameter& parameter : method.parameters) {
        parameters.push_back(parameterJson(parameter));
    }
    return {{"id", method.id},
            {"name", method.name},
            {"summary", method.summary},
            {"needs_reference", method.needsReference},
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

void printMethod(const Method& method)
{
    constexpr int kColumn = 24;
    std::cout << method.id << ": " << method.summary << '\n';
    for (const Parameter& parameter : method.parameters) {
        const std::string setting = std::string(parameter.id) + "=" + parameter.text(parameter.defaultValue);
        std::cout << "  " << std::left << std::setw(kColumn) << setting << ' ' << allowedValues(parameter)
                  << '\n'
                  << "  " << std::setw(kColumn) << "" << ' ' << parameter.help << '\n';
    }
    std::cout << '\n';
}

} // namespace

ExitCode methods(bool json)
{
    if (json) {
        Json list = Json::array();
        std::transform(allMethods().begin(), allMethods().end(), std::back_inserter(list), methodJson);
        printJson(list);
    } else {
        std::ranges::for_each(allMethods(), printMethod);
    }
    return Success;
}

} // namespace sordino::cli
