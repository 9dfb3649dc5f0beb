#include "core/io/load_recording.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>
#include <sndfile.h>

namespace sordino::test {
namespace {

class Reading : public testing::Test {
protected:
    static Recording open(const std::string& path) { return loadRecording(path, BlockStore()); }
    static std::optional<MessageId> refusal(const std::string& path)
    {
        return errorIdFrom([&] { open(path); });
    }

    ScratchFolder folder;
    Audio stereo = audioOf(16000, {tone(440, 0.5, 2, 16000), whiteNoise(0.1, 2, 16000)});
};

TEST_F(Reading, TellsTheFormatFromTheContent)
{
    for (const int container :
         {SF_FORMAT_WAV, SF_FORMAT_AIFF, SF_FORMAT_FLAC, SF_FORMAT_CAF, SF_FORMAT_RF64}) {
        const Recording recording =
            open(saveWithSndfile(folder / "a b.txt", stereo, container | SF_FORMAT_PCM_24));
        EXPECT_EQ(recording.info.format, SampleFormat::Pcm24);
        EXPECT_EQ(recording.audio.sampleRate(), 16000);
        EXPECT_EQ(recording.warnings, Messages{});
        EXPECT_LT(largestDifference(samplesOf(recording.audio, 1), samplesOf(stereo, 1)), 1e-6);
    }
}

TEST_F(Reading, NamesWhyAFileCannotBeOpened)
{
    writeBytes(folder / "empty.wav", "");
    writeBytes(folder / "text.wav", "Minutes of the meeting, and certainly no sound at all.");
    const std::string whole = bytesOf(saveWav(folder / "whole.wav", stereo, SampleFormat::Pcm16));
    writeBytes(folder / "half-header.wav", whole.substr(0, 30));
    writeBytes(folder / "header.wav", whole.substr(0, 44));

    EXPECT_EQ(refusal(folder / "missing.wav"), MessageId::FileMissing);
    EXPECT_EQ(refusal(folder.path().string()), MessageId::NotAFile);
    EXPECT_EQ(refusal(folder / "empty.wav"), MessageId::FileEmpty);
    EXPECT_EQ(refusal(folder / "text.wav"), MessageId::NotAudio);
    EXPECT_EQ(refusal(folder / "half-header.wav"), MessageId::FileDamaged);
    EXPECT_EQ(refusal(folder / "header.wav"), MessageId::CutOffBeforeSound);
    EXPECT_EQ(refusal(saveWav(folder / "no-frames.wav", Audio(8000, 1))), MessageId::NoSound);
}

TEST_F(Reading, RefusesWhatIsPastTheLimits)
{
    const Samples few(10);
    EXPECT_EQ(refusal(saveWav(folder / "a.wav", audioOf(8000, std::vector(33, few)))),
              MessageId::TooManyChannels);
    EXPECT_EQ(refusal(saveWav(folder / "a.wav", audioOf(999, {few}))), MessageId::SampleRateOutOfRange);
    EXPECT_EQ(refusal(saveWav(folder / "a.wav", audioOf(768'001, {few}))), MessageId::SampleRateOutOfRange);
    EXPECT_EQ(refusal(saveWav(folder / "a.wav", audioOf(768'000, std::vector(32, few)))), std::nullopt);
}

TEST_F(Reading, ReadsACutOffFileAsFarAsItGoesAndSaysSo)
{
    for (const int container : {SF_FORMAT_WAV, SF_FORMAT_AIFF, SF_FORMAT_FLAC}) {
        const std::string path = saveWithSndfile(folder / "cut", stereo, container | SF_FORMAT_PCM_16);
        std::filesystem::resize_file(path, std::filesystem::file_size(path) / 2);
        const Recording recording = open(path);
        EXPECT_NEAR(recording.audio.seconds(), 1, 0.3);
        ASSERT_EQ(recording.warnings.size(), 1) << container;
        EXPECT_EQ(recording.warnings[0].id, MessageId::FileTruncated);
        EXPECT_EQ(recording.warnings[0].details[2], "2");
    }
}

TEST_F(Reading, SilencesAndCountsSamplesThatAreNoNumbers)
{
    const std::string path = saveWav(folder / "nan.wav", audioOf(8000, {{0.5F, NAN, -INFINITY, 1e30F, 2}}));
    const Recording recording = open(path);
    EXPECT_EQ(samplesOf(recording.audio), (Samples{0.5F, 0, 0, 0, 2}));
    EXPECT_EQ(recording.warnings, (Messages{{MessageId::InvalidSamples, {path, "3"}}}));
}

} // namespace
} // namespace sordino::test
