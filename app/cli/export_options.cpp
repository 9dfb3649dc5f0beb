#include "app/cli/export_options.h"

#include "app/cli/options.h"
#include "core/io/text_file.h"

namespace sordino::cli {

ExportSettings ExportFlags::appliedTo(ExportSettings settings) const
{
    // A destination replaces all that a preset says of the file's format.
    if (values.contains("for") && values.at("for")) {
        settings = {.tags = settings.tags,
                    .longestPauseSeconds = settings.longestPauseSeconds,
                    .split = settings.split};
    }
    for (const auto& [key, text] : values) {
        if (text) {
            asPartOfTheCall([&, key = key, text = *text] { settings.set(key, text, flagFor(key)); });
        }
    }
    if (isVariable && settings.bitRate) {
        settings.bitRate->isVariable = true;
    }
    for (const std::string& tag : tags) {
        const std::size_t equals = tag.find('=');
        if (equals == 0 || equals == std::string::npos) {
            throw UsageError("--tag “" + tag + "” must be KEY=VALUE, such as album=Live.");
        }
        settings.tags[inLowerCase(utf8From(tag.substr(0, equals)))] = utf8From(tag.substr(equals + 1));
    }
    return settings;
}

std::string flagFor(std::string_view key)
{
    std::string flag = std::string("--").append(key);
    std::ranges::replace(flag, '_', '-');
    return flag;
}

} // namespace sordino::cli
