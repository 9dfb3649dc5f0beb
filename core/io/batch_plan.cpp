#include "core/io/batch_plan.h"

#include "core/base/message.h"
#include "core/io/same_type.h"
#include "core/io/text_file.h"

#include <algorithm>
#include <map>
#include <set>

namespace sordino {
namespace {

std::filesystem::path resolvedPath(const std::filesystem::path& path)
{
    std::error_code error;
    const std::filesystem::path whole = absolute(path, error);
    const std::filesystem::path resolved = weakly_canonical(whole, error);
    return error ? whole.lexically_normal() : resolved;
}

} // namespace

std::vector<BatchInput> recordingsIn(const std::filesystem::path& path, const std::filesystem::path& results)
{
    namespace fs = std::filesystem;
    std::error_code ignored;
    if (!is_directory(path, ignored)) {
        return {{path}};
    }
    std::vector<BatchInput> inputs;
    const auto addInput = [&](const fs::path& found) {
        inputs.push_back({found, found.lexically_relative(path).parent_path()});
    };
    for (std::vector folders{path}; !folders.empty();) {
        const fs::path folder = std::move(folders.back());
        folders.pop_back();
        std::error_code error;
        for (fs::directory_iterator entry(folder, error); !error && entry != end(entry);
             entry.increment(error)) {
            if (entry->path().filename().string().starts_with('.') ||
                equivalent(entry->path(), results, ignored)) {
                continue;
            }
            const bool isFolder = entry->is_directory(ignored);
            if (isFolder && !entry->is_symlink(ignored)) {
                folders.push_back(entry->path());
            } else if (!isFolder && hasRecordingExtension(entry->path())) {
                addInput(entry->path());
            }
        }
        if (error && folder == path) {
            throw Error(MessageId::FileUnreadable, {path.string(), error.message()});
        }
        if (error) {
            addInput(folder);
        }
    }
    if (inputs.empty()) {
        throw Error(MessageId::NoRecordingsInFolder, {path.string()});
    }
    std::ranges::sort(inputs, {}, &BatchInput::path);
    return inputs;
}

std::vector<std::filesystem::path> batchTargets(const std::vector<BatchInput>& inputs,
                                                const std::filesystem::path& folder, const FileType* type)
{
    std::set<std::filesystem::path> sources;
    for (const BatchInput& input : inputs) {
        sources.insert(resolvedPath(input.path));
    }
    std::set<std::string> taken;
    std::map<std::string, int> lastNumbers;
    std::vector<std::filesystem::path> targets;
    for (const BatchInput& input : inputs) {
        const std::string extension((type != nullptr ? *type : fileTypeLike(input.path)).extension);
        const auto numbered = [&](int number) {
            std::filesystem::path target = folder / input.subfolder / input.path.stem();
            target += number > 1 ? '-' + std::to_string(number) : "";
            return target += '.' + extension;
        };
        const auto isAnotherInput = [&](const std::filesystem::path& target) {
            return sources.contains(resolvedPath(target)) && resolvedPath(target) != resolvedPath(input.path);
        };
        int& lastNumber = lastNumbers.try_emplace(inLowerCase(numbered(1).string()), 1).first->second;
        int number = 1;
        while (isAnotherInput(numbered(number)) ||
               !taken.insert(inLowerCase(numbered(number).string())).second) {
            number = ++lastNumber;
        }
        targets.push_back(numbered(number));
    }
    return targets;
}

} // namespace sordino
