#include "core/base/system/input_file.h"
#include "core/io/batch_plan.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>
#include <sys/fsuid.h>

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

TEST(BatchPlan, ASubfolderThatCannotBeReadFailsAlone)
{
    namespace fs = std::filesystem;
    const ScratchFolder folder;
    for (const char* name : {"locked", "open"}) {
        fs::create_directory(folder / name);
        writeBytes(folder / name + "/a.wav", "x");
    }
    fs::permissions(folder.path(), fs::perms::all);
    fs::permissions(folder / "locked", fs::perms::none);
    // Root may read anything, so this thread opens files as nobody.
    constexpr uid_t kNobody = 65534;
    const int user = setfsuid(kNobody);
    const auto inputs = recordingsIn(folder.path());
    const auto refusal = errorFrom([&] { const InputFile file(folder / "locked"); });
    setfsuid(user);
    fs::permissions(folder / "locked", fs::perms::all);
    EXPECT_EQ(inputs, (std::vector<BatchInput>{{folder / "locked"}, {folder / "open/a.wav", "open"}}));
    EXPECT_EQ(refusal, (Message{MessageId::FileUnreadable, {folder / "locked", "Permission denied"}}));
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
