#pragma once

#include "core/io/staged_file.h"
#include "core/message.h"
#include "core/methods/settings.h"

namespace sordino {

/// A method and its settings under a name of the user's choice.
struct Preset {
    std::string name;
    Settings settings;

    bool operator==(const Preset&) const = default;
};

/// A file without a name gives its own.
Preset loadPreset(const std::filesystem::path& path);
void savePreset(const std::filesystem::path& path, const Preset& preset, IfExists ifExists);

/// The presets that come with Sordino.
std::vector<Preset> builtInPresets();

/// The built-in presets and the user's own, which are files in one folder.
class PresetLibrary {
public:
    struct Listing {
        /// The built-in ones, then the user's by name.
        std::vector<Preset> presets;
        /// One for each file that cannot be read.
        Messages warnings;
    };

    explicit PresetLibrary(std::filesystem::path folder = userFolder()) : folder_(std::move(folder)) {}

    Listing list() const;

    /// A preset's name, or else the path of a file. Throws an Error that lists the names.
    Preset find(const std::string& nameOrFile) const;

    /// Any text is a name, apart from a blank or a built-in one. Returns the file.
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
