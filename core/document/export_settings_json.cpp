#include "core/document/export_settings_json.h"

#include "core/io/text_file.h"

namespace sordino {

Json toJson(const ExportSettings& settings)
{
    Json json = Json::object();
    const auto addIfSet = [&](std::string_view key, const auto& value, const auto& asJson) {
        if (value) {
            json[std::string(key)] = std::invoke(asJson, *value);
        }
    };
    addIfSet("for", settings.destination, [](Destination each) { return choiceOf(each).id; });
    if (!settings.extension.empty()) {
        json["type"] = settings.extension;
    }
    addIfSet("format", settings.format, [](SampleFormat each) { return idOf(each); });
    addIfSet("rate", settings.sampleRate, std::identity());
    addIfSet("channels", settings.channels, std::identity());
    addIfSet("bitrate", settings.bitRate, &BitRate::kilobits);
    addIfSet("variable", settings.bitRate, &BitRate::isVariable);
    addIfSet(kLongestPause.id, settings.longestPauseSeconds, std::identity());
    addIfSet("split", settings.split,
             [](Split each) { return kSplits.at(static_cast<std::size_t>(each)).id; });
    if (!settings.tags.empty()) {
        json["tags"] = settings.tags;
    }
    return json;
}

ExportSettings exportSettingsFrom(const JsonField& object)
{
    std::vector<std::string_view> known(kExportKeys.begin(), kExportKeys.end());
    known.emplace_back("tags");
    object.allowOnly(known);
    ExportSettings settings{.tags = object.has("tags") ? tagsFrom(object["tags"]) : Tags()};
    for (const std::string_view key : kExportKeys) {
        try {
            if (object.has(key)) {
                settings.set(key,
                             object[key].value().is_string() ? object[key].text() : object[key].shortText());
            }
        } catch (const Error& error) {
            object.reject(error.message());
        }
    }
    return settings;
}

Tags tagsFrom(const JsonField& object)
{
    Tags tags;
    for (const std::string& name : object.keys()) {
        tags[inLowerCase(name)] = object[name].text();
    }
    return tags;
}

} // namespace sordino
