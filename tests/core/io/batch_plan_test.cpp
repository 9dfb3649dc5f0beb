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

TEST(BatchPlan, NamesThatCannotBeResolvedStillGetTargets)
{
    const ScratchFolder folder;
    std::filesystem::create_symlink("loop.wav", folder / "loop.wav");
    const std::string longest(251, 'a');
    const std::vector<BatchInput> inputs{
        {folder / "loop.wav"}, {folder / longest + ".mp3"}, {folder / longest + ".ogg"}};
    writeBytes(inputs[1].path, "x");
    writeBytes(inputs[2].path, "x");
    const auto targets = batchTargets(inputs, folder.path(), fileTypeOf("a.wav"));
    EXPECT_EQ(targets.at(1), folder / longest + ".wav");
    EXPECT_EQ(targets.at(2), folder / longest + "-2.wav");
}

} // namespace
} // namespace sordino::test
