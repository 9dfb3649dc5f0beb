#include "core/audio/block.h"
#include "core/io/audio_writer.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

#include <random>

namespace sordino::test {
namespace {

using Names = std::vector<std::string>;

/// Random values that use every bit of the format, and both its extremes.
ExactBuffer everyBitOf(SampleFormat format)
{
    const int bits = format == SampleFormat::Float ? 24 : std::min(bitsPerSample(format), 53);
    const std::int64_t fullScale = std::int64_t{1} << (bits - 1);
    std::mt19937_64 generator(1);
    std::uniform_int_distribution<std::int64_t> level(-fullScale, fullScale - 1);
    ExactBuffer samples(3, {0, 1001});
    for (double& sample : samples.samples()) {
        sample = std::ldexp(level(generator), 1 - bits);
    }
    samples.channel(0)[0] = -1;
    samples.channel(0)[1] = std::ldexp(fullScale - 1, 1 - bits);
    return samples;
}

TEST(Writing, EveryFormatComesBackSampleForSample)
{
    using enum SampleFormat;
    const ScratchFolder folder;
    for (const SampleFormat format : {Pcm8, Pcm16, Pcm24, Pcm32, Float, Double}) {
        const ExactBuffer samples = everyBitOf(format);
        Audio audio(44100, samples.channels());
        audio.append(makeMemoryBlock(samples));
        ExactBuffer restored;
        load(saveWav(folder / "a.wav", audio, format)).read(samples.range(), restored);
        EXPECT_TRUE(restored == samples) << idOf(format);
    }
}

TEST(Writing, DitherCarriesAToneSmallerThanOneStepWithoutDistortion)
{
    const ScratchFolder folder;
    const Samples faint = tone(1000, 0.4 / 32768, 4, 48000);
    const Samples written =
        samplesOf(load(saveWav(folder / "a.wav", audioOf(48000, {faint}), SampleFormat::Pcm16)));
    EXPECT_NEAR(toneLevelDb(written, 1000, 48000), levelDb(faint), 0.2);
    EXPECT_LT(toneLevelDb(written, 3000, 48000), levelDb(faint) - 30);
    EXPECT_NEAR(levelDb(faint) - snrDb(faint, written), -96.3, 0.5);
}

TEST(Writing, TheFileIsTheSameHoweverTheAudioIsCut)
{
    const ScratchFolder folder;
    const Audio audio = audioOf(8000, {whiteNoise(0.1, 1, 8000)});
    AudioWriter writer({folder / "parts.wav", SampleFormat::Pcm16}, audio);
    writer.append(audio.slice({0, 777}));
    writer.append(audio.slice({777, 8000}));
    writer.finish();
    EXPECT_TRUE(bytesOf(folder / "parts.wav") ==
                bytesOf(saveWav(folder / "whole.wav", audio, SampleFormat::Pcm16)));
}

TEST(Writing, ClipsWithoutWrappingAndCounts)
{
    const ScratchFolder folder;
    const Messages warnings =
        writeAudio({folder / "a.wav", SampleFormat::Pcm16}, audioOf(8000, {{1.1F, -7, 1, 0}}));
    EXPECT_EQ(samplesOf(load(folder / "a.wav")), (Samples{32767 / 32768.0F, -1, 32767 / 32768.0F, 0}));
    EXPECT_EQ(warnings, (Messages{{MessageId::SamplesClipped, {"2"}}}));
}

TEST(Writing, ACancelledWriteLeavesTheOldFileAndNothingElse)
{
    const ScratchFolder folder;
    writeBytes(folder / "a.wav", "old");
    std::stop_source stop;
    const Job job{stop.get_token(), [&](double /*share*/) { stop.request_stop(); }};
    EXPECT_THROW(writeAudio({folder / "a.wav", SampleFormat::Float, IfExists::Replace},
                            audioOf(48000, {silence(10, 48000)}), job),
                 Cancelled);
    EXPECT_EQ(bytesOf(folder / "a.wav"), "old");
    EXPECT_EQ(folder.names(), Names{"a.wav"});
}

TEST(Writing, NamesWhyATargetCannotBeWritten)
{
    const ScratchFolder folder;
    const auto refusal = [](const std::string& path) {
        return errorIdFrom([&] { writeAudio({path}, audioOf(8000, {{0}})); });
    };
    writeBytes(folder / "there.wav", "old");
    std::filesystem::create_directory(folder / "folder.wav");
    EXPECT_EQ(refusal(folder / "there.wav"), MessageId::TargetExists);
    EXPECT_EQ(refusal(folder / "folder.wav"), MessageId::NotAFile);
    EXPECT_EQ(refusal(folder / "missing/a.wav"), MessageId::TargetUnwritable);
    EXPECT_EQ(refusal(folder / "a.xyz"), MessageId::UnknownFileType);
    EXPECT_EQ(folder.names(), (Names{"folder.wav", "there.wav"}));
}

} // namespace
} // namespace sordino::test
