#include "app/gui/models/preferences.h"

#include <QSettings>

#include <mutex>

namespace sordino {
namespace {

constexpr int kPreferencesVersion = 1;

QSettings openSettings()
{
    return {QSettings::IniFormat, QSettings::UserScope, QStringLiteral("sordino"), QStringLiteral("sordino")};
}

void savePreferences(const QVariantMap& values, const std::stop_token& stop)
{
    // Keeps an older save from finishing after a newer one.
    static std::mutex writing;
    const std::scoped_lock lock(writing);
    if (values.isEmpty() || stop.stop_requested()) {
        return;
    }
    QSettings settings = openSettings();
    settings.setValue("version", kPreferencesVersion);
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        settings.setValue(entry.key(), entry.value());
    }
}

} // namespace

Preferences::Preferences()
{
    const QSettings settings = openSettings();
    for (const QString& key : settings.allKeys()) {
        values_[key] = settings.value(key);
    }
}

Preferences::~Preferences()
{
    saving_.cancel();
    savePreferences(changed_, {});
}

void Preferences::set(const QString& key, const QVariant& value)
{
    if (values_.value(key) == value) {
        return;
    }
    values_[key] = changed_[key] = value;
    saving_.startWhenFree([values = changed_](const BackgroundTask::Context& context) {
        savePreferences(values, context.stop);
        return [] {};
    });
}

} // namespace sordino
