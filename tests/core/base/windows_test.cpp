// What only Windows has: names in UTF-16, names that it reserves, and a limit on paths.
#include "core/base/system/input_file.h"
#include "core/base/system/staged_file.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TEST(Windows, AStringNamesAFileInUtf8)
{
    EXPECT_EQ(std::filesystem::path("Видео 東京 🎙.wav").native(), L"Видео 東京 🎙.wav");
}

TEST(Windows, NamesThatItReservesAreRefused)
{
    const ScratchFolder folder;
    for (const char* name : {"aux.wav", "COM1.wav", "take:1.wav", "what?.wav"}) {
        EXPECT_THROW(writeFile(folder / name, "new", IfExists::Replace), Error) << name;
    }
    EXPECT_TRUE(folder.names().empty());
}

TEST(Windows, APathMayBeLongerThan260Characters)
{
    const ScratchFolder folder;
    const std::string part(120, 'x');
    const std::filesystem::path path = madeFolder(folder.path() / part / part / "Ωμέγα") / (part + ".txt");
    writeFile(path, "old", IfExists::Refuse);
    writeFile(path, "new", IfExists::Replace);
    EXPECT_EQ(InputFile(path).bytes(0, 9), "new");
}

} // namespace
} // namespace sordino::test
