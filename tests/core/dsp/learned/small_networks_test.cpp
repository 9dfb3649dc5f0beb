#include "core/content/content_network.h"
#include "core/noise/floor_statistics.h"
#include "core/noise/noise_floor.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <fstream>
#include <iterator>
#include <random>

namespace sordino::test {
namespace {

/// resources/model/training/reference.py wrote these files.
std::vector<float> storedNumbers(const std::string& name)
{
    std::ifstream file(std::filesystem::path(SORDINO_MODEL_REFERENCE) / name);
    return {std::istream_iterator<float>(file), {}};
}

TEST(ContentNetwork, MatchesTheTrainingCode)
{
    const std::vector<float> expected = storedNumbers("content.txt");
    ASSERT_EQ(expected.size(), 120);
    const auto moments =
        judgeMoments(load(std::filesystem::path(SORDINO_MODEL_REFERENCE) / "input.flac"), 0, 12, {});
    std::vector<float> values;
    for (const Moment& each : moments) {
        values.insert(values.end(), {each.talk, each.music, each.audience, each.interference});
        values.insert(values.end(), each.background.begin(), each.background.end());
    }
    for (std::size_t index = 0; index < values.size(); ++index) {
        EXPECT_NEAR(values[index] / expected[index], 1, 0.002) << index;
    }
}

TEST(FloorNetwork, MatchesTheTrainingCode)
{
    std::mt19937 generator(1); // NOLINT(cert-msc51-cpp): the training code draws the same numbers
    std::vector<float> power;
    for (int row = 0; row < 120; ++row) {
        for (int bin = 0; bin < kFloorBins; ++bin) {
            const double level = 1 / (1 + bin / 40.0) + ((bin + row / 30) % 20 == 0 ? 100 : 0);
            const double uniform = (static_cast<double>(generator()) + 1) / (0x1p32 + 1);
            power.push_back(static_cast<float>(-std::log(uniform) * level));
        }
    }
    const std::vector<float> expected = storedNumbers("floor.txt");
    const std::vector<float> noise = noiseFloorOf(power, kFloorBins).noise;
    ASSERT_EQ(noise.size(), expected.size());
    for (std::size_t bin = 0; bin < noise.size(); ++bin) {
        EXPECT_NEAR(noise[bin] / expected[bin], 1, 0.002) << bin;
    }
}

} // namespace
} // namespace sordino::test
