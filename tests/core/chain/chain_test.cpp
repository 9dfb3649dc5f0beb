#include "core/chain/comparing.h"
#include "core/document/profile_file.h"
#include "core/stages/denoise/common_parameters.h"
#include "tests/support/denoising.h"
#include "tests/support/errors.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

#include <atomic>

namespace sordino::test {
namespace {

/// A stage that halves its input, and counts how often it analyses and how many frames it works out.
class CountedStage {
public:
    Step step() const { return {Settings(stage_)}; }

    std::atomic<int> analyses = 0;
    std::atomic<Frames> frames = 0;

private:
    class Halving final : public Processor {
    public:
        explicit Halving(std::atomic<Frames>& frames) : frames_(frames) {}

        Frames margin() const override { return 100; }

        void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& /*stop*/) override
        {
            frames_ += output.frames();
            std::ranges::transform(input.channel(0, output.range()), output.channel(0).begin(),
                                   [](float sample) { return sample / 2; });
        }

    private:
        std::atomic<Frames>& frames_;
    };

    Stage stage_{"counted", {}, {}, {}, {}, [this](const StageContext& /*context*/, const Job& /*job*/) {
                     ++analyses;
                     return Plan{.makeProcessor = [this] { return std::make_unique<Halving>(frames); }};
                 }};
};

Step highPassAt(const char* hz)
{
    return {Settings(stageById("highpass")).set("hz", hz)};
}

class Chain : public testing::Test {
protected:
    Mix mix = voiceInNoise(28, 4000);
    ChainInput input = chainInputFor(mix);
    CountedStage counted;
};

TEST_F(Chain, ChangingALaterStepDoesNotRunAnEarlierOneAgain)
{
    const TreatedAudio first = runChain(input, {{counted.step(), highPassAt("80")}});
    const Audio before = render(first);
    const Audio after = render(runChain(input, {{counted.step(), highPassAt("900")}}));
    EXPECT_EQ(counted.analyses, 1);
    EXPECT_EQ(counted.frames, mix.noisy.frames());
    EXPECT_LT(levelDb(samplesOf(after)), levelDb(samplesOf(before)) - 1);
}

TEST_F(Chain, ChangingAnEarlierStepRunsTheLaterOnesAgain)
{
    const TreatedAudio first = runChain(input, {{highPassAt("80"), counted.step()}});
    render(first);
    render(runChain(input, {{highPassAt("300"), counted.step()}}));
    EXPECT_EQ(counted.frames, 2 * mix.noisy.frames());
}

TEST_F(Chain, WorkThatNoChainUsesIsLetGo)
{
    runChain(input, {{counted.step()}});
    runChain(input, {{counted.step()}});
    EXPECT_EQ(counted.analyses, 2);
}

TEST_F(Chain, OnePassWorksEachChunkOutOnceAndKeepsNone)
{
    const BlockStore store;
    const TreatedAudio treated =
        runChain({mix.noisy, {}, {store, Keeping::OnePass}}, {{counted.step(), highPassAt("80")}});
    render(treated, {}, {.threads = 1}, [](Frames /*start*/, const Audio& /*chunk*/) {});
    EXPECT_EQ(counted.frames, mix.noisy.frames());
    EXPECT_EQ(store.bytesInMemory(), 0);
}

TEST_F(Chain, AChunkThatIsKeptAfterItWasUsedOnceGoesIntoTheStore)
{
    const BlockStore store;
    const TreatedAudio treated =
        runChain({mix.noisy, {}, {store, Keeping::OnePass}}, {{counted.step(), highPassAt("80")}});
    // The high-pass still holds the first chunk of its input after this.
    treated.resultIn(mix.during(0, 1), {});
    const Frames workedOut = counted.frames;
    EXPECT_EQ(store.bytesInMemory(), 0);
    treated.inputOf(1).audio().read(mix.during(0, 1));
    EXPECT_EQ(counted.frames, workedOut);
    EXPECT_EQ(store.bytesInMemory(), treated.chunkLength() * sizeof(float));
}

TEST_F(Chain, InOnePassAStepIsWorkedOutOnceThoughALaterOneMeasuresIt)
{
    const Treatment treatment{{counted.step(), {Settings(stageById("loudness"))}}};
    const TreatedAudio treated = runChain(chainInputFor(mix, Keeping::OnePass), treatment);
    EXPECT_EQ(counted.frames, mix.noisy.frames());
    const Audio result = render(treated);
    EXPECT_EQ(counted.frames, mix.noisy.frames());
    EXPECT_EQ(samplesOf(result), samplesOf(render(runChain(input, treatment))));
}

TEST_F(Chain, OnlyAPlanThatDependsOnTheRangeIsMadeAgainForAnother)
{
    Treatment treatment = chainOf({"declick", "highpass"});
    const TreatedAudio whole = runChain(input, treatment);
    treatment.range = mix.during(3, 9);
    const TreatedAudio part = runChain(input, treatment);
    EXPECT_EQ(&part.planOf(0), &whole.planOf(0));
    EXPECT_NE(&part.planOf(1), &whole.planOf(1));
}

TEST_F(Chain, ARepairCanBeCancelledAndThenGivesTheSameSamples)
{
    std::stop_source stop;
    stop.request_stop();
    for (const char* const id : {"declip", "heal", "dehum", "declick"}) {
        const Mix faulty = id == std::string_view("heal") ? withDropouts(voiceInNoise(2, 8000))
                                                          : withEveryFault(voiceInNoise(2, 8000));
        const TreatedAudio treated = runChain(chainInputFor(faulty), chainOf({id}));
        EXPECT_THROW(treated.resultIn(faulty.during(1, 2), stop.get_token()), Cancelled) << id;
        EXPECT_TRUE(samplesOf(render(treated)) ==
                    samplesOf(render(runChain(chainInputFor(faulty), chainOf({id})))));
    }
}

TEST_F(Chain, AStepHasChunksAsLongAsThoseOfItsInput)
{
    const Step method{Settings(methodById("auto"))};
    const Frames length = runChain(input, {{method}}).chunkLength();
    EXPECT_LT(runChain(input, {{highPassAt("80")}}).chunkLength(), length);
    EXPECT_EQ(runChain(input, {{method, highPassAt("80")}}).chunkLength(), length);
}

TEST_F(Chain, APreviewWorksOutLittleMoreThanItself)
{
    const TreatedAudio treated = runChain(input, {{counted.step(), highPassAt("80")}});
    const FrameRange part = mix.during(11, 12);
    const Audio preview = treated.previewOf(part, {});
    EXPECT_LT(counted.frames, 1.2 * static_cast<double>(part.length()));
    EXPECT_LT(largestDifference(samplesOf(preview), samplesOf(render(treated), part)), 1e-6);
}

TEST_F(Chain, AStepThatIsOffDoesNothing)
{
    Treatment treatment{{counted.step(), highPassAt("80")}};
    treatment.steps[0].isOn = false;
    EXPECT_EQ(samplesOf(render(runChain(input, treatment))),
              samplesOf(render(runChain(input, {{highPassAt("80")}}))));
    treatment.steps[1].isOn = false;
    EXPECT_TRUE(render(runChain(input, treatment)) == mix.noisy);
    EXPECT_EQ(counted.analyses, 0);
}

TEST_F(Chain, EqualsItsStepsRunOneAfterTheOther)
{
    mix = withEveryFault(voiceInNoise(12, 8000));
    const Treatment whole = chainOf({"highpass", "wiener", "declick", "log-mmse", "dehum"});
    Mix stepwise = mix;
    for (const Step& step : whole.steps) {
        stepwise.noisy = render(runChain(chainInputFor(stepwise), {{step}}));
    }
    for (const Keeping keeping : {Keeping::All, Keeping::OnePass}) {
        for (const int threads : {1, 5}) {
            const Job job{.threads = threads};
            EXPECT_TRUE(samplesOf(render(runChain(chainInputFor(mix, keeping), whole, job), job)) ==
                        samplesOf(stepwise.noisy));
        }
    }
}

TEST_F(Chain, AMethodMeasuresOnlyTheNoiseThatTheRepairsLeave)
{
    const Samples faults =
        sum(clickTrain(ClickKind::Burst, 15, 0.1, 14, 16000), scaled(driftingHum(50, 0.1, 14, 16000), 0.03));
    const Samples hiss = whiteNoise(0.003, 14, 16000);
    mix = Mix(16000, {joined({silence(1, 16000), voice(13, 16000)})}, {sum(faults, hiss)});
    Treatment treatment = chainOf({"dehum", "declick", "wiener"});
    treatment.range = mix.during(0, 13);
    const TreatedAudio treated = runChain(chainInputFor(mix), treatment);
    EXPECT_NEAR(treated.inputOf(2).noise({}).levelDb(), levelDb(hiss), 1);
    const Audio result = render(treated);
    EXPECT_GT(snrImprovementDb(mix, result, mix.during(0, 13)), 15);
    EXPECT_EQ(samplesOf(result, mix.during(13, 14)), samplesOf(mix.noisy, mix.during(13, 14)));
}

TEST_F(Chain, ASecondMethodDoesNotRemoveAFilesProfileAgain)
{
    const auto readProfile = [this](const Audio& /*audio*/, const Job& /*job*/) {
        return NoiseEstimate{estimateNoise(mix.noise, {mix.noise.range()}).track,
                             NoiseEstimate::Source::File};
    };
    const NoiseEstimate fromFile = readProfile(mix.noisy, {});
    const ChainInput withProfile(mix.noisy, {readProfile}, {BlockStore(), Keeping::All});
    const TreatedAudio treated = runChain(withProfile, chainOf({"highpass", "multiresolution", "wiener"}));
    EXPECT_EQ(treated.inputOf(1).noise({}).levelDb(), fromFile.levelDb());
    EXPECT_LT(treated.inputOf(2).noise({}).levelDb(), fromFile.levelDb() - 10);
}

TEST_F(Chain, AStepThatRunsInOrderGivesTheSameSamplesAfterACancel)
{
    const Treatment treatment = chainOf({"lms", "highpass"});
    const Samples unbroken = samplesOf(render(runChain(chainInputFor(mix), treatment)));
    for (const Keeping keeping : {Keeping::All, Keeping::OnePass}) {
        const TreatedAudio treated = runChain(chainInputFor(mix, keeping), treatment);
        treated.resultIn(mix.during(7, 8), {});
        std::stop_source stop;
        stop.request_stop();
        EXPECT_THROW(treated.resultIn(mix.during(25, 26), stop.get_token()), Cancelled);
        EXPECT_TRUE(samplesOf(render(treated)) == unbroken);
    }
}

TEST_F(Chain, TheStepsRemovedPartsAddUpToTheWholeChains)
{
    const TreatedAudio treated = runChain(input, chainOf({"wiener", "highpass"}));
    const FrameRange all = mix.noisy.range();
    const Samples byMethod = samplesOf(treated.removedBy(0, all, {}));
    EXPECT_GT(snrDb(samplesOf(mix.noise), byMethod), 3);
    EXPECT_LT(largestDifference(sum(byMethod, samplesOf(treated.removedBy(1, all, {}))),
                                samplesOf(difference(mix.noisy, render(treated)))),
              1e-6);
}

TEST_F(Chain, NoiseRemovedIsMeasuredOnWhatTheMethodWasGiven)
{
    const Samples hum = scaled(driftingHum(50, 0, 8, 8000), 0.1);
    const Mix hissing = voiceInNoise(6, 8000, 20);
    const Mix humming(8000, {samplesOf(hissing.clean)}, {sum(samplesOf(hissing.noise), hum)});
    Treatment treatment = chainOf({"dehum", "multiresolution"});
    treatment.steps[1].settings.set(kReduction, 6);
    const TreatedAudio treated = runChain(chainInputFor(humming), treatment);
    const ResultFigures figures = figuresOf(treated, render(treated), humming.clean);
    EXPECT_NEAR(figures.noiseRemovedDb.value(), 6, 1);
    EXPECT_GT(figures.snrImprovementDb.value(), 15);
}

TEST(Treatments, TakeANewStepInItsUsualPlaceUpToTheLimit)
{
    Treatment treatment = chainOf({"nha"});
    for (const char* const id : {"highpass", "declick", "dehum"}) {
        treatment.add(Settings(stageById(id)));
    }
    EXPECT_EQ(treatment, chainOf({"dehum", "declick", "nha", "highpass"}));
    EXPECT_EQ(treatment.withMethod(methodById("wiener")),
              chainOf({"dehum", "declick", "wiener", "highpass"}));

    treatment.steps.resize(16, treatment.steps.front());
    EXPECT_EQ(errorIdFrom([&] { treatment.add(Settings(stageById("highpass"))); }), MessageId::TooManySteps);
}

} // namespace
} // namespace sordino::test
