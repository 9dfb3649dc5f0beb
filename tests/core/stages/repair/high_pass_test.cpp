#include "tests/support/denoising.h"
#include "tests/support/errors.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

Audio onlyHighPassed(const Audio& audio, double hz)
{
    return render(withStep(audio, Settings(stageById("highpass")).set("hz", std::to_string(hz))));
}

TEST(HighPassStep, HasTheButterworthResponse)
{
    for (const double hz : {25, 50, 100, 200, 1000}) {
        const Audio input = audioOf(48000, {tone(hz, 0.5, 2, 48000)});
        const FrameRange settled{48000, 96000};
        EXPECT_NEAR(levelDb(onlyHighPassed(input, 100), settled) - levelDb(input, settled),
                    -10 * std::log10(1 + std::pow(100 / hz, 4)), 0.01);
    }
}

TEST(HighPassStep, TakesOutAnOffsetWithoutAThump)
{
    const Audio result = onlyHighPassed(audioOf(8000, {Samples(8000, 0.5F)}), 20);
    EXPECT_LT(largestDifference(samplesOf(result), Samples(8000)), 1e-6);
}

TEST(HighPassStep, LeavesNoSeamAfterAnyKindOfMethod)
{
    const Mix mix(4000, {tone(15, 0.5, 20, 4000)}, {whiteNoise(0.05, 20, 4000)});
    for (const char* const id : {"wiener", "lms"}) {
        Treatment treatment = chainOf({id, "highpass"});
        treatment.steps[1].settings.set("hz", "10");
        const TreatedAudio treated = runChain(chainInputFor(mix, Keeping::OnePass), treatment);
        const Audio result = render(treated, {.threads = 3});
        AudioBuffer unbroken(1, mix.noisy.range());
        treated.planOf(1).makeProcessor()->process(treated.outputOf(0).read(unbroken.range()), unbroken, {});
        EXPECT_LT(largestDifference(samplesOf(result), samplesOf(Audio(4000, unbroken))), 1e-6) << id;
    }
}

TEST(HighPassStep, RefusesACutOffThatTheRateCannotCarry)
{
    EXPECT_EQ(errorIdFrom([] { onlyHighPassed(audioOf(1000, {silence(1, 1000)}), 600); }),
              MessageId::ValueOutOfRange);
}

TEST(HighPass, WithZeroPhaseRemovesRumbleAndKeepsTheWaveform)
{
    const Samples note = tone(110, 0.1, 14, 8000);
    const Audio input = audioOf(8000, {sum(note, tone(5, 0.3, 14, 8000))});
    const auto snrWith = [&](const char* zeroPhase) {
        const Audio result = render(
            withStep(input, Settings(stageById("highpass")).set("hz", "25").set("zero-phase", zeroPhase)));
        return snrDb(std::span(note).subspan(8000, 96'000), samplesOf(result, {8000, 104'000}));
    };
    EXPECT_GT(snrWith("true"), 40);
    EXPECT_LT(snrWith("false"), 12);
}

} // namespace
} // namespace sordino::test
