#include "tests/core/io/media_files.h"

namespace sordino::test {
namespace {

struct Layout {
    const char* name;
    int channels;
    /// The channel that a lossy codec keeps only the bass of, or -1.
    int lfe = -1;
};

class EveryLayout : public MediaFiles, public testing::WithParamInterface<Layout> {
protected:
    static constexpr int kRate = 48000;

    static int hzOf(int channel) { return channel == GetParam().lfe ? 60 : 500 * (channel + 1); }

    static std::string tonesInput()
    {
        std::string expressions;
        for (int channel = 0; channel < GetParam().channels; ++channel) {
            expressions +=
                (channel > 0 ? "|" : "") + ("0.1*sin(2*PI*" + std::to_string(hzOf(channel)) + "*t)");
        }
        return "-f lavfi -i aevalsrc=" + expressions + ":s=48000:d=0.4:c=" + GetParam().name;
    }

    static void expectTonesInOrder(const Audio& audio)
    {
        ASSERT_EQ(audio.channels(), GetParam().channels);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            EXPECT_NEAR(toneLevelDb(samplesOf(audio, {4800, 14'400}, channel), hzOf(channel), kRate), -23, 2)
                << channel;
        }
    }

    void expectRightForBothReaders(const std::string& name) const
    {
        expectTonesInOrder(load(make("decoded.wav", "-i @" + name)));
        expectTonesInOrder(open(folder / name).audio);
    }
};

TEST_P(EveryLayout, KeepsItsChannelsInPlaceInEveryType)
{
    const std::string source = make("in.wav", tonesInput());
    for (const std::string extension :
         {"wav", "flac", "aiff", "ogg", "opus", "m4a", "mp4", "mov", "mkv", "webm"}) {
        SCOPED_TRACE(extension);
        if (const auto refusal = errorIdFrom([&] { copy(source, "out." + extension); })) {
            EXPECT_EQ(refusal, MessageId::ChannelWouldBeLfe);
            EXPECT_TRUE(extension == "ogg" && GetParam().lfe != 3);
        } else {
            expectRightForBothReaders("out." + extension);
        }
    }
}

TEST_P(EveryLayout, KeepsThemAsPcmInAVideo)
{
    const std::string source =
        make("in.mkv", tonesInput() + " -f lavfi -i color=size=16x16:d=0.4 -c:v mpeg4 -c:a pcm_s16le");
    // Matroska has no layouts, so the speakers are those of the same sound as a WAV file.
    Recording video = open(source);
    video.metadata = open(make("in.wav", tonesInput())).metadata;
    deliver({firstRevision(video)}, {folder / "out.mov"}, store);
    EXPECT_EQ(ffprobe(folder / "out.mov", "stream=codec_name", "a"), "pcm_s16le\n");
    expectRightForBothReaders("out.mov");
}

INSTANTIATE_TEST_SUITE_P(Layouts, EveryLayout,
                         testing::Values(Layout{"3.0", 3}, Layout{"2.1", 3, 2}, Layout{"quad", 4},
                                         Layout{"4.0", 4}, Layout{"5.0", 5}, Layout{"5.0(side)", 5},
                                         Layout{"5.1", 6, 3}, Layout{"5.1(side)", 6, 3}, Layout{"6.0", 6},
                                         Layout{"6.1", 7, 3}, Layout{"7.0", 7}, Layout{"7.1", 8, 3},
                                         Layout{"7.1(wide)", 8, 3}),
                         [](const testing::TestParamInfo<Layout>& each) {
                             std::string name = each.param.name;
                             std::ranges::replace_if(
                                 name, [](char letter) { return std::isalnum(letter) == 0; }, '_');
                             return name;
                         });

} // namespace
} // namespace sordino::test
