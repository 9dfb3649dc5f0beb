#include "core/methods/common_parameters.h"
#include "core/methods/method_list.h"
#include "core/repair/high_pass.h"
#include "tests/support/denoising.h"
#include "tests/support/errors.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

Audio onlyHighPassed(const Audio& audio, double hz)
{
    return rendered({.input = audio,
                     .noise = {},
                     .settings = Settings(methodById("wiener")).set(kReduction, 0),
                     .highPassHz = hz});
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
        RenderRequest request = requestFor(mix, Settings(methodById(id)));
        AudioBuffer unbroken = rendered(request).read(mix.noisy.range());
        HighPass(10, 4000).process(unbroken);
        request.highPassHz = 10;
        EXPECT_LT(largestDifference(samplesOf(rendered(request, 3)), samplesOf(Audio(4000, unbroken))), 1e-6)
            << id;
    }
}

TEST(HighPassStep, RefusesACutOffThatTheRateCannotCarry)
{
    EXPECT_EQ(errorIdFrom([] { onlyHighPassed(audioOf(1000, {silence(1, 1000)}), 600); }),
              MessageId::ValueOutOfRange);
}

} // namespace
} // namespace sordino::test
