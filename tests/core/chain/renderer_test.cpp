#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/method.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

/// Writes a running count of the frames that it has seen.
class CountingProcessor final : public Processor {
public:
    explicit CountingProcessor(const MethodContext& /*context*/) {}

    Frames margin() const override { return 0; }
    bool runsInOrder() const override { return true; }

    void process(const AudioBuffer& /*input*/, AudioBuffer& output, const std::stop_token& /*stop*/) override
    {
        for (float& sample : output.channel(0)) {
            sample = count_++;
        }
    }

private:
    float count_ = 0;
};

class Renderer : public testing::Test {
protected:
    std::vector<FrameRange> chunksFor(const RenderPlan& plan) const
    {
        std::vector<FrameRange> chunks;
        render(request.run(), plan, {},
               [&](Frames start, const Audio& chunk) { chunks.push_back(chunk.range().shifted(start)); });
        return chunks;
    }

    Mix mix{4000, {silence(40, 4000)}, {whiteNoise(0.1, 40, 4000)}};
    StepRequest request = requestFor(mix, Settings(methodById("wiener")));
};

TEST_F(Renderer, StartsAtTheFocusAndCoversEverythingOnce)
{
    const auto chunks = chunksFor({.focus = [] { return 100'000; }});
    EXPECT_TRUE(chunks.front().contains(100'000));
    Frames total = 0;
    for (const FrameRange chunk : chunks) {
        total += chunk.length();
    }
    EXPECT_EQ(total, mix.noisy.frames());
    EXPECT_EQ(RangeSet(chunks), RangeSet({mix.noisy.range()}));
}

TEST_F(Renderer, RendersOnlyTheChunksThatAreWanted)
{
    const auto chunks = chunksFor({.wanted = RangeSet({{50'000, 50'010}})});
    ASSERT_EQ(chunks.size(), 1);
    EXPECT_TRUE(chunks.front().contains({50'000, 50'010}));
}

TEST_F(Renderer, APreviewIsAPartOfTheResult)
{
    const FrameRange part{23'456, 27'000};
    EXPECT_EQ(
        largestDifference(samplesOf(request.run().previewOf(part, {})), samplesOf(rendered(request), part)),
        0);
}

TEST_F(Renderer, ProgressRisesToOne)
{
    std::vector<double> shares;
    render(request.run(), {}, {.onProgress = [&](double share) { shares.push_back(share); }},
           [](Frames, const Audio&) {});
    EXPECT_GT(shares.size(), 3);
    EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
    EXPECT_EQ(shares.back(), 1);
}

TEST_F(Renderer, PassesOnWhatTheSinkThrows)
{
    EXPECT_THROW(render(request.run(), {}, {}, [](Frames, const Audio&) { throw std::length_error("full"); }),
                 std::length_error);
}

TEST_F(Renderer, FeedsAMethodWithLastingStateInOrder)
{
    const Stage counting =
        methodStage({"counting", {}, {}, {kReduction}, makeProcessorOf<CountingProcessor>});
    const StepRequest inOrder{mix.clean, {}, Settings(counting).set(kReduction, 100)};
    render(inOrder.run(), {.focus = [] { return 100'000; }}, {.threads = 7},
           [](Frames start, const Audio& chunk) {
               EXPECT_NEAR(samplesOf(chunk).front(), static_cast<double>(start), 2);
           });
}

TEST_F(Renderer, UnlinkedChannelsAreTreatedAsMonoRecordings)
{
    const Mix speech = voiceInNoise();
    const Mix stereo(16000, {silence(4, 16000), samplesOf(speech.clean)},
                     {fanNoise(0.2, 4, 16000, 2), samplesOf(speech.noise)});
    const Settings unlinked = Settings(methodById("multiresolution")).set(kLink, 0);
    EXPECT_EQ(
        largestDifference(samplesOf(denoise(stereo, unlinked), 1), samplesOf(denoise(speech, unlinked))), 0);
}

} // namespace
} // namespace sordino::test
