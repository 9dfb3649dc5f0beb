#include "core/io/same_type.h"
#include "tests/core/io/media_files.h"

namespace sordino::test {
namespace {

class Channels : public MediaFiles {
protected:
    /// Channel n has a tone of 500 (n + 1) Hz.
    std::string tones(int channels) const
    {
        std::vector<Samples> samples;
        for (int channel = 1; channel <= channels; ++channel) {
            samples.push_back(tone(500 * channel, 0.1, 0.3, 48000));
        }
        return saveWav(folder / "tones.wav", audioOf(48000, samples), SampleFormat::Pcm16);
    }

    static void expectTones(const Audio& audio, const std::vector<int>& order)
    {
        ASSERT_EQ(audio.channels(), std::ssize(order));
        for (int channel = 0; channel < audio.channels(); ++channel) {
            EXPECT_NEAR(
                toneLevelDb(samplesOf(audio, {2400, 12000}, channel), 500 * (order[channel] + 1), 48000), -23,
                1)
                << channel;
        }
    }
};

TEST_F(Channels, FilmOrderKeepsItsSpeakers)
{
    tones(6);
    for (const char* name : {"a.aiff", "a.caf", "a.mov"}) {
        std::string bytes = bytesOf(make(name, "-channel_layout 5.1 -i @tones.wav -c:a pcm_s16be"));
        // The tag of L C R Ls Rs LFE. Between the chunk's name and its content stand a size or a version.
        const std::size_t content =
            std::min(bytes.find("chan"), bytes.find("CHAN")) + (bytes.starts_with("caff") ? 12 : 8);
        writeBytes(folder / name,
                   bytes.replace(content, 8,
                                 integerBytes(std::uint64_t{123 << 16 | 6} << 32, 8, ByteOrder::BigEndian)));
        EXPECT_THAT(copy(folder / name, "out.wav"), testing::Not(testing::Contains(MessageId::LayoutLost)));
        const Recording copied = open(folder / "out.wav");
        EXPECT_EQ(copied.metadata.source->layout.speakers, 0x3F) << name;
        expectTones(copied.audio, {0, 2, 1, 5, 3, 4});
    }
}

TEST_F(Channels, AMicrophoneIsNeverCodedAsLfe)
{
    std::vector order{0, 1, 2, 3, 4};
    for (int channels = 6; channels <= 8; ++channels) {
        order.push_back(channels - 1);
        const std::string path = tones(channels);
        for (const std::string name : {"out.m4a", "out.opus", "out.ogg"}) {
            SCOPED_TRACE(name);
            if (const auto refusal = errorIdFrom([&] { copy(path, name); })) {
                EXPECT_EQ(refusal, MessageId::ChannelWouldBeLfe);
                EXPECT_TRUE(name == "out.ogg" && channels == 6);
            } else {
                expectTones(open(folder / name).audio, order);
            }
        }
    }
}

TEST_F(Channels, JoinedPartsAreReadAtTheRichestFormat)
{
    for (const std::string extension : {"aac", "mp3", "ogg"}) {
        SCOPED_TRACE(extension);
        const Recording joined = open(
            join("joined", make("a." + extension, "-f lavfi -i aevalsrc=0.1*sin(2*PI*500*t):s=22050:d=1"),
                 make("b." + extension,
                      "-f lavfi -i aevalsrc=0.1*sin(2*PI*500*t)|0.1*sin(2*PI*12500*t):s=48000:d=1")));
        ASSERT_EQ(joined.audio.sampleRate(), 48000);
        EXPECT_EQ(joined.warnings, Messages{});
        EXPECT_NEAR(joined.audio.seconds(), 2, 0.2);
        expectTones(joined.audio.slice({12000, 36000}), {0, 0});
        expectTones(joined.audio.slice({72000, 90000}), {0, 24});
    }
}

TEST_F(Channels, TheSameTypeIsOneThatWorks)
{
    const std::string picture = " -f lavfi -i color=size=128x96:duration=0.3 ";
    tones(10);
    for (const auto& [name, options, same] : std::vector<std::array<std::string, 3>>{
             {"h264.webm", "-ac 1 -c:v libx264 -c:a libopus -f matroska", "mkv"},
             {"h263.3gp", "-ac 1 -c:v h263 -c:a aac", "mov"},
             {"raw.avi", "-ac 1 -c:v rawvideo -pix_fmt bgr24 -c:a pcm_s16le", "mkv"},
             {"broadcast.ts", "-ac 1 -c:v libx264 -c:a aac", "mkv"},
             {"ten.mov", "-c:v mpeg4 -c:a pcm_mulaw", "mov"},
             {"ten.mp3", "-vn -f wav", "wav"},
             {"one.m4a", "-vn -ac 1", "m4a"}}) {
        SCOPED_TRACE(name);
        const std::string sound =
            options.find("-ac 1") != std::string::npos ? "-f lavfi -i sine=r=48000:d=0.3" : "-i @tones.wav";
        const std::string path = make(name, std::string(sound).append(picture).append(options));
        EXPECT_EQ(fileTypeLike(path).extension, same);
        copy(path, "out." + same);
        EXPECT_EQ(open(folder / "out." + same).info.pictureCodec, open(path).info.pictureCodec);
    }
}

} // namespace
} // namespace sordino::test
