// Faults in the frame of the audio: its timing, length, channels and untouched parts.

#include "core/audio/block.h"
#include "core/io/audio_writer.h"
#include "tests/core/stages/every_stage.h"
#include "tests/support/files.h"

#include <atomic>
#include <numeric>

namespace sordino::test {
namespace {

std::vector<std::string_view> idsOfStages(std::span<const Stage> stages)
{
    std::vector<std::string_view> ids;
    for (const Stage& stage : stages) {
        // Bleed needs several talkers, and has these tests in a suite of its own.
        if (!finishesAVoice(stage) && stage.id != "debleed") {
            ids.push_back(stage.id);
        }
    }
    return ids;
}

std::string testNameFor(const testing::TestParamInfo<std::string_view>& info)
{
    std::string name(info.param);
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
}

INSTANTIATE_TEST_SUITE_P(Faults, EveryStage, testing::ValuesIn(idsOfStages(allStages())), testNameFor);
INSTANTIATE_TEST_SUITE_P(Faults, EveryMethod, testing::ValuesIn(idsOfStages(allMethods())), testNameFor);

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

/// Without this, the tests of a new stage could pass because nothing here gives it any work.
TEST_P(EveryStage, ChangesTheSuitesRecordingsAndShiftsNothing)
{
    const Mix mix = withWork(voiceInNoise());
    const Audio result = denoise(mix, defaults());
    EXPECT_LT(snrDb(samplesOf(mix.noisy), samplesOf(result)), 40);

    // Differences of samples make the match sharp.
    const auto matchAt = [&](Frames lag) {
        Samples before = samplesOf(mix.noisy);
        Samples after = samplesOf(result, result.range().shifted(lag));
        std::adjacent_difference(before.begin(), before.end(), before.begin());
        std::adjacent_difference(after.begin(), after.end(), after.begin());
        return std::inner_product(before.begin(), before.end(), after.begin(), 0.0);
    };
    for (const Frames lag : {-256, -16, -2, -1, 1, 2, 16, 256}) {
        EXPECT_LT(matchAt(lag), matchAt(0)) << lag;
    }
}

TEST_P(EveryStage, KeepsAnyLengthAndTheSoundInIt)
{
    const Mix mix = withWork(voiceInNoise());
    const int hop = fastSizeNear(46.4, 16000) / 4;
    for (const int length : {0, 1, hop - 1, hop, hop + 1, 12'345}) {
        const FrameRange part{18'000, 18'000 + length};
        const Mix cut(16000, {samplesOf(mix.clean, part)}, {samplesOf(mix.noise, part)});
        StepRequest request = requestFor(cut, defaults(), {});
        ASSERT_EQ(rendered(request).frames(), length);

        request.noise = requestFor(mix, defaults()).noise;
        const Audio result = rendered(request);
        ASSERT_EQ(result.frames(), length);
        EXPECT_TRUE(allFinite(result));
        if (length > 1) {
            EXPECT_GT(keptLevelDb(samplesOf(cut.clean), samplesOf(result)), -4) << length;
        }
    }
}

TEST_P(EveryStage, KeepsEqualChannelsEqual)
{
    const Mix mono = voiceInNoise(1, 48000);
    const Mix mix(48000, std::vector(2, samplesOf(mono.clean)), std::vector(2, samplesOf(mono.noise)));
    const Audio result = denoise(withWork(mix), defaults());
    EXPECT_EQ(largestDifference(samplesOf(result, 0), samplesOf(result, 1)), 0);
}

TEST_P(EveryStage, KeepsAPannedVoiceInPlace)
{
    const Samples left = samplesOf(voiceInNoise().clean);
    const Samples right = scaled(left, 0.25);
    const Mix mix(16000, {left, right}, {whiteNoise(0.02, 4, 16000), whiteNoise(0.02, 4, 16000, 2)});
    const Audio result = denoise(withWork(mix), defaults());
    EXPECT_NEAR(keptLevelDb(left, samplesOf(result, 0)), keptLevelDb(right, samplesOf(result, 1)), 0.2);
}

TEST_P(EveryStage, KeepsAnInvertedOrSilentChannelAsItIs)
{
    const Mix mono = voiceInNoise();
    const Samples clean = samplesOf(mono.clean);
    const Samples noise = samplesOf(mono.noise);
    for (const double factor : {-1.0, 0.0}) {
        const Mix mix = withWork({16000, {clean, scaled(clean, factor)}, {noise, scaled(noise, factor)}});
        const Audio result = denoise(mix, defaults());
        EXPECT_LT(largestDifference(scaled(samplesOf(result, 0), factor), samplesOf(result, 1)), 1e-6);
        if (defaults().stage().isMethod()) {
            EXPECT_GT(snrImprovementDb(mix, result, mix.during(1, 3)), 3) << factor;
        } else {
            EXPECT_LT(snrDb(samplesOf(mix.noisy), samplesOf(result)), 40) << factor;
        }
    }
}

TEST_P(EveryStage, GivesTheSameSamplesForAnyThreadsAndOrder)
{
    const StepRequest request = requestFor(withWork(voiceInNoise(44, 4000)), defaults());
    const Samples single = samplesOf(rendered(request, 1));
    EXPECT_EQ(largestDifference(samplesOf(rendered(request, 2)), single), 0);
    EXPECT_EQ(largestDifference(samplesOf(rendered(request, 7)), single), 0);

    Audio fromTheMiddle = request.input;
    render(request.run(), {.focus = [] { return 100'000; }}, {}, [&](Frames start, const Audio& chunk) {
        fromTheMiddle = fromTheMiddle.overwritten(start, chunk);
    });
    EXPECT_EQ(largestDifference(samplesOf(fromTheMiddle), single), 0);
}

/// Cuts off so much of the start that the repair's largest change lies across the border of two sections.
Audio withAFaultAcrossABorder(const TreatedAudio& repaired, Frames sectionLength)
{
    const Audio& input = repaired.original();
    const Samples removed = samplesOf(difference(input, render(repaired)));
    Frames best = sectionLength;
    const auto sizeAt = [&](Frames at) { return std::min(std::abs(removed[at - 1]), std::abs(removed[at])); };
    for (Frames at = best; at < input.frames() - Frames{4} * input.sampleRate(); ++at) {
        best = sizeAt(at) > sizeAt(best) ? at : best;
    }
    return input.slice({best - sectionLength, input.frames()});
}

TEST_P(EveryStage, LeavesNoSeamBetweenChunks)
{
    const Mix mix(8000, {joined({silence(1, 8000), tone(440, 0.2, 19, 8000)})}, {whiteNoise(0.02, 20, 8000)});
    const TreatedAudio treated = requestFor(withWork(mix), strongest()).run();
    const auto sections = treated.planOf(0).makeProcessor()->sections();
    if (!sections) {
        // 46 dB under the noise.
        EXPECT_LT(largestDifference(samplesOf(render(treated)), inOnePiece(treated)), 1e-4);
        return;
    }
    // A repair estimates anew for each section, so it differs a little everywhere. At the border it must
    // still mend the fault, and make no step.
    const TreatedAudio across = withStep(withAFaultAcrossABorder(treated, sections->length), strongest());
    const Audio unbroken = audioOf(8000, {inOnePiece(across)});
    const Audio apart = difference(render(across), unbroken);
    const FrameRange border = FrameRange{-40, 40}.shifted(sections->length);
    EXPECT_LT(levelDb(apart, border), levelDb(difference(across.original(), unbroken), border) - 8);
    const Samples near = samplesOf(apart, border);
    const auto stepTo = [&](int index) { return std::abs(near[index] - near[index - 1]); };
    EXPECT_LE(stepTo(40), 3 * std::max({stepTo(38), stepTo(39), stepTo(41), stepTo(42)}));
}

TEST_P(EveryStage, ReadsHoursOfAudioPieceByPieceAndCanBeCancelled)
{
    const Mix mix = withWork(voiceInNoise(2, 8000));
    const Mix stereo(8000, std::vector(2, samplesOf(mix.clean)), std::vector(2, samplesOf(mix.noise)));
    const auto endless = std::make_shared<EndlessBlock>(samplesOf(mix.noisy), framesIn(5 * 3600, 8000));
    StepRequest request = requestFor(stereo, defaults());
    request.input = Audio(8000, 2);
    request.input.append(endless);

    std::stop_source stop;
    if (GetParam() == "loudness") {
        EXPECT_THROW(request.run({stop.get_token(), [&](double /*share*/) { stop.request_stop(); }, 2}),
                     Cancelled);
        EXPECT_LT(endless->samplesRead, 2 * framesIn(900, 8000));
        return;
    }
    const TreatedAudio treated = request.run();
    // An analysis may sample the whole length, but only a small part of it.
    const bool isAuto = GetParam() == "auto";
    const bool analyses = isAuto || !defaults().stage().isMethod();
    EXPECT_LT(endless->samplesRead.exchange(0), 2 * framesIn(analyses ? 900 : 30, 8000));

    int chunks = 0;
    const auto stopAtTheSecond = [&](Frames /*start*/, const Audio& /*chunk*/) {
        if (++chunks == 2) {
            stop.request_stop();
        }
    };
    EXPECT_THROW(render(treated, {}, {.stop = stop.get_token(), .threads = 2}, stopAtTheSecond), Cancelled);
    EXPECT_EQ(chunks, 2);
    // Automatic judges a passage by the minutes around it.
    EXPECT_LT(endless->samplesRead, 2 * framesIn(isAuto ? 300 : 150, 8000));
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

TEST_P(EveryStage, LeavesUnselectedAudioBitForBitWithNoClickAtTheEdges)
{
    const Mix mix = withWork({8000, {silence(30, 8000)}, {fanNoise(0.05, 30, 8000)}});
    StepRequest request = requestFor(mix, defaults());
    const FrameRange selected = mix.during(10, 20);
    request.range = selected;
    const Audio result = rendered(request);

    for (const FrameRange rest : {mix.during(0, 10), mix.during(20, 30)}) {
        EXPECT_EQ(largestDifference(samplesOf(result, rest), samplesOf(mix.noisy, rest)), 0);
    }
    const Audio removed = difference(mix.noisy, result);
    if (defaults().stage().isMethod()) {
        EXPECT_LT(levelDb(result, selected), levelDb(mix.noisy, selected) - 4);
    } else {
        EXPECT_GT(levelDb(removed, selected), levelDb(mix.noisy, selected) - 40);
    }
    for (const Frames edge : {selected.start, selected.end}) {
        EXPECT_LT(levelDb(removed, {edge - 4, edge + 4}), levelDb(removed, selected) - 30);
    }
}

TEST_P(EveryStage, KeepsDigitalSilenceSilent)
{
    const Mix mix(16000, {silence(2, 16000)}, {silence(2, 16000)});
    EXPECT_EQ(largestDifference(samplesOf(denoise(mix, defaults())), silence(2, 16000)), 0);
    EXPECT_EQ(largestDifference(samplesOf(rendered(requestFor(mix, defaults(), {}))), silence(2, 16000)), 0);
}

TEST_P(EveryStage, AnOffsetLeavesNoThumpAtTheEnds)
{
    const Mix plain = voiceInNoise(1, 16000, 20);
    const Samples clean = samplesOf(plain.clean);
    // The voice and its pauses are work enough for a stage that sets the level.
    const auto prepared = [](const Mix& mix) { return defaults().stage().setsLevel() ? mix : withWork(mix); };
    const Mix mix = prepared({16000, {sum(clean, Samples(clean.size(), -0.2F))}, {samplesOf(plain.noise)}});
    // `loudness` gets the mix's own, since a higher one would drive the offset itself into the limiter.
    const Settings settings = GetParam() == "loudness" ? defaults().set("lufs", "-28") : defaults();
    const Audio result = denoise(mix, settings);
    EXPECT_LT(snrDb(samplesOf(mix.noisy), samplesOf(result)), 50);

    // What the offset alone has become.
    const Audio offset = difference(result, denoise(prepared(plain), settings));
    const auto meanDuring = [&](double start, double seconds) {
        const Samples part = samplesOf(offset, mix.during(start, start + seconds));
        return std::reduce(part.begin(), part.end()) / static_cast<float>(part.size());
    };
    for (const double start : {0.0, 0.005, 0.01, 0.02}) {
        EXPECT_NEAR(meanDuring(start, 0.005), meanDuring(0.3, 0.3), 0.005) << start;
        EXPECT_NEAR(meanDuring(2.995 - start, 0.005), meanDuring(2.4, 0.3), 0.005) << start;
    }
}

TEST_P(EveryStage, EveryControlDoesSomething)
{
    const Samples clean = samplesOf(voiceInNoise(1, 8000).clean);
    const Mix mix = withWork(
        {8000, {clean, scaled(clean, 0.5)}, {whiteNoise(0.03, 3, 8000), whiteNoise(0.03, 3, 8000, 2)}});
    for (const Parameter& parameter : defaults().stage().parameters) {
        const Audio low = denoise(mix, defaults().set(parameter, parameter.minimum));
        const Audio high = denoise(mix, defaults().set(parameter, parameter.highest()));
        EXPECT_TRUE(allFinite(low) && allFinite(high)) << parameter.id;
        EXPECT_LT(snrDb(samplesOf(low), samplesOf(high)), 60) << parameter.id;
    }
}

TEST_P(EveryStage, GivesFiniteSamplesAtEverySampleRateAndBesideDigitalSilence)
{
    for (const int rate : {1000, 8000, 44100, 192'000}) {
        Mix mix = withWork(voiceInNoise(0.5, rate));
        mix.noisy = mix.noisy.overwritten(mix.during(1.8, 2).start, audioOf(rate, {silence(0.5, rate)}));
        const Audio result = denoise(mix, defaults());
        EXPECT_TRUE(allFinite(result)) << rate;
        EXPECT_GT(keptLevelDb(samplesOf(mix.clean), samplesOf(result)), -4) << rate;
    }
}

TEST_P(EveryMethod, TakesOffAtEachFrequencyWhatTheCurveAllows)
{
    // Over several chunks, which a method that runs in order must get without overlap.
    const Mix mix(16000, {silence(14, 16000)}, {whiteNoise(0.02, 14, 16000)});
    const Samples before = samplesOf(mix.noisy);
    const auto removedWith = [&](const Settings& settings) {
        return sum(before, scaled(samplesOf(denoise(mix, settings)), -1));
    };
    const Samples all = removedWith(strongest());
    const Samples curved = removedWith(defaults()
                                           .set(kReduction, 6)
                                           .set("bass", "-6")
                                           .set("low-mid", "-6")
                                           .set("high-mid", "34")
                                           .set("treble", "34"));
    const auto shareDbAt = [&](double hz) {
        double some = 0;
        double whole = 0;
        for (const double beside : {-4, -2, 0, 2, 4}) {
            some += std::pow(10, toneLevelDb(curved, hz + beside, 16000) / 10);
            whole += std::pow(10, toneLevelDb(all, hz + beside, 16000) / 10);
        }
        return 10 * std::log10(some / whole);
    };
    EXPECT_LT(shareDbAt(150), -40);
    EXPECT_NEAR(shareDbAt(1000), -6, 0.5);
    EXPECT_NEAR(shareDbAt(5000), -0.1, 0.2);
}

TEST_P(EveryMethod, NoReductionChangesNoBit)
{
    const Mix mix = voiceInNoise();
    EXPECT_EQ(largestDifference(samplesOf(denoise(mix, defaults().set(kReduction, 0))), samplesOf(mix.noisy)),
              0);
}

} // namespace
} // namespace sordino::test
