#include "tests/app/cli/command_line_fixture.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

TEST_F(CommandLine, CompareWritesWhatDenoiseWouldAndReportsTrueFigures)
{
    const ScratchFolder results;
    const Outcome outcome =
        run({"compare", input, "--methods", "wiener,log-mmse", "--noise", "0:1", "--clean",
             saveWav(folder / "clean.wav", mix.clean), "-o", results.path().string(), "--json"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    EXPECT_THAT(results.names(), ElementsAre("in-log-mmse.wav", "in-wiener.wav"));
    denoise({"--method", "wiener", "--noise", "0:1"});
    EXPECT_TRUE(bytesOf(output) == bytesOf(results / "in-wiener.wav"));

    const auto wiener = nlohmann::json::parse(outcome.out).at("results").at(0);
    EXPECT_EQ(wiener.at("method"), "wiener");
    EXPECT_NEAR(wiener.at("snr_improvement_db").get<double>(),
                snrImprovementDb(mix, load(output), mix.noisy.range()), 0.05);
    EXPECT_NEAR(wiener.at("noise_removed_db").get<double>(), -30 - levelDb(load(output), mix.during(3.2, 4)),
                0.7);
}

TEST_F(CommandLine, CompareWithoutAFolderOnlyPrints)
{
    const Outcome outcome = run({"compare", input});
    EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("Signal lost (est.)"), HasSubstr("\nauto "),
                                            HasSubstr("\nwiener ")));
    EXPECT_THAT(outcome.out, testing::Not(HasSubstr("SNR")));
    EXPECT_THAT(folder.names(), ElementsAre("in.wav"));
}

TEST_F(CommandLine, CompareRefusesBeforeItWritesAnything)
{
    EXPECT_EQ(run({"compare", input, "--methods", "wiener,wiener"}).exitCode, 2);
    EXPECT_EQ(run({"compare", input, "--methods", "wiener,magic"}).exitCode, 2);
    EXPECT_THAT(run({"compare", input, "--methods", "lms"}).err, HasSubstr("needs a reference"));
    writeBytes(folder / "in-wiener.wav", "old");
    EXPECT_THAT(run({"compare", input, "-o", folder.path().string()}).err,
                HasSubstr("in-wiener.wav” exists"));
    EXPECT_THAT(folder.names(), ElementsAre("in-wiener.wav", "in.wav"));
}

} // namespace
} // namespace sordino::test
