#pragma once

#include "core/delivery/deliver.h"
#include "core/document/revision.h"
#include "core/io/audio_writer.h"
#include "tests/support/errors.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

#include <sstream>

namespace sordino::test {

/// Files that FFmpeg's program makes, and what becomes of them in Sordino.
class MediaFiles : public testing::Test {
protected:
    using Ids = std::vector<MessageId>;

    /// `arguments` are split at spaces. A word that starts with @ names a file in the folder.
    std::string make(const std::string& name, const std::string& arguments) const
    {
        std::vector<std::string> words;
        std::istringstream line(arguments);
        for (std::string word; line >> word;) {
            words.push_back(word.starts_with('@') ? folder / word.substr(1) : word);
        }
        words.push_back(folder / name);
        ffmpeg(words);
        return words.back();
    }

    std::string join(const std::string& name, const std::string& first, const std::string& second) const
    {
        writeBytes(folder / name, bytesOf(first) + bytesOf(second));
        return folder / name;
    }

    Recording open(const std::string& path) const { return loadRecording(path, store); }

    /// Exports the file unchanged, and returns the warnings of that.
    Ids copy(const std::string& path, const std::string& name) const
    {
        return idsOf(
            deliver({firstRevision(open(path))}, {folder / name, IfExists::Replace}, store).warnings);
    }

    static Ids idsOf(const Messages& messages)
    {
        Ids ids;
        std::ranges::transform(messages, std::back_inserter(ids), &Message::id);
        return ids;
    }

    ScratchFolder folder;
    BlockStore store;
};

} // namespace sordino::test
