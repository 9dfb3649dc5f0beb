#pragma once

#include "core/base/message.h"
#include "core/base/system/staged_file.h"
#include "core/chain/treatment.h"
#include "core/document/export_settings.h"

namespace sordino {

/// A chain under a name.
struct Preset {
    std::string name;
    std::vector<Step> steps;
    /// Whether each recording also gets the repairs that its check-up is sure of.
    bool restores = false;
    /// One line for a built-in preset, which is translatable like its name. Empty for the user's own.
    std::string_view summary = {};
    ExportSettings exportSettings = {};

    bool isBuiltIn() const { return !summary.empty(); }

    bool operator==(const Preset&) const = default;
};

/// A file without a name gives its own.
Preset loadPreset(const std::filesystem::path& path);
void savePreset(const std::filesystem::path& path, const Preset& preset, IfExists ifExists);

/// Built-in presets for common kinds of recording. Users may have stored their own under these names, so
/// theirs come first.
std::vector<Preset> everydayPresets();

/// Built-in presets whose names no other may have.
std::vector<Preset> reservedPresets();

/// The built-in presets and the user's own, which are files in one folder.
class PresetLibrary {
public:
    struct Listing {
        /// The built-in ones that the user has not replaced, then the user's by name.
        std::vector<Preset> presets;
        /// One for each file that cannot be read.
        Messages warnings;
    };

    explicit PresetLibrary(std::filesystem::path folder = userFolder()) : folder_(std::move(folder)) {}

    Listing list() const;

    /// A preset's name, or else the path of a file. Throws an Error that lists the names.
    Preset find(const std::string& nameOrFile) const;

    /// Any text is a name, apart from a blank or a reserved one. Returns the file.
    std::filesystem::path save(const Preset& preset, IfExists ifExists) const;

    /// Deletes one of the user's presets.
    void remove(const std::string& name) const;

    static std::filesystem::path userFolder();

private:
    std::filesystem::path fileFor(const std::string& name) const;
    std::vector<std::filesystem::path> files() const;

    std::filesystem::path folder_;
};

} // namespace sordino
