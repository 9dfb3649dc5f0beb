#include "app/cli/output_names.h"

#include "app/cli/options.h"
#include "core/delivery/specification.h"

namespace sordino::cli {
namespace {

/// Null for "same".
const FileType* typeInFolder(const std::optional<std::string>& type)
{
    if (type == "same") {
        return nullptr;
    }
    const FileType* const named = fileTypeOf("a." + type.value_or("wav"));
    if (named == nullptr) {
        throw UsageError(inEnglish(
            {MessageId::UnknownChoice,
             {"--type", *type, "same, " + listOfIds(fileTypes(), std::mem_fn(&FileType::extension))}}));
    }
    return named;
}

Outputs listed(const std::vector<std::string>& inputs, const std::filesystem::path& results)
{
    Outputs outputs;
    for (const std::string& input : inputs) {
        try {
            std::ranges::copy(recordingsIn(input, results), std::back_inserter(outputs.inputs));
        } catch (const Error& failure) {
            outputs.unreadFolders.emplace_back(input, failure);
        }
    }
    return outputs;
}

} // namespace

Outputs outputsFor(const std::vector<std::string>& inputs, const std::filesystem::path& output,
                   const std::optional<std::string>& type, const ExportSettings& settings)
{
    std::error_code error;
    if (output.empty()) {
        throw UsageError("--output is required: -o needs the name of a file or a folder.");
    }
    const bool several = inputs.size() > 1 || std::filesystem::is_directory(inputs.front(), error);
    if (output.has_filename() && !is_directory(output, error)) {
        if (several && fileTypeOf(output) != nullptr) {
            throw UsageError("Several recordings need a folder after -o, not the file “" + output.string() +
                             "”.");
        }
        if (settings.split && fileTypeOf(output) != nullptr) {
            throw UsageError("A split needs a folder after -o, not the file “" + output.string() + "”.");
        }
        if (!several && !type && !settings.split) {
            try {
                requireWritableName(output);
            } catch (const UsageError& refusal) {
                throw UsageError(std::string(refusal.what()) + " End a folder with a slash.");
            }
            return {{{inputs.front()}}, {output}, false};
        }
        if (fileTypeOf(output) != nullptr) {
            throw UsageError("--type is for a folder. The type of “" + output.string() +
                             "” follows from its name.");
        }
    }
    const std::string usual = completed(settings, 1).extension;
    const FileType* const wanted = typeInFolder(type || usual.empty() ? type : usual);
    Outputs outputs = listed(inputs, output);
    outputs.areInFolder = true;
    outputs.paths = batchTargets(outputs.inputs, madeFolder(output), wanted);
    if (settings.split && several) {
        std::ranges::for_each(outputs.paths,
                              [](std::filesystem::path& path) { path = inFolderOfItsName(path); });
    }
    return outputs;
}

Outputs outputTogether(const std::vector<std::string>& inputs, const std::filesystem::path& output,
                       const std::optional<std::string>& type, const ExportSettings& settings)
{
    const Outputs all = listed(inputs, output);
    if (!all.unreadFolders.empty()) {
        throw all.unreadFolders.front().second;
    }
    Outputs one = outputsFor({all.inputs.front().path.string()}, output, type, settings);
    one.inputs = all.inputs;
    return one;
}

Outputs outputsInPlace(const std::vector<std::string>& inputs)
{
    Outputs outputs = listed(inputs, {});
    std::ranges::transform(outputs.inputs, std::back_inserter(outputs.paths), &BatchInput::path);
    return outputs;
}

void requireWritableName(const std::filesystem::path& output)
{
    asPartOfTheCall([&] { return requireFileType(output); });
}

} // namespace sordino::cli
