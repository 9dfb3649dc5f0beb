#include "app/cli/output_names.h"

#include "app/cli/options.h"
#include "app/wording/wording.h"
#include "core/io/wav_writer.h"

#include <set>

namespace sordino::cli {

std::filesystem::path madeFolder(const std::filesystem::path& folder)
{
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw Error(MessageId::TargetUnwritable, {folder.string(), error.message()});
    }
    return folder;
}

std::vector<std::filesystem::path> outputPaths(const std::vector<std::string>& inputs,
                                               const std::filesystem::path& output)
{
    std::error_code error;
    if (output.empty()) {
        throw UsageError("-o needs the name of a file or a folder.");
    }
    if (output.has_filename() && !std::filesystem::is_directory(output, error)) {
        if (inputs.size() == 1) {
            if (!hasWavName(output)) {
                throw UsageError(inEnglish({MessageId::TargetNotWav, {output.string()}}) +
                                 " End a folder with a slash.");
            }
            return {output};
        }
        if (hasWavName(output)) {
            throw UsageError("Several recordings need a folder after -o, not the file “" + output.string() +
                             "”.");
        }
    }
    madeFolder(output);

    const auto resolved = [&](const std::filesystem::path& path) {
        return weakly_canonical(absolute(path, error), error);
    };
    std::set<std::filesystem::path> sources;
    for (const std::string& input : inputs) {
        sources.insert(resolved(input));
    }
    std::set<std::string> taken;
    std::vector<std::filesystem::path> paths;
    for (const std::string& input : inputs) {
        const std::string stem = std::filesystem::path(input).stem();
        std::string name = stem;
        const auto isAnotherInput = [&] {
            const std::filesystem::path target = resolved(output / (name + ".wav"));
            return sources.contains(target) && target != resolved(input);
        };
        for (int number = 2; isAnotherInput() || !taken.insert(name).second; ++number) {
            name = stem + "-" + std::to_string(number);
        }
        paths.push_back(output / (name + ".wav"));
    }
    return paths;
}

} // namespace sordino::cli
