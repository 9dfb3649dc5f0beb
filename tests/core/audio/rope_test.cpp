#include "core/measure/samples.h"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace sordino::test {
namespace {

TEST(Rope, AnyRunOfEditsGivesWhatAPlainListWould)
{
    std::mt19937 generator(1);
    synth::Samples list(500);
    std::iota(list.begin(), list.end(), 0);
    Audio audio = synth::audioOf(8000, {list});
    const auto anyRange = [&] {
        const Frames start = std::uniform_int_distribution<Frames>(0, audio.frames())(generator);
        return FrameRange{start, start + static_cast<Frames>(generator() % 60)}.within(audio.range());
    };
    for (int edit = 0; edit < 2000; ++edit) {
        const FrameRange replaced = anyRange();
        const FrameRange clip = anyRange();
        const synth::Samples copied(list.begin() + clip.start, list.begin() + clip.end);
        list.insert(list.erase(list.begin() + replaced.start, list.begin() + replaced.end), copied.begin(),
                    copied.end());
        Audio next = audio.slice({0, replaced.start});
        next.append(audio.slice(clip));
        next.append(audio.slice({replaced.end, audio.frames()}));
        audio = next;
        ASSERT_EQ(synth::samplesOf(audio), list) << edit;
    }
}

TEST(Rope, AHistoryOfEditsSharesItsPieces)
{
    Audio audio = synth::audioOf(8000, {synth::Samples(4000)});
    const auto block = audio.piecesIn(audio.range()).front().block;
    std::vector<Audio> history;
    for (Frames edit = 0; edit < 1000; ++edit) {
        Audio next = audio.slice({0, 2 * edit + 1});
        next.append(audio.slice({2 * edit + 2, audio.frames()}));
        history.push_back(audio = next);
    }
    // Each piece holds the block once. A list of pieces for each revision would hold it 500,000 times.
    EXPECT_LT(block.use_count(), 3000);
}

} // namespace
} // namespace sordino::test
