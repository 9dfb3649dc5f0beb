#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/document/preset.h"
#include "core/methods/method.h"

#include <iostream>

namespace sordino::cli {
namespace {

/// The method, and what differs from its defaults.
void printPreset(const Preset& preset)
{
    std::cout << preset.name << ": " << preset.settings.method().id;
    for (const Parameter& parameter : preset.settings.method().parameters) {
        if (const double value = preset.settings.number(parameter); value != parameter.defaultValue) {
            std::cout << ' ' << parameter.id << '=' << parameter.text(value);
        }
    }
    std::cout << '\n';
}

} // namespace

ExitCode presets(const PresetsOptions& options)
{
    const PresetLibrary library;
    PresetLibrary::Listing listing;
    if (options.save) {
        listing.presets.push_back({*options.save, options.method.settings()});
        library.save(listing.presets.front(), ifExistsFor(options.force));
    } else if (options.remove) {
        library.remove(*options.remove);
    } else {
        listing = library.list();
    }

    printWarnings(listing.warnings);
    if (options.json) {
        Json list = Json::array();
        for (const Preset& preset : listing.presets) {
            list.push_back({{"name", preset.name},
                            {"method", preset.settings.method().id},
                            {"settings", toJson(preset.settings)}});
        }
        printJson(list);
    } else {
        std::ranges::for_each(listing.presets, printPreset);
    }
    return Success;
}

} // namespace sordino::cli
