#include "core/document/preset.h"

#include "core/document/settings_json.h"
#include "core/io/user_folder.h"
#include "core/methods/method_list.h"

namespace sordino {
namespace {

constexpr FileFormat kPresetFormat{"sordino-preset", 1};

/// Escaped, it still fits a file's name.
constexpr std::size_t kLongestPresetName = 80;

/// Escapes as in a URL whatever some file system would not take as part of a name.
std::string fileNameFor(std::string_view name)
{
    constexpr std::string_view kSpecial = "%/\\:*?\"<>|";
    constexpr std::string_view kDigits = "0123456789ABCDEF";
    std::string escaped;
    for (const char character : name) {
        const auto code = static_cast<unsigned char>(character);
        if (code < ' ' || kSpecial.find(character) != std::string_view::npos ||
            (character == '.' && escaped.empty())) {
            escaped += {'%', kDigits[code / 16], kDigits[code % 16]};
        } else {
            escaped += character;
        }
    }
    return escaped + ".json";
}

} // namespace

Preset loadPreset(const std::filesystem::path& path)
{
    const Json json = readJsonFile(path, kPresetFormat);
    const JsonField root(json, path);
    root.allowOnly({"format", "version", "name", "method", "settings"});
    return {root.has("name") ? root["name"].text() : path.stem().string(), settingsFrom(root)};
}

void savePreset(const std::filesystem::path& path, const Preset& preset, IfExists ifExists)
{
    writeJsonFile(path, kPresetFormat,
                  {{"name", preset.name},
                   {"method", preset.settings.method().id},
                   {"settings", toJson(preset.settings)}},
                  ifExists);
}

std::vector<Preset> builtInPresets()
{
    // The settings of Tarnawska 2025, section 4.1.4, with none of our additions.
    const auto plainLms = [](std::string_view taps, std::string_view step) {
        Settings settings(methodById("lms"));
        settings.set("rule", "lms").set("taps", taps).set("step", step);
        return settings.set("lookahead", "0").set("rehearse", "off").set("reduction", "100");
    };
    return {{"lms-fast", plainLms("16", "0.005")},
            {"lms-balanced", plainLms("32", "0.0005")},
            {"lms-precise", plainLms("64", "0.0001")}};
}

PresetLibrary::Listing PresetLibrary::list() const
{
    Listing listing{builtInPresets(), {}};
    const auto builtIn = std::ssize(listing.presets);
    for (const auto& file : files()) {
        try {
            listing.presets.push_back(loadPreset(file));
        } catch (const Error& error) {
            listing.warnings.push_back(error.message());
        }
    }
    std::ranges::stable_sort(listing.presets.begin() + builtIn, listing.presets.end(), {}, &Preset::name);
    return listing;
}

Preset PresetLibrary::find(const std::string& nameOrFile) const
{
    const std::vector<Preset> presets = list().presets;
    if (const auto found = std::ranges::find(presets, nameOrFile, &Preset::name); found != presets.end()) {
        return *found;
    }
    // One of the user's presets may be there but damaged; loading it says how.
    for (const std::filesystem::path& file : {std::filesystem::path(nameOrFile), fileFor(nameOrFile)}) {
        if (std::error_code ignored; exists(file, ignored)) {
            return loadPreset(file);
        }
    }
    throw Error(MessageId::UnknownPreset,
                {nameOrFile, listOfIds(presets, [](const Preset& each) { return each.name; })});
}

std::filesystem::path PresetLibrary::save(const Preset& preset, IfExists ifExists) const
{
    if (preset.name.find_first_not_of(" \t\r\n") == std::string::npos ||
        preset.name.size() > kLongestPresetName) {
        throw Error(MessageId::PresetNameUnfit, {std::to_string(kLongestPresetName)});
    }
    if (std::ranges::count(builtInPresets(), preset.name, &Preset::name) > 0) {
        throw Error(MessageId::PresetIsBuiltIn, {preset.name});
    }
    madeFolder(folder_);
    std::filesystem::path file = fileFor(preset.name);
    savePreset(file, preset, ifExists);
    return file;
}

void PresetLibrary::remove(const std::string& name) const
{
    if (std::ranges::count(builtInPresets(), name, &Preset::name) > 0) {
        throw Error(MessageId::PresetIsBuiltIn, {name});
    }
    const std::filesystem::path file = fileFor(name);
    if (std::error_code error; !std::filesystem::remove(file, error)) {
        throw error ? Error(MessageId::TargetUnwritable, {file.string(), error.message()})
                    : Error(MessageId::FileMissing, {file.string()});
    }
}

std::filesystem::path PresetLibrary::userFolder()
{
    const std::filesystem::path folder = sordino::userFolder("XDG_CONFIG_HOME", ".config");
    return folder.empty() ? folder : folder / "presets";
}

/// A file that the user copied into the folder can have any name.
std::filesystem::path PresetLibrary::fileFor(const std::string& name) const
{
    for (const auto& file : files()) {
        try {
            if (loadPreset(file).name == name) {
                return file;
            }
        } catch (const Error&) {
            continue; // list() reports it
        }
    }
    return folder_ / fileNameFor(name);
}

std::vector<std::filesystem::path> PresetLibrary::files() const
{
    std::vector<std::filesystem::path> paths;
    std::error_code noFolder;
    for (const auto& entry : std::filesystem::directory_iterator(folder_, noFolder)) {
        if (entry.path().extension() == ".json") {
            paths.push_back(entry.path());
        }
    }
    std::sort(paths.begin(), paths.end());
    return paths;
}

} // namespace sordino
