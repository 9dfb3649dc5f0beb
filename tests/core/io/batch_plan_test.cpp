#include "core/io/batch_plan.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TEST(BatchPlan, FindsTheRecordingsOfAFolderAndGivesEachANameOfItsOwn)
{
    const ScratchFolder folder;
    for (const char* name : {"in/day 2", "in/.trash", "in/out"}) {
        std::filesystem::create_directories(folder / name);
    }
    for (const char* name : {"a.WAV", "A.mp3", "film.MOV", "memo.amr", "notes.txt", "._a.WAV", "day 2/a.WAV",
                             ".trash/b.wav", "out/old.wav"}) {
        writeBytes(folder / "in/" + name, "x");
    }
    const auto inputs = recordingsIn(folder / "in", folder / "in/out");
    using Paths = std::vector<std::filesystem::path>;
    EXPECT_EQ(batchTargets(inputs, "o", nullptr),
              (Paths{"o/A.mp3", "o/a.wav", "o/day 2/a.wav", "o/film.mov", "o/memo.wav"}));
    EXPECT_EQ(batchTargets(inputs, "o", fileTypeOf("a.flac")),
              (Paths{"o/A.flac", "o/a-2.flac", "o/day 2/a.flac", "o/film.flac", "o/memo.flac"}));
    std::filesystem::create_directory(folder / "empty");
    EXPECT_EQ(errorIdFrom([&] { recordingsIn(folder / "empty"); }), MessageId::NoRecordingsInFolder);
}

} // namespace
} // namespace sordino::test
