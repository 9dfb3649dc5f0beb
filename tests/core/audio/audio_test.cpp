#include "core/audio/block_store.h"
#include "core/audio/range_set.h"
#include "core/audio/waveform.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace sordino::test {
namespace {

Audio keptInBlocks(const Audio& source, const BlockStore& store, Frames blockLength)
{
    Audio kept(source.sampleRate(), source.channels());
    for (Frames start = 0; start < source.frames(); start += blockLength) {
        kept.append(store.keep(source.read(FrameRange{start, start + blockLength}.within(source.range()))));
    }
    return kept;
}

FrameRange anyRangeUpTo(Frames end)
{
    const Frames start = *rc::gen::inRange<Frames>(0, end);
    return {start, *rc::gen::inRange<Frames>(start, end + 1)};
}

TEST(Audio, ReadsSilenceOutsideTheRecording)
{
    EXPECT_EQ(samplesOf(audioOf(8000, {{1, 2, 3}}), {-2, 5}), (Samples{0, 0, 1, 2, 3, 0, 0}));
}

RC_GTEST_PROP(Audio, OverwritesLikeAPlainArray, ())
{
    Samples expected = whiteNoise(1, 1, 1000);
    const Samples other = whiteNoise(1, 1, 1000, 2);
    Audio audio = keptInBlocks(audioOf(1000, {expected}), BlockStore(), 64);
    for (int edit = 0; edit < 5; ++edit) {
        const FrameRange range = anyRangeUpTo(1000);
        audio = audio.overwritten(range.start, audioOf(1000, {other}).slice(range));
        std::copy_n(other.begin() + range.start, range.length(), expected.begin() + range.start);
    }
    RC_ASSERT(samplesOf(audio) == expected);
}

TEST(BlockStore, SpillsPastItsBudgetAndReadsBackTheSame)
{
    const ScratchFolder cache;
    const BlockStore store(cache.path(), 10'000);
    const Audio source = audioOf(8000, {whiteNoise(1, 2, 8000), whiteNoise(1, 2, 8000, 2)});
    {
        const Audio kept = keptInBlocks(source, store, 1000);
        EXPECT_EQ(store.bytesInMemory(), 8000);
        EXPECT_EQ(kept.read({500, 15'500}), source.read({500, 15'500}));
        EXPECT_TRUE(cache.names().empty()) << "a crash would leave a named file behind";
    }
    EXPECT_EQ(store.bytesInMemory(), 0);
}

TEST(BlockStore, OnePassOverMoreThanItsBudgetKeepsNothingInMemory)
{
    const ScratchFolder cache;
    const BlockStore store(cache.path(), 10'000);
    const Audio source = audioOf(8000, {whiteNoise(1, 0.25, 8000)});
    for (const auto& [samples, bytes] : {std::pair(2500, 8000), std::pair(2501, 0)}) {
        const BlockStore chosen = store.forOnePassOver(samples);
        const Audio kept = keptInBlocks(source, chosen, 1000);
        EXPECT_EQ(chosen.bytesInMemory(), bytes);
        EXPECT_EQ(samplesOf(kept), samplesOf(source));
    }
}

TEST(BlockStore, ReusedDiskSpaceLeavesOtherBlocksAlone)
{
    const ScratchFolder cache;
    const BlockStore store(cache.path(), 0);
    const Audio first = audioOf(8000, {whiteNoise(1, 1, 8000)});
    const Audio second = audioOf(8000, {whiteNoise(1, 1, 8000, 2)});
    const Audio middle = keptInBlocks(first, store, 1000).slice({3000, 5000});
    const Audio later = keptInBlocks(second, store, 700);
    EXPECT_EQ(samplesOf(middle), samplesOf(first, {3000, 5000}));
    EXPECT_EQ(samplesOf(later), samplesOf(second));
}

TEST(BlockStore, NamesAnUnusableCacheFolder)
{
    const ScratchFolder folder;
    writeBytes(folder / "file", "x");
    const BlockStore store(folder / "file/cache", 0);
    EXPECT_EQ(errorIdFrom([&] { store.keep(AudioBuffer(1, {0, 10})); }), MessageId::CacheUnwritable);
}

RC_GTEST_PROP(RangeSet, AgreesWithASetOfFlags, ())
{
    RangeSet set;
    std::vector<bool> flags(60);
    for (int added = 0; added < 4; ++added) {
        const FrameRange range = anyRangeUpTo(60);
        set.add(range);
        std::fill(flags.begin() + range.start, flags.begin() + range.end, true);
    }
    const FrameRange probe = anyRangeUpTo(60);
    const auto inside = std::count(flags.begin() + probe.start, flags.begin() + probe.end, true);
    RC_ASSERT(set.length() == std::count(flags.begin(), flags.end(), true));
    RC_ASSERT(set.contains(probe) == (inside == probe.length()));
    RC_ASSERT(set.overlaps(probe) == (inside > 0));
    RC_ASSERT(set.gapsIn(probe).length() == probe.length() - inside);
}

TEST(Waveform, ShowsASpikeInItsColumnAtEveryZoom)
{
    Samples samples = tone(1000, 0.1, 10, 48000);
    samples[250'000] = 0.9F;
    const Audio audio = keptInBlocks(audioOf(48000, {samples}), BlockStore(), 65536);
    for (const Frames width : {10, 1000, 40'000}) {
        const Frames start = 250'000 - 6 * width - width / 2 + 1;
        const auto peaks = waveform(audio, 0, {start, start + 10 * width}, 10);
        for (std::size_t column = 0; column < peaks.size(); ++column) {
            EXPECT_EQ(peaks[column].maximum > 0.5F, column == 6) << width << " frames a column";
        }
    }
    EXPECT_NEAR(waveform(audio, 0, audio.range(), 10).front().rms(), 0.1 / std::sqrt(2), 1e-3);
}

} // namespace
} // namespace sordino::test
