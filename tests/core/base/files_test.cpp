#include "core/base/file_name.h"
#include "core/base/system/input_file.h"
#include "core/base/system/staged_file.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

TEST(Files, OneThatIsOpenCanBeReplacedAndItsReaderKeepsTheOld)
{
    const ScratchFolder folder;
    writeFile(folder / "录音.txt", "old", IfExists::Refuse);
    {
        const InputFile reader(folder / "录音.txt");
        writeFile(folder / "录音.txt", "newer", IfExists::Replace);
        EXPECT_EQ(reader.bytes(0, 9), "old");
        EXPECT_EQ(InputFile(folder / "录音.txt").bytes(0, 9), "newer");
    }
    EXPECT_THAT(folder.names(), testing::ElementsAre("录音.txt"));
}

TEST(Files, TheNamesOfWindowsDevicesAreKnownInAnyCaseAndWithAnyExtension)
{
    for (const char* name : {"aux", "Con.wav", "NUL .tar.gz", "com1", "LPT9.json"}) {
        EXPECT_TRUE(isDeviceName(name)) << name;
    }
    for (const char* name : {"", "aux 2", "console.wav", "com", "com10", "a.aux"}) {
        EXPECT_FALSE(isDeviceName(name)) << name;
    }
}

} // namespace
} // namespace sordino::test
