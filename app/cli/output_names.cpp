#include "app/cli/output_names.h"

#include "app/cli/options.h"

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

} // namespace

Destinations destinationsFor(const std::vector<std::string>& inputs, const std::filesystem::path& output,
                             const std::optional<std::string>& type)
{
    std::error_code error;
    if (output.empty()) {
        throw UsageError("-o needs the name of a file or a folder.");
    }
    const bool several = inputs.size() > 1 || std::filesystem::is_directory(inputs.front(), error);
    if (output.has_filename() && !is_directory(output, error)) {
        if (several && fileTypeOf(output) != nullptr) {
            throw UsageError("Several recordings need a folder after -o, not the file “" + output.string() +
                             "”.");
        }
        if (!several && !type) {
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
    const FileType* const wanted = typeInFolder(type);
    Destinations destinations{.areInFolder = true};
    for (const std::string& input : inputs) {
        try {
            std::ranges::copy(recordingsIn(input, output), std::back_inserter(destinations.inputs));
        } catch (const Error& failure) {
            destinations.unreadFolders.emplace_back(input, failure);
        }
    }
    destinations.outputs = batchTargets(destinations.inputs, madeFolder(output), wanted);
    return destinations;
}

void requireWritableName(const std::filesystem::path& output)
{
    asPartOfTheCall([&] { return requireFileType(output); });
}

} // namespace sordino::cli
