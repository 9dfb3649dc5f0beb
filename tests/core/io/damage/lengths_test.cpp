#include "tests/core/io/media_files.h"

namespace sordino::test {
namespace {

/// Files that hold more or less sound than their headers say.
class Lengths : public MediaFiles {
protected:
    std::string noise(const std::string& name, int seconds, const std::string& options = {}) const
    {
        return make(name, "-f lavfi -i anoisesrc=r=48000:a=0.2:seed=1:d=" + std::to_string(seconds) +
                              " -fflags +bitexact " + options);
    }

    Recording openBytes(const std::string& bytes) const
    {
        writeBytes(folder / "changed", bytes);
        return open(folder / "changed");
    }
};

TEST_F(Lengths, SoundPastAStaleHeaderIsRead)
{
    for (const std::string extension : {"wav", "w64", "aiff", "caf"}) {
        SCOPED_TRACE(extension);
        const std::string early = bytesOf(noise("early." + extension, 1));
        const std::string whole = noise("whole." + extension, 3);
        const std::size_t headerBytes = early.size() - 96'000;
        const Recording died = openBytes(early.substr(0, headerBytes) + bytesOf(whole).substr(headerBytes));
        EXPECT_EQ(idsOf(died.warnings), Ids{MessageId::FileUnfinished});
        EXPECT_EQ(samplesOf(died.audio), samplesOf(open(whole).audio));
        EXPECT_EQ(open(whole).warnings, Messages{});
    }
}

TEST_F(Lengths, FilesJoinedByCatAreAllRead)
{
    for (const std::string extension : {"wav", "w64", "aiff", "caf", "flac"}) {
        SCOPED_TRACE(extension);
        const std::string first = noise("first." + extension, 1);
        const std::string second = noise("second." + extension, 2);
        const Recording both = open(join("both", first, second));
        EXPECT_EQ(idsOf(both.warnings), Ids{MessageId::FilesJoined});
        EXPECT_TRUE(samplesOf(both.audio) ==
                    joined({samplesOf(open(first).audio), samplesOf(open(second).audio)}));
        EXPECT_THAT(both.metadata.source->otherChunks, testing::IsEmpty());
    }
}

TEST_F(Lengths, AWavThatAnnouncesGigabytesIsCutOffUnlessItWasStreamed)
{
    std::string bytes = bytesOf(noise("a.wav", 1));
    const auto warningsFor = [&](std::uint64_t size) {
        return idsOf(openBytes(bytes.replace(bytes.find("data") + 4, 4, integerBytes(size, 4))).warnings);
    };
    EXPECT_EQ(warningsFor(2'200'000'000), Ids{MessageId::FileTruncated});
    EXPECT_EQ(warningsFor(4'000'000'000), Ids{MessageId::FileTruncated});
    for (const std::uint64_t unknown : {0x7FFFF000U, 0x7FFFFFFFU, 0x80000000U, 0xFFFFFFFFU}) {
        EXPECT_EQ(warningsFor(unknown), Ids{}) << unknown;
    }
}

TEST_F(Lengths, ACutOggSaysWhereItEndsAndClaimsNoOtherLength)
{
    for (const std::string name : {"a.opus", "a.ogg"}) {
        const std::string bytes = bytesOf(noise(name, 6));
        const std::size_t page = bytes.find("OggS", bytes.size() / 2);
        for (const std::size_t end : {page, page + 500}) {
            const Recording cut = openBytes(bytes.substr(0, end));
            ASSERT_EQ(idsOf(cut.warnings), Ids{MessageId::FileEndsEarly}) << name;
            EXPECT_NEAR(std::stod(cut.warnings[0].details[1]), cut.audio.seconds(), 0.001);
        }
    }
}

TEST_F(Lengths, MatroskaFromAPipeIsKnownToBeCutOff)
{
    const std::string bytes =
        ffmpeg({"-f", "lavfi", "-i", "anoisesrc=d=6", "-c:a", "flac", "-f", "matroska", "-"});
    EXPECT_EQ(openBytes(bytes).warnings, Messages{});
    EXPECT_EQ(idsOf(openBytes(bytes.substr(0, bytes.size() / 2)).warnings), Ids{MessageId::FileEndsEarly});
}

} // namespace
} // namespace sordino::test
