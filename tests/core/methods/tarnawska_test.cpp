// The expected figures come from an independent NumPy implementation of chapter 3 of Tarnawska 2025.

#include "tests/support/tarnawska.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

auto areNear(const std::vector<double>& expected)
{
    return testing::Pointwise(testing::DoubleNear(1.5), expected);
}

TEST(Tarnawska, SpectralMethodsOnASineInWhiteNoise)
{
    EXPECT_THAT(spectralImprovements(sineInWhiteNoise(), 1024), areNear({8.4, 16.4, 4.2, 8.6, 6.3, 14.4}));
    EXPECT_THAT(spectralImprovements(sineInWhiteNoise(), 16384), areNear({8.8, 22.0, 4.4, 9.0, 6.5, 15.1}));
}

TEST(Tarnawska, SpectralMethodsOnTwoChords)
{
    EXPECT_THAT(spectralImprovements(chordOnChord(), 1024), areNear({5.0, 2.3, 4.1, 5.0, 4.9, 4.9}));
    EXPECT_THAT(spectralImprovements(chordOnChord(), 16384), areNear({25.0, 24.6, 20.9, 25.6, 24.6, 26.6}));
}

TEST(Tarnawska, LmsAtHerThreeSettings)
{
    EXPECT_THAT(lmsImprovements(sineInWhiteNoise()), areNear({17.9, 18.7, 12.4}));
    EXPECT_THAT(lmsImprovements(chordOnChord()), areNear({2.4, 5.2, 7.4}));
}

} // namespace
} // namespace sordino::test
