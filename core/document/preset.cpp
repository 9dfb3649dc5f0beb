#include "core/document/preset.h"

#include "core/base/file_name.h"
#include "core/base/system/user_folder.h"
#include "core/document/export_settings_json.h"
#include "core/document/settings_json.h"

namespace sordino {
namespace {

constexpr FileFormat kPresetFormat{"sordino-preset", 2};
constexpr Parameter kRestore{.id = "restore", .name = {}, .help = {}, .kind = Parameter::Kind::Toggle};

/// Escaped, it still fits a file's name.
constexpr std::size_t kLongestPresetName = 80;

/// Escapes as in a URL whatever some file system would not take as part of a name.
std::string fileNameFor(std::string_view name)
{
    constexpr std::string_view kDigits = "0123456789ABCDEF";
    std::string escaped;
    for (const char character : name) {
        const auto code = static_cast<unsigned char>(character);
        if (code < ' ' || character == '%' || kSpecialInFileNames.find(character) != std::string_view::npos ||
            (escaped.empty() && (character == '.' || isDeviceName(name)))) {
            escaped += {'%', kDigits[code / 16], kDigits[code % 16]};
        } else {
            escaped += character;
        }
    }
    return escaped + ".json";
}

bool hasPresetNamed(const std::vector<Preset>& presets, const std::string& name)
{
    return std::ranges::count(presets, name, &Preset::name) > 0;
}

} // namespace

Preset loadPreset(const std::filesystem::path& path)
{
    const Json json = readJsonFile(path, kPresetFormat);
    const JsonField root(json, path);
    const std::string name = root.has("name") ? root["name"].text() : path.stem().string();
    if (root["version"].value() == 1) {
        root.allowOnly({"format", "version", "name", "method", "settings"});
        return {name, {{methodSettingsFrom(root)}}};
    }
    root.allowOnly({"format", "version", "name", "stages", kRestore.id, "export"});
    return {name,
            stepsFrom(root["stages"]),
            root.has(kRestore.id) && valueFrom(root[kRestore.id], kRestore) != 0,
            {},
            root.has("export") ? exportSettingsFrom(root["export"]) : ExportSettings()};
}

void savePreset(const std::filesystem::path& path, const Preset& preset, IfExists ifExists)
{
    Json content{{"name", preset.name}, {"stages", toJson(preset.steps)}, {kRestore.id, preset.restores}};
    if (preset.exportSettings != ExportSettings()) {
        content["export"] = toJson(preset.exportSettings);
    }
    writeJsonFile(path, kPresetFormat, content, ifExists);
}

PresetLibrary::Listing PresetLibrary::list() const
{
    Listing listing;
    std::vector<Preset> own;
    for (const auto& file : files()) {
        try {
            own.push_back(loadPreset(file));
        } catch (const Error& error) {
            listing.warnings.push_back(error.message());
        }
    }
    std::ranges::stable_sort(own, {}, &Preset::name);
    std::ranges::copy_if(everydayPresets(), std::back_inserter(listing.presets),
                         [&](const Preset& each) { return !hasPresetNamed(own, each.name); });
    std::ranges::copy(reservedPresets(), std::back_inserter(listing.presets));
    std::ranges::copy(own, std::back_inserter(listing.presets));
    return listing;
}

Preset PresetLibrary::find(const std::string& nameOrFile) const
{
    const std::vector<Preset> presets = list().presets;
    const auto found = std::ranges::find(presets, nameOrFile, &Preset::name);
    const bool isEveryday =
        found != presets.end() && found->isBuiltIn() && hasPresetNamed(everydayPresets(), nameOrFile);
    if (found != presets.end() && !isEveryday) {
        return *found;
    }
    // One of the user's presets may be there but damaged; loading it says how.
    for (const std::filesystem::path& file : {std::filesystem::path(nameOrFile), fileFor(nameOrFile)}) {
        if (std::error_code ignored; isEveryday ? is_regular_file(file, ignored) : exists(file, ignored)) {
            return loadPreset(file);
        }
    }
    if (isEveryday) {
        return *found;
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
    if (hasPresetNamed(reservedPresets(), preset.name)) {
        throw Error(MessageId::PresetIsBuiltIn, {preset.name});
    }
    madeFolder(folder_);
    std::filesystem::path file = fileFor(preset.name);
    savePreset(file, preset, ifExists);
    return file;
}

void PresetLibrary::remove(const std::string& name) const
{
    const std::filesystem::path file = fileFor(name);
    if (std::error_code ignored; hasPresetNamed(reservedPresets(), name) ||
                                 (hasPresetNamed(everydayPresets(), name) && !exists(file, ignored))) {
        throw Error(MessageId::PresetIsBuiltIn, {name});
    }
    if (std::error_code error; !std::filesystem::remove(file, error)) {
        throw error ? Error(MessageId::TargetUnwritable, {file.string(), error.message()})
                    : Error(MessageId::FileMissing, {file.string()});
    }
}

std::filesystem::path PresetLibrary::userFolder()
{
    const std::filesystem::path folder = userConfigFolder();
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
