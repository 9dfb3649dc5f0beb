#include "core/base/input_limits.h"
#include "tests/core/io/media_files.h"

#include <bit>

namespace sordino::test {
namespace {

/// The less usual parts of a file are carried over, or named.
class FurtherParts : public MediaFiles {
protected:
    static std::string big(std::uint64_t value, std::size_t bytes)
    {
        return integerBytes(value, bytes, ByteOrder::BigEndian);
    }

    /// A short WAV or AIFF file with `chunk` at its end.
    std::string withChunk(const std::string& name, const Chunk& chunk) const
    {
        const bool isAiff = name.ends_with("aiff");
        std::string bytes = bytesOf(make(name, "-f lavfi -i sine=d=0.1")) +
                            chunk.framed(isAiff ? ChunkStyle::Aiff : ChunkStyle::Riff);
        writeBytes(
            folder / name,
            bytes.replace(4, 4, isAiff ? big(bytes.size() - 8, 4) : integerBytes(bytes.size() - 8, 4)));
        return folder / name;
    }

    Messages warningsOfCopy(const std::string& path, const std::string& name) const
    {
        return deliver({firstRevision(open(path))}, {folder / name, IfExists::Replace}, store).warnings;
    }
};

TEST_F(FurtherParts, EveryCoverIsKeptWithItsRoleAndTheFrontComesFirst)
{
    const std::string back = make("back.png", "-f lavfi -i color=red:size=16x16 -frames 1");
    const std::string front = make("front.png", "-f lavfi -i color=blue:size=16x16 -frames 1");
    ffmpeg({"-f",
            "lavfi",
            "-i",
            "sine=d=0.2",
            "-i",
            back,
            "-i",
            front,
            "-map",
            "0",
            "-map",
            "1",
            "-map",
            "2",
            "-c:v",
            "copy",
            "-disposition:v",
            "attached_pic",
            "-metadata:s:v:0",
            "comment=Cover (back)",
            "-metadata:s:v:1",
            "comment=Cover (front)",
            folder / "album.flac"});
    for (const std::string name : {"a.flac", "a.mp3", "a.aiff", "a.m4a", "a.mkv"}) {
        SCOPED_TRACE(name);
        EXPECT_EQ(copy(folder / "album.flac", name), Ids{});
        const std::vector<CoverPicture> covers = open(folder / name).metadata.source->covers;
        ASSERT_EQ(covers.size(), 2);
        EXPECT_TRUE(covers[0].bytes == bytesOf(front) && covers[1].bytes == bytesOf(back));
        EXPECT_TRUE(covers[1].role == "Cover (back)" || name == "a.m4a" || name == "a.mkv");
    }
}

TEST_F(FurtherParts, LoopsAndHugeChunksAreNamed)
{
    EXPECT_EQ(warningsOfCopy(withChunk("loop.aiff", {"INST", std::string(20, '\1')}), "a.aiff"),
              (Messages{{MessageId::PartsNotCarriedOver, {"AIFF", "INST (loops)"}}}));
    EXPECT_EQ(
        warningsOfCopy(withChunk("atmos.wav", {"axml", std::string(kMaxMetadataBytes + 2, ' ')}), "a.wav"),
        (Messages{{MessageId::PartsNotCarriedOver, {"WAV", "axml"}}}));
}

TEST_F(FurtherParts, ATagIsMissedEvenIfAnotherHasItsValue)
{
    const std::string path =
        make("a.flac", "-f lavfi -i sine=d=0.1 -metadata artist=Ada -metadata composer=Ada");
    EXPECT_EQ(warningsOfCopy(path, "a.wav"), (Messages{{MessageId::TagsLost, {"WAV", "composer"}}}));
}

TEST_F(FurtherParts, MarkersOfCafAreRead)
{
    const auto chunk = [](const std::string& id, const std::string& content) {
        return id + big(content.size(), 8) + content;
    };
    const std::string marker =
        big(0, 4) + big(std::bit_cast<std::uint64_t>(1200.0), 8) + big(7, 4) + std::string(12, '\0');
    const std::string path = make("a.caf", "-f lavfi -i sine=d=0.1");
    writeBytes(path, bytesOf(path) + chunk("strg", big(1, 4) + big(7, 4) + big(0, 8) + "Chorus" + '\0') +
                         chunk("mark", big(0, 4) + big(1, 4) + marker));
    EXPECT_EQ(copy(path, "a.wav"), Ids{});
    EXPECT_EQ(open(folder / "a.wav").metadata.markers, (std::vector<Marker>{{{1200, 1200}, "Chorus"}}));
}

} // namespace
} // namespace sordino::test
