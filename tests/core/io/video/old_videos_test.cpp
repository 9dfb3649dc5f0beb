#include "core/io/batch_plan.h"
#include "core/io/same_type.h"
#include "tests/core/io/media_files.h"

extern "C" {
#include <libavutil/crc.h>
}

#include <bitset>
#include <iterator>

namespace sordino::test {
namespace {

/// Containers and codecs of camcorders, discs and broadcasts.
class OldVideos : public MediaFiles {
protected:
    std::string video(const std::string& name, const std::string& options = {}) const
    {
        return make(name, "-f lavfi -i testsrc=size=176x144:rate=25:d=1.2 -f lavfi -i sine=r=48000:d=1.2 " +
                              options);
    }

    static std::string pictureHashes(const std::string& path)
    {
        return ffmpeg({"-i", path, "-map", "0:v", "-vsync", "passthrough", "-f", "md5", "-"});
    }
};

TEST_F(OldVideos, ReorderedPicturesFromAviAreShownInOrderAndOnTime)
{
    for (const std::string coding : {"-c:v libx264 -g 12", "-c:v libx264 -x264-params open-gop=1:keyint=8",
                                     "-c:v libx264 -bf 0", "-c:v mpeg4 -bf 2"}) {
        const std::string source = video("in.avi", coding + " -pix_fmt yuv420p -c:a pcm_s16le");
        for (const std::string name : {"out.mkv", "out.mp4"}) {
            SCOPED_TRACE(testing::Message() << coding << ' ' << name);
            copy(source, name);
            std::istringstream lines(ffprobe(folder / name, "frame=pts_time", "v"));
            const std::vector<double> times{std::istream_iterator<double>(lines), {}};
            ASSERT_EQ(times.size(), 30);
            EXPECT_LT(times[0], 0.041);
            for (std::size_t index = 1; index < times.size(); ++index) {
                EXPECT_NEAR(times[index] - times[index - 1], 0.04, 0.001) << index;
            }
            EXPECT_EQ(pictureHashes(folder / name), pictureHashes(source));
        }
    }
}

TEST_F(OldVideos, AFolderFindsThemAndTheSameTypeKeepsTheirPictures)
{
    std::filesystem::create_directory(folder / "in");
    for (const std::string extension : {"ts", "mpg", "vob", "wmv", "flv", "ogv", "mxf"}) {
        video("in/a." + extension, extension == "flv" ? "-ar 44100" : "");
    }
    make("in/a.ac3", "-f lavfi -i sine=r=48000:d=1");
    make("in/a.dts", "-f lavfi -i sine=r=48000:d=1 -strict -2");
    const std::vector<BatchInput> inputs = recordingsIn(folder / "in");
    EXPECT_EQ(inputs.size(), 9);
    for (const BatchInput& input : inputs) {
        SCOPED_TRACE(input.path);
        const std::string name = "out." + std::string(fileTypeLike(input.path).extension);
        copy(input.path.string(), name);
        EXPECT_EQ(open(folder / name).info.pictureCodec, open(input.path.string()).info.pictureCodec);
    }
}

TEST_F(OldVideos, PcmTakesTheFormatThatIsAskedFor)
{
    for (const std::string name : {"a.mov", "a.mkv"}) {
        const RevisionPointer opened = firstRevision(open(video(name, "-c:v mpeg4 -c:a pcm_s16be")));
        for (const SampleFormat format : {SampleFormat::Pcm16, SampleFormat::Pcm24, SampleFormat::Float}) {
            deliver({opened}, {folder / "out" + name, IfExists::Replace, {format}}, store);
            const Recording written = open(folder / "out" + name);
            EXPECT_EQ(written.info.format, format) << name;
            EXPECT_TRUE(samplesOf(written.audio) == samplesOf(opened->audio)) << name;
        }
    }
}

/// FFmpeg cannot code 7.1 E-AC-3, so the eight channels are put in the place of a 5.1 track's.
TEST_F(OldVideos, MoreChannelsThanTheOldCodecsEncoderTakesGetAnotherCodec)
{
    Recording film = open(video("in.mkv", "-c:v mpeg4 -c:a eac3 -ac 6"));
    const Recording eight =
        open(make("eight.wav", "-f lavfi -i aevalsrc=0.1*sin(2000*t):c=7.1:s=48000:d=1.2"));
    film.audio = eight.audio;
    film.metadata = eight.metadata;
    deliver({firstRevision(film)}, {folder / "out.mkv"}, store);
    EXPECT_EQ(ffprobe(folder / "out.mkv", "stream=codec_name,channels", "a"), "flac\n8\n");
}

/// FFmpeg's encoder writes no gain words, so one for -24 dB is put into each frame (ATSC A/52, section 5.3).
TEST_F(OldVideos, Ac3IsReadWithoutItsDynamicRangeCompression)
{
    constexpr std::size_t kFrameBytes = 2560;
    constexpr std::size_t kFlagBit = 67;
    const std::string plain = make("plain.ac3", "-f lavfi -i sine=r=48000:d=0.5 -b:a 640k");
    const std::string bytes = bytesOf(plain);
    const auto checksumOf = [](std::string_view part) {
        return av_crc(av_crc_get_table(AV_CRC_16_ANSI), 0, reinterpret_cast<const std::uint8_t*>(part.data()),
                      part.size());
    };
    std::string compressed;
    for (std::size_t start = 0; start < bytes.size(); start += kFrameBytes) {
        std::string bits;
        for (const char byte : bytes.substr(start, kFrameBytes)) {
            bits += std::bitset<8>(byte).to_string();
        }
        bits.replace(kFlagBit, 1, "110000000");
        std::string frame;
        for (std::size_t byte = 0; byte < kFrameBytes - 2; ++byte) {
            frame += static_cast<char>(std::stoi(bits.substr(8 * byte, 8), nullptr, 2));
        }
        compressed += frame + integerBytes(checksumOf(std::string_view(frame).substr(2)), 2);
    }
    writeBytes(folder / "night.ac3", compressed);

    const double plainDb = levelDb(samplesOf(open(plain).audio));
    ASSERT_NEAR(levelDb(samplesOf(load(make("by-ffmpeg.wav", "-i @night.ac3")))), plainDb - 24, 0.5);
    EXPECT_NEAR(levelDb(samplesOf(open(folder / "night.ac3").audio)), plainDb, 0.1);
}

} // namespace
} // namespace sordino::test
