// What only Unix has: links, owners, permissions and devices.
#include "core/base/system/input_file.h"
#include "core/base/system/staged_file.h"
#include "core/base/system/standard_streams.h"
#include "core/io/batch_plan.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/fsuid.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace sordino::test {
namespace {

TEST(Writing, ReplacingFollowsALinkAndKeepsPermissions)
{
    namespace fs = std::filesystem;
    const ScratchFolder folder;
    writeBytes(folder / "real.wav", "old");
    const fs::perms onlyMine = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(folder / "real.wav", onlyMine);
    fs::create_symlink("real.wav", folder / "link.wav");
    saveWav(folder / "link.wav", audioOf(8000, {{0.5F}}));
    EXPECT_TRUE(fs::is_symlink(folder / "link.wav"));
    EXPECT_EQ(samplesOf(load(folder / "real.wav")), Samples{0.5F});
    EXPECT_EQ(fs::status(folder / "real.wav").permissions(), onlyMine);
}

TEST(Writing, AReplacedFileKeepsItsOwnerAndAttributes)
{
    const ScratchFolder folder;
    const std::string path = folder / "a.txt";
    writeBytes(path, "old");
    // Only root can give a file away, and not every file system has attributes.
    const bool isGivenAway = chown(path.c_str(), 1234, 4321) == 0;
    const bool hasAttribute = setxattr(path.c_str(), "user.rating", "5", 1, 0) == 0;
    if (!isGivenAway && !hasAttribute) {
        GTEST_SKIP() << "this system permits neither";
    }
    writeFile(path, "new", IfExists::Replace);
    struct stat status {};
    stat(path.c_str(), &status);
    EXPECT_EQ(status.st_uid == 1234 && status.st_gid == 4321, isGivenAway);
    char rating = 0;
    getxattr(path.c_str(), "user.rating", &rating, 1);
    EXPECT_EQ(rating == '5', hasAttribute);
}

TEST(Writing, ALinkToAFileThatIsNotThereYetIsFollowed)
{
    const ScratchFolder folder;
    std::filesystem::create_symlink("second", folder / "first");
    std::filesystem::create_symlink("real.txt", folder / "second");
    writeFile(folder / "first", "new", IfExists::Refuse);
    EXPECT_EQ(bytesOf(folder / "real.txt"), "new");
    EXPECT_TRUE(std::filesystem::is_symlink(folder / "first"));

    std::filesystem::create_symlink("loop", folder / "loop");
    EXPECT_EQ(errorIdFrom([&] { writeFile(folder / "loop", "new", IfExists::Replace); }),
              MessageId::TargetUnwritable);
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

TEST(StandardInput, OneThatNeverEndsIsRefusedAtTheLimit)
{
    const int own = dup(STDIN_FILENO);
    const int endless = open("/dev/zero", O_RDONLY);
    dup2(endless, STDIN_FILENO);
    EXPECT_EQ(errorIdFrom([] { spoolStandardInput({}, 1 << 20); }), MessageId::PipeTooLong);
    dup2(own, STDIN_FILENO);
    close(endless);
    close(own);
}

} // namespace
} // namespace sordino::test
