#include "app/gui/models/export_model.h"

#include "app/gui/models/document.h"
#include "app/gui/models/preferences.h"
#include "core/document/export_settings_json.h"

namespace sordino {
namespace {

constexpr const char* kExportSettingsKey = "export/settings";

} // namespace

ExportModel::ExportModel(const Document& document, Preferences& preferences)
    : preferences_(preferences), settings_(remembered())
{
    connect(&document, &Document::replaced, this, [this] { settings_ = remembered(); });
}

void ExportModel::remember(const ExportSettings& settings)
{
    settings_ = settings;
    ExportSettings general{settings.format, settings.sampleRate, settings.channels, settings.bitRate,
                           settings.destination};
    // A plain export takes its type from each source.
    if (general != ExportSettings()) {
        general.extension = settings.extension;
    }
    preferences_.set(kExportSettingsKey, QString::fromStdString(toJson(general).dump()));
}

ExportSettings ExportModel::remembered() const
{
    const Json json =
        Json::parse(preferences_.value(kExportSettingsKey).toString().toStdString(), nullptr, false);
    try {
        return json.is_object() ? exportSettingsFrom(JsonField(json, kExportSettingsKey)) : ExportSettings();
    } catch (const Error&) {
        return {}; // the file was edited by hand
    }
}

} // namespace sordino
