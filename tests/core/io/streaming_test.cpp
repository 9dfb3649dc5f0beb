#include "core/audio/block_store.h"
#include "core/io/stream_recording.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

#include <fstream>

namespace sordino::test {
namespace {

class Streaming : public testing::Test {
protected:
    /// Several blocks long.
    std::string saved(const std::string& name, SampleFormat format, unsigned seed = 1) const
    {
        return saveWav(folder_ / name,
                       audioOf(8000, {whiteNoise(0.1, 10, 8000, seed), whiteNoise(0.1, 10, 8000, seed + 1)}),
                       format);
    }

    static std::vector<double> exactly(const Audio& audio, FrameRange range)
    {
        ExactBuffer buffer;
        audio.read(range, buffer);
        return {buffer.samples().begin(), buffer.samples().end()};
    }

    ScratchFolder folder_;
    BlockStore store_;
};

TEST_F(Streaming, GivesTheSamplesThatLoadingDoesInAnyOrder)
{
    for (const SampleFormat format :
         {SampleFormat::Pcm16, SampleFormat::Pcm24, SampleFormat::Pcm32, SampleFormat::Float}) {
        const std::string path = saved(std::string(idOf(format)) + ".wav", format);
        const Audio loaded = load(path);
        const Audio streamed = streamRecording(path, store_).audio;
        ASSERT_EQ(streamed.frames(), loaded.frames());
        for (const FrameRange range : {FrameRange{70000, 80010}, {-5, 100}, {32000, 66000}}) {
            EXPECT_EQ(exactly(streamed, range), exactly(loaded, range));
        }
    }
}

TEST_F(Streaming, KeepsReadingAFileThatWasReplaced)
{
    const std::string path = saved("take.wav", SampleFormat::Pcm16);
    const Audio loaded = load(path);
    const Audio streamed = streamRecording(path, store_).audio;
    std::filesystem::rename(saved("other.wav", SampleFormat::Pcm16, 5), path);
    EXPECT_EQ(exactly(streamed, loaded.range()), exactly(loaded, loaded.range()));
}

TEST_F(Streaming, RefusesAFileThatWasWrittenTo)
{
    const std::string path = saved("take.wav", SampleFormat::Pcm16);
    const Audio streamed = streamRecording(path, store_).audio;
    std::ofstream(path, std::ios::app) << "more";
    EXPECT_EQ(errorIdFrom([&] { streamed.read({0, 10}); }), MessageId::FileChanged);
}

} // namespace
} // namespace sordino::test
