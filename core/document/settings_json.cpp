#include "core/document/settings_json.h"

#include "core/methods/method_list.h"

namespace sordino {
namespace {

std::string asTyped(const JsonField& value)
{
    return value.value().is_string() ? value.text() : value.shortText();
}

} // namespace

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

double valueFrom(const JsonField& value, const Parameter& parameter)
{
    try {
        return parameter.parse(asTyped(value));
    } catch (const Error& error) {
        value.reject(error.message());
    }
}

Json toJson(const Settings& settings)
{
    Json values = Json::object();
    for (const Parameter& parameter : settings.method().parameters) {
        values[std::string(parameter.id)] = toJson(parameter, settings.number(parameter));
    }
    return values;
}

Settings settingsFrom(const JsonField& object)
{
    try {
        Settings settings(methodById(object["method"].text()));
        if (!object.has("settings")) {
            return settings;
        }
        const JsonField values = object["settings"];
        for (const std::string& id : values.keys()) {
            settings.set(id, asTyped(values[id]));
        }
        return settings;
    } catch (const Error& error) {
        object.reject(error.message());
    }
}

} // namespace sordino
