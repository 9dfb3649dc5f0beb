#include "tests/app/cli/command_line_fixture.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

TEST_F(CommandLine, MixWritesASoundAndANoiseThatAddUpAtTheSnr)
{
    const std::string clean = folder / "clean.wav";
    const std::string noise = folder / "noise.wav";
    ASSERT_EQ(run({"mix", "--signal", "sine:1000", "--noise", "hum:60", "--snr", "-3,5", "--length", "2s",
                   "--pause", "500ms", "--rate", "8000", "-o", output, "--clean-output", clean,
                   "--noise-output", noise})
                  .exitCode,
              0);
    EXPECT_EQ(samplesOf(load(output)), sum(samplesOf(load(clean)), samplesOf(load(noise))));
    EXPECT_EQ(load(output).frames(), 24000);
    const FrameRange sounding{4000, 20000};
    EXPECT_NEAR(snrDb(samplesOf(load(clean), sounding), samplesOf(load(output), sounding)), -3.5, 0.01);
    EXPECT_NEAR(toneLevelDb(samplesOf(load(clean), sounding), 1000, 8000), -20, 0.01);
}

TEST_F(CommandLine, MixFollowsItsSeed)
{
    const auto mixed = [&](const std::string& seed) {
        run({"mix", "--length", "2", "--rate", "8000", "--seed", seed, "-o", output, "--force"});
        return samplesOf(load(output));
    };
    EXPECT_EQ(mixed("7"), mixed("7"));
    EXPECT_NE(mixed("7"), mixed("8"));
}

TEST_F(CommandLine, MixConvertsAndRepeatsANoiseFileAndCanVaryIt)
{
    const std::string noise =
        saveWav(folder / "n.wav", audioOf(44100, std::vector(2, tone(1000, 0.2, 0.25, 44100))));
    const Words call{"mix",      "--clean", input, "--noise-file", noise,
                     "--factor", "0.5",     "-o",  output,         "--force"};
    ASSERT_EQ(run(call).exitCode, 0);
    const auto addedDb = [&](double second) {
        return toneLevelDb(samplesOf(difference(load(output), load(input)), mix.during(second, second + 1)),
                           1000, 16000);
    };
    EXPECT_NEAR(addedDb(3), -23, 0.1);

    Words varying = call;
    varying.emplace_back("--varying");
    ASSERT_EQ(run(varying).exitCode, 0);
    const auto [lowest, highest] = std::minmax({addedDb(0), addedDb(1), addedDb(2), addedDb(3)});
    EXPECT_LT(highest, -23);
    EXPECT_GT(highest - lowest, 3);
}

TEST_F(CommandLine, MixNamesAMistakeAndWritesNothing)
{
    const Outcome unknown = run({"mix", "--noise", "purple", "-o", output});
    EXPECT_EQ(unknown.exitCode, 2);
    EXPECT_THAT(unknown.err, HasSubstr("brown"));
    EXPECT_EQ(run({"mix", "--length", "1", "-o", output, "--clean-output", input}).exitCode, 1);
    EXPECT_THAT(folder.names(), ElementsAre("in.wav"));
}

TEST_F(CommandLine, MeasureReportsWhatDenoisingGained)
{
    const std::string clean = saveWav(folder / "clean.wav", mix.clean);
    denoise({"--method", "subtraction", "--noise", "0:1"});
    const auto figures =
        nlohmann::json::parse(run({"measure", output, "--clean", clean, "--noisy", input, "--json"}).out);
    EXPECT_NEAR(figures.at("snr_improvement_db").get<double>(),
                snrImprovementDb(mix, load(output), mix.clean.range()), 0.01);
    EXPECT_NEAR(figures.at("noisy_snr_db").get<double>(), 7, 0.1);
    EXPECT_GT(figures.at("loud_over_pause_db").get<double>(), 20);
    EXPECT_GT(figures.at("musical_noise").get<double>(), 0.5);
    EXPECT_THAT(run({"measure", output, "--clean", clean}).out, HasSubstr("Segmental SNR"));
}

TEST_F(CommandLine, MeasureRefusesFilesThatDoNotMatch)
{
    const Outcome outcome =
        run({"measure", input, "--clean", saveWav(folder / "short.wav", mix.clean.slice({0, 999}))});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("999 frames"));
}

} // namespace
} // namespace sordino::test
