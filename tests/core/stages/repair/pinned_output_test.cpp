// Projects replay the repairs that were applied, so what these remove must not change unnoticed.
#include "core/dsp/dot_product.h"
#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

struct PinnedRepair {
    std::string_view id;
    double finding;
    double removedDb;
    /// Of what is removed, at an RMS of 1, on a fixed noise. Any change of a hundredth shows in this.
    double projection;
};

TEST(Repairs, RemoveWhatTheyAlwaysHaveOverSeveralSections)
{
    constexpr int kRate = 8000;
    const Mix plain = voiceInNoise(22, kRate);
    const Samples probe = whiteNoise(1 / std::sqrt(plain.noisy.frames()), 24, kRate, 7);
    for (const PinnedRepair& pinned : {PinnedRepair{"declip", 77, -58.1776, 1.0168},
                                       {"heal", 84, -33.6124, 0.5278},
                                       {"dehum", 50, -29.9996, -2.3156},
                                       {"declick", 46, -30.3268, -0.3181}}) {
        const Audio input = (pinned.id == "heal" ? withDropouts(plain) : withEveryFault(plain)).noisy;
        const TreatedAudio treated = withStep(input, Settings(stageById(pinned.id)));
        const Samples removed = samplesOf(difference(input, render(treated)));
        EXPECT_NEAR(findingOf(treated).value(), pinned.finding, 0.001) << pinned.id;
        EXPECT_NEAR(levelDb(removed), pinned.removedDb, 0.002) << pinned.id;
        EXPECT_NEAR((dotProduct<double, float>(withRms(removed, 1), probe)), pinned.projection, 0.002)
            << pinned.id;
    }
}

} // namespace
} // namespace sordino::test
