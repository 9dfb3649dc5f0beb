#include "core/audio/sparse_block.h"

#include "core/audio/audio.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TEST(SparseBlock, ReadsLikeItsSamplesAndStoresOnlyWhatIsNotZero)
{
    const BlockStore store;
    AudioBuffer samples(2, {700, 100'000});
    EXPECT_EQ(keptSparsely(samples, store), nullptr);
    for (const Frames index : {0, 1023, 1024, 50'000, 99'299}) {
        samples.channel(static_cast<int>(index % 2))[index] = static_cast<float>(index + 1);
    }
    Audio kept(8000, 2);
    kept.append(keptSparsely(samples, store));
    EXPECT_LT(store.bytesInMemory(), samples.samples().size_bytes() / 20);
    const Audio plain(8000, samples);
    for (const FrameRange range : {plain.range(), FrameRange{1000, 1024}, FrameRange{1024, 50'001}}) {
        EXPECT_TRUE(kept.read(range) == plain.read(range));
    }
}

} // namespace
} // namespace sordino::test
