#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/document/export_settings_json.h"
#include "core/document/preset.h"

#include <iostream>

namespace sordino::cli {
namespace {

/// Its id, and what differs from its defaults.
std::string describeStep(const Step& step)
{
    std::string text(step.stage().id);
    for (const Parameter& parameter : step.stage().parameters) {
        if (const double value = step.settings.number(parameter); value != parameter.defaultValue) {
            text += ' ' + std::string(parameter.id) + '=' + parameter.text(value);
        }
    }
    return step.isOn ? text : text + " (off)";
}

void printPreset(const Preset& preset)
{
    std::cout << printable(preset.name) << ": " << listOfIds(preset.steps, describeStep)
              << (preset.restores ? ", with --restore" : "")
              << (preset.exportSettings != ExportSettings()
                      ? ", export " + printable(toJson(preset.exportSettings).dump())
                      : "")
              << '\n';
}

} // namespace

ExitCode presets(const PresetsOptions& options)
{
    const PresetLibrary library;
    PresetLibrary::Listing listing;
    if (options.save) {
        listing.presets.push_back({*options.save,
                                   options.chain.treatment().steps,
                                   options.chain.restores(),
                                   {},
                                   options.exporting.appliedTo(options.chain.exportSettings())});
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
                            {"restore", preset.restores},
                            {"export", toJson(preset.exportSettings)}});
            list.back().update(chainJson({preset.steps}));
        }
        printJson(list);
    } else {
        std::ranges::for_each(listing.presets, printPreset);
    }
    return Success;
}

} // namespace sordino::cli
