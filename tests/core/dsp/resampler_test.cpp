#include "core/dsp/resampler.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TEST(Resampler, KeepsPitchLengthAndPhaseWhenFedInSmallParts)
{
    const Samples input = tone(1000, 0.5, 1, 44100);
    Resampler resampler(44100, 48000, 1);
    Samples output;
    for (std::size_t start = 0; start < input.size(); start += 441) {
        resampler.process(std::span(input).subspan(start, 441), output);
    }
    resampler.finish(output);

    ASSERT_EQ(output.size(), 48000);
    const FrameRange middle{1000, 47000};
    EXPECT_GT(snrDb(samplesOf(audioOf(48000, {tone(1000, 0.5, 1, 48000)}), middle),
                    samplesOf(audioOf(48000, {output}), middle)),
              90);
}

} // namespace
} // namespace sordino::test
