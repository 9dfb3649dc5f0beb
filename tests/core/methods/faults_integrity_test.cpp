// Faults in the frame of the audio: its timing, length, channels and untouched parts.

#include "core/audio/block.h"
#include "core/io/audio_writer.h"
#include "tests/core/methods/every_method.h"
#include "tests/support/files.h"

#include <atomic>

namespace sordino::test {
namespace {

std::vector<std::string_view> everyMethodId()
{
    std::vector<std::string_view> ids;
    for (const Method& method : allMethods()) {
        ids.push_back(method.id);
    }
    return ids;
}

std::string testNameFor(const testing::TestParamInfo<std::string_view>& info)
{
    std::string name(info.param);
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
}

INSTANTIATE_TEST_SUITE_P(Faults, EveryMethod, testing::ValuesIn(everyMethodId()), testNameFor);

/// Hours of a repeated pattern that take no memory, and that note how they are read.
class EndlessBlock final : public Block {
public:
    EndlessBlock(Samples pattern, Frames frames) : Block(2, frames), pattern_(std::move(pattern)) {}

    void read(int /*channel*/, Frames offset, std::span<float> samples) const override
    {
        fill(offset, samples);
    }
    void read(int /*channel*/, Frames offset, std::span<double> samples) const override
    {
        fill(offset, samples);
    }

    mutable std::atomic<Frames> samplesRead = 0;

private:
    template <typename Sample>
    void fill(Frames offset, std::span<Sample> samples) const
    {
        samplesRead += std::ssize(samples);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = pattern_[(offset + index) % pattern_.size()];
        }
    }

    Samples pattern_;
};

TEST_P(EveryMethod, DoesNotShiftTheAudio)
{
    Samples impulses = silence(4, 16000);
    const std::vector<Frames> positions{0, 32'000, 63'999};
    for (const Frames position : positions) {
        impulses[position] = 0.9F;
    }
    const Mix mix(16000, {impulses}, {whiteNoise(0.001, 4, 16000)});
    const Audio result = rendered(requestFor(mix, defaults().set(kReduction, 100), {mix.during(0.5, 1.5)}));
    for (const Frames position : positions) {
        const Samples near = samplesOf(result, {position - 4000, position + 4000});
        EXPECT_EQ(std::max_element(near.begin(), near.end()) - near.begin(), 4000) << position;
    }
}

TEST_P(EveryMethod, KeepsTheLengthAndLosesNothing)
{
    const Mix mix = voiceInNoise();
    const int hop = fastSizeNear(46.4, 16000) / 4;
    for (const int length : {0, 1, hop - 1, hop, hop + 1, 12'345}) {
        const FrameRange part{18'000, 18'000 + length};
        const Mix cut(16000, {samplesOf(mix.clean, part)}, {samplesOf(mix.noise, part)});
        RenderRequest request = requestFor(cut, defaults(), {});
        ASSERT_EQ(rendered(request).frames(), length);

        request.noise = requestFor(mix, defaults()).noise;
        const Audio result = rendered(request);
        ASSERT_EQ(result.frames(), length);
        const Samples restored = sum(samplesOf(result), samplesOf(difference(cut.noisy, result)));
        EXPECT_LT(largestDifference(restored, samplesOf(cut.noisy)), 1e-6) << length;
    }
}

TEST_P(EveryMethod, KeepsEqualChannelsEqual)
{
    const Mix mono = voiceInNoise(1, 48000);
    const Mix mix(48000, std::vector(2, samplesOf(mono.clean)), std::vector(2, samplesOf(mono.noise)));
    const Audio result = denoise(mix, defaults());
    EXPECT_EQ(largestDifference(samplesOf(result, 0), samplesOf(result, 1)), 0);
}

TEST_P(EveryMethod, KeepsAPannedVoiceInPlace)
{
    const Samples left = samplesOf(voiceInNoise().clean);
    const Samples right = scaled(left, 0.25);
    const Mix mix(16000, {left, right}, {whiteNoise(0.02, 4, 16000), whiteNoise(0.02, 4, 16000, 2)});
    const Audio result = denoise(mix, defaults());
    EXPECT_NEAR(keptLevelDb(left, samplesOf(result, 0)), keptLevelDb(right, samplesOf(result, 1)), 0.2);
}

TEST_P(EveryMethod, KeepsAnInvertedOrSilentChannelAsItIs)
{
    const Mix mono = voiceInNoise();
    const Samples clean = samplesOf(mono.clean);
    const Samples noise = samplesOf(mono.noise);
    for (const double factor : {-1.0, 0.0}) {
        const Mix mix(16000, {clean, scaled(clean, factor)}, {noise, scaled(noise, factor)});
        const Audio result = denoise(mix, defaults());
        EXPECT_LT(largestDifference(scaled(samplesOf(result, 0), factor), samplesOf(result, 1)), 1e-6);
        EXPECT_GT(snrImprovementDb(mix, result, mix.during(1, 3)), 3) << factor;
    }
}

TEST_P(EveryMethod, GivesTheSameSamplesForAnyThreadsAndOrder)
{
    const RenderRequest request = requestFor(voiceInNoise(44, 4000), defaults());
    const Samples single = samplesOf(rendered(request, 1));
    EXPECT_EQ(largestDifference(samplesOf(rendered(request, 2)), single), 0);
    EXPECT_EQ(largestDifference(samplesOf(rendered(request, 7)), single), 0);

    Audio fromTheMiddle = request.input;
    render(request, {.focus = [] { return 100'000; }}, {}, [&](Frames start, const Audio& chunk) {
        fromTheMiddle = fromTheMiddle.overwritten(start, chunk);
    });
    EXPECT_EQ(largestDifference(samplesOf(fromTheMiddle), single), 0);
}

TEST_P(EveryMethod, LeavesNoSeamBetweenChunks)
{
    const Mix mix(8000, {joined({silence(1, 8000), tone(440, 0.2, 19, 8000)})}, {whiteNoise(0.02, 20, 8000)});
    const RenderRequest request = requestFor(mix, defaults().set(kReduction, 100));
    const auto processor = makeProcessorFor(request);
    AudioBuffer unbroken(1, mix.noisy.range());
    processor->process(mix.noisy.read(unbroken.range().widened(processor->margin())), unbroken, {});
    // 46 dB under the noise.
    EXPECT_LT(largestDifference(samplesOf(rendered(request)), samplesOf(Audio(8000, unbroken))), 1e-4);
}

TEST_P(EveryMethod, ReadsHoursOfAudioPieceByPieceAndCanBeCancelled)
{
    const Mix mix = voiceInNoise(2, 8000);
    const Mix stereo(8000, std::vector(2, samplesOf(mix.clean)), std::vector(2, samplesOf(mix.noise)));
    const auto endless = std::make_shared<EndlessBlock>(samplesOf(mix.noisy), framesIn(5 * 3600, 8000));
    RenderRequest request = requestFor(stereo, defaults());
    request.input = Audio(8000, 2);
    request.input.append(endless);

    std::stop_source stop;
    int chunks = 0;
    const auto stopAtTheSecond = [&](Frames /*start*/, const Audio& /*chunk*/) {
        if (++chunks == 2) {
            stop.request_stop();
        }
    };
    EXPECT_THROW(render(request, {}, {.stop = stop.get_token(), .threads = 2}, stopAtTheSecond), Cancelled);
    EXPECT_EQ(chunks, 2);
    EXPECT_LT(endless->samplesRead, 2 * framesIn(180, 8000));
}

TEST_P(EveryMethod, OvershootIsClippedCountedAndNeverWraps)
{
    Samples clipped = joined({silence(1, 16000), tone(220, 1.5, 1, 16000)});
    for (float& sample : clipped) {
        sample = std::clamp(sample, -1.0F, 1.0F);
    }
    const Audio result = denoise(Mix(16000, {clipped}, {whiteNoise(0.02, 2, 16000)}), defaults());
    Samples expected = samplesOf(result);
    const auto over =
        std::count_if(expected.begin(), expected.end(), [](float x) { return std::abs(x) > 1; });
    ASSERT_GT(over, 0);
    for (float& sample : expected) {
        sample = std::clamp(sample, -1.0F, 1.0F);
    }

    const ScratchFolder folder;
    const Messages warnings = writeAudio({folder / "a.wav", SampleFormat::Pcm16}, result);
    EXPECT_LE(largestDifference(samplesOf(load(folder / "a.wav")), expected), 1.5 / 32768);
    EXPECT_EQ(warnings, (Messages{{MessageId::SamplesClipped, {std::to_string(over)}}}));
}

TEST_P(EveryMethod, LeavesUnselectedAudioBitForBitWithNoClickAtTheEdges)
{
    const Mix mix(8000, {silence(30, 8000)}, {fanNoise(0.05, 30, 8000)});
    RenderRequest request = requestFor(mix, defaults());
    const FrameRange selected = mix.during(10, 20);
    request.range = selected;
    const Audio result = rendered(request);

    for (const FrameRange rest : {mix.during(0, 10), mix.during(20, 30)}) {
        EXPECT_EQ(largestDifference(samplesOf(result, rest), samplesOf(mix.noisy, rest)), 0);
    }
    EXPECT_LT(levelDb(result, selected), levelDb(mix.noisy, selected) - 4);
    const Audio removed = difference(mix.noisy, result);
    for (const Frames edge : {selected.start, selected.end}) {
        EXPECT_LT(levelDb(removed, {edge - 4, edge + 4}), levelDb(removed, selected) - 30);
    }
}

TEST_P(EveryMethod, NoReductionChangesNoBit)
{
    const Mix mix = voiceInNoise();
    EXPECT_EQ(largestDifference(samplesOf(denoise(mix, defaults().set(kReduction, 0))), samplesOf(mix.noisy)),
              0);
}

} // namespace
} // namespace sordino::test
