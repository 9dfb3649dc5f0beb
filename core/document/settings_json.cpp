#include "core/document/settings_json.h"

#include "core/methods/method_list.h"

namespace sordino {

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

Settings settingsFrom(const JsonField& object)
{
    try {
        Settings settings(methodById(object["method"].text()));
        if (!object.has("settings")) {
            return settings;
        }
        const JsonField values = object["settings"];
        for (const std::string& id : values.keys()) {
            const JsonField value = values[id];
            settings.set(id, value.value().is_string() ? value.text() : value.shortText());
        }
        return settings;
    } catch (const Error& error) {
        object.reject(error.message());
    }
}

} // namespace sordino
