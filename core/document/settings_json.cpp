#include "core/document/settings_json.h"

#include "core/base/input_limits.h"
#include "core/stages/stage_list.h"

namespace sordino {
namespace {

std::string asTyped(const JsonField& value)
{
    return value.value().is_string() ? value.text() : value.shortText();
}

Settings settingsFrom(const JsonField& object, std::string_view idKey,
                      const Stage& (*stageWith)(std::string_view))
{
    try {
        Settings settings(stageWith(object[idKey].text()));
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
    for (const Parameter& parameter : settings.stage().parameters) {
        values[std::string(parameter.id)] = toJson(parameter, settings.number(parameter));
    }
    return values;
}

Json toJson(const std::vector<Step>& steps)
{
    Json list = Json::array();
    for (const auto& [settings, isOn, marks, skipped] : steps) {
        list.push_back({{"id", settings.stage().id}, {"enabled", isOn}, {"settings", toJson(settings)}});
    }
    return list;
}

std::vector<Step> stepsFrom(const JsonField& list)
{
    constexpr Parameter kEnabled{.id = "enabled", .name = {}, .help = {}, .kind = Parameter::Kind::Toggle};
    std::vector<Step> steps;
    for (std::size_t index = 0; index < list.size(0, kMaxSteps); ++index) {
        const JsonField step = list.item(index);
        step.allowOnly({"id", kEnabled.id, "settings"});
        steps.push_back({settingsFrom(step, "id", stageById),
                         !step.has(kEnabled.id) || valueFrom(step[kEnabled.id], kEnabled) != 0});
    }
    return steps;
}

Settings methodSettingsFrom(const JsonField& object)
{
    return settingsFrom(object, "method", methodById);
}

} // namespace sordino
