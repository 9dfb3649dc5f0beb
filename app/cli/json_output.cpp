#include "app/cli/json_output.h"

#include "app/wording/wording.h"
#include "core/methods/method.h"

#include <iostream>

namespace sordino::cli {

Json toJson(const Parameter& parameter, double value)
{
    using Kind = Parameter::Kind;
    if (parameter.kind == Kind::Choice || (parameter.canBeAutomatic && value == Parameter::kAutomatic)) {
        return parameter.text(value);
    }
    if (parameter.kind == Kind::Toggle) {
        return value != 0;
    }
    return parameter.kind == Kind::Integer ? Json(std::llround(value)) : Json(value);
}

Json toJson(const Settings& settings)
{
    Json values = Json::object();
    for (const Parameter& parameter : settings.method().parameters) {
        values[std::string(parameter.id)] = toJson(parameter, settings.number(parameter));
    }
    return values;
}

Json toJson(const Messages& warnings)
{
    Json list = Json::array();
    for (const Message& warning : warnings) {
        list.push_back(inEnglish(warning));
    }
    return list;
}

void printJson(const Json& json)
{
    // A file's name need not be valid UTF-8.
    std::cout << json.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace sordino::cli
