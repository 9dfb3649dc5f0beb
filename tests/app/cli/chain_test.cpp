#include "core/measure/loudness.h"
#include "core/stages/stage_list.h"
#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/faults.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

class ChainOnCommandLine : public CommandLine {
protected:
    ChainOnCommandLine() { saveWav(input, withEveryFault(mix).noisy, SampleFormat::Pcm16); }

    /// With presets of its own.
    Outcome runAsUser(Words arguments) const
    {
        arguments.insert(arguments.begin(), {"env", "XDG_CONFIG_HOME=" + folder / "config", SORDINO_CLI});
        return Process(arguments).wait();
    }

    nlohmann::json reportFor(Words options) const
    {
        options.insert(options.begin(), {"denoise", input, "-o", output, "--force", "--json"});
        const Outcome outcome = runAsUser(options);
        EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
        return nlohmann::json::parse(outcome.out).at("files").at(0);
    }

    std::string bytesFor(const Words& options) const
    {
        reportFor(options);
        return bytesOf(output);
    }

    static Words idsIn(const nlohmann::json& stages)
    {
        Words ids;
        std::ranges::transform(stages, std::back_inserter(ids),
                               [](const nlohmann::json& each) { return each.at("id"); });
        return ids;
    }
};

TEST_F(ChainOnCommandLine, TheShortFlagsStandForStagesAndOrderCounts)
{
    const std::string byFlags =
        bytesFor({"--highpass", "90", "--declick", "--dehum", "50", "--method", "wiener"});
    EXPECT_TRUE(byFlags == bytesFor({"--stage", "dehum:hz=50", "--stage", "declick", "--stage", "wiener",
                                     "--stage", "highpass:hz=90"}));
    EXPECT_FALSE(byFlags == bytesFor({"--stage", "highpass:hz=90", "--stage", "wiener", "--stage", "declick",
                                      "--stage", "dehum:hz=50"}));
}

TEST_F(ChainOnCommandLine, EachStepReportsItsSettingsAndFindings)
{
    const auto report =
        reportFor({"--stage", "dehum", "--stage", "wiener:frame=512,overlap=50", "--reduction", "9"});
    const auto& stages = report.at("stages");
    EXPECT_THAT(idsIn(stages), ElementsAre("dehum", "wiener"));
    EXPECT_NEAR(stages[0].at("findings").at("hum_hz").get<double>(), 50, 0.2);
    EXPECT_EQ(stages[0]["findings"]["hum_hz"], report.at("hum_hz"));
    EXPECT_EQ(stages[1].at("findings").at("noise_db"), report.at("noise").at("level_db"));
    EXPECT_EQ(stages[1].at("settings").at("frame"), 512);
    EXPECT_EQ(report.at("settings").at("reduction"), 9);
}

TEST_F(ChainOnCommandLine, AChainNeedsNoMethod)
{
    EXPECT_TRUE(reportFor({"--stage", "highpass:hz=120"}).at("method").is_null());
    EXPECT_TRUE(bytesFor({"--stage", "highpass:hz=120"}) ==
                bytesFor({"--highpass", "120", "--reduction", "0"}));
    EXPECT_THAT(denoise({"--force", "--stage", "dehum", "--stage", "highpass"}).out,
                HasSubstr(": hum at 50 Hz, highpass"));
}

TEST_F(ChainOnCommandLine, AWrongChainIsNamedBeforeAnyFileIsWritten)
{
    const std::vector<std::pair<Words, std::string>> mistakes{
        {{"--stage", "echo"}, "no stage “echo”"},
        {{"--stage", "highpass:hz=5"}, "“highpass:hz=5”: hz must be from 10 to 1000"},
        {{"--stage", "highpass:hz=80,5"}, "KEY=VALUE"},
        {{"--stage", "highpass:"}, "KEY=VALUE"},
        {{"--stage", "declick:hz=80"}, "no parameter “hz”"},
        {{"--stage", "lms"}, "needs a reference"},
        {{"--stage", "declick", "--reduction", "3"}, "has none"},
        {{"--stage", "auto", "--declick"}, "excludes"},
        {{"--method", "declick"}, "no method “declick”"},
        {Words(17, "--stage=highpass"), "at most 16 steps"}};
    for (const auto& [options, complaint] : mistakes) {
        const Outcome outcome = denoise(options);
        EXPECT_EQ(outcome.exitCode, 2) << complaint;
        EXPECT_THAT(outcome.err, HasSubstr(complaint));
    }
    EXPECT_THAT(folder.names(), ElementsAre("in.wav"));
}

TEST_F(ChainOnCommandLine, APresetHoldsAWholeChainAndFlagsChangeIt)
{
    ASSERT_EQ(
        runAsUser({"presets", "--save", "Mine", "--stage", "highpass:hz=50", "--stage", "wiener"}).exitCode,
        0);
    EXPECT_THAT(runAsUser({"presets"}).out, HasSubstr("Mine: highpass hz=50, wiener\n"));
    EXPECT_TRUE(
        bytesFor({"--preset", "Mine", "--highpass", "70", "--declick", "--reduction", "5"}) ==
        bytesFor({"--stage", "declick", "--stage", "highpass:hz=70", "--stage", "wiener:reduction=5"}));
}

TEST_F(ChainOnCommandLine, AFlagKeepsTheOtherSettingsOfItsStepInAPreset)
{
    runAsUser({"presets", "--save", "A", "--stage", "declick:sensitivity=80", "--stage",
               "highpass:hz=50,zero-phase=true"});
    runAsUser({"presets", "--save", "B", "--preset", "A", "--declick", "--highpass", "70"});
    EXPECT_THAT(runAsUser({"presets"}).out,
                HasSubstr("B: declick sensitivity=80, highpass hz=70 zero-phase=true\n"));
}

TEST_F(ChainOnCommandLine, EveryEverydayPresetLowersTheNoiseAndKeepsTheVoice)
{
    saveWav(input, mix.noisy);
    const std::string voiceLufs = std::to_string(integratedLufs(mix.clean, 0).value());
    for (const char* const name :
         {"Podcast", "Interview outdoors", "Old record", "Cassette", "Field recording"}) {
        // Podcast also sets the loudness, which is here that of the voice as it was.
        reportFor(std::string_view(name) == "Podcast" ? Words{"--preset", name, "--loudness", voiceLufs}
                                                      : Words{"--preset", name});
        const Audio result = load(output);
        EXPECT_LT(levelDb(result, mix.during(3.3, 4)), levelDb(mix.noisy, mix.during(3.3, 4)) - 7) << name;
        EXPECT_NEAR(levelDb(result, mix.during(1, 3)), levelDb(mix.clean, mix.during(1, 3)), 1.5) << name;
    }
}

TEST_F(ChainOnCommandLine, RestoredPeaksAreLoweredToFitAndTheUserIsTold)
{
    const Samples clean = withRms(voice(2, 16000), 0.6);
    saveWav(input, audioOf(16000, {clippedTo(-1, 0.9999F, clean)}), SampleFormat::Pcm16);
    EXPECT_TRUE(reportFor({"--declip", "--reduction", "0", "--format", "float"})
                    .at("warnings")
                    .dump()
                    .find("lowered") == std::string::npos);
    const Samples restored = samplesOf(load(output));
    ASSERT_GT(std::ranges::max(restored), 1.2);

    const std::string warnings = reportFor({"--declip", "--reduction", "0"}).at("warnings").dump();
    EXPECT_THAT(warnings, testing::AllOf(HasSubstr("was lowered by"), testing::Not(HasSubstr("samples"))));
    const Samples written = samplesOf(load(output));
    EXPECT_GT(snrDb(withRms(restored, 0.1), withRms(written, 0.1)), 70);
    EXPECT_NEAR(largestDifference(written, Samples(written.size())), 0.989, 0.002);
}

TEST_F(ChainOnCommandLine, PeaksRestoredInARangeLowerThatRangeAlone)
{
    const Samples clipped = clippedTo(-1, 0.9999F, withRms(voice(3, 16000), 0.6));
    const Audio before = load(saveWav(input, audioOf(16000, {clipped}), SampleFormat::Pcm16));
    const std::string warnings =
        reportFor({"--declip", "--reduction", "0", "--range", "1.1:2.1"}).at("warnings").dump();
    EXPECT_THAT(warnings,
                testing::AllOf(HasSubstr("treated part was lowered"), testing::Not(HasSubstr("Samples"))));
    const Audio after = load(output);
    for (const FrameRange rest : {FrameRange{0, 17'600}, {33'600, 48'000}}) {
        EXPECT_EQ(samplesOf(after, rest), samplesOf(before, rest));
    }
    EXPECT_LT(levelDb(after, {18'000, 33'000}), levelDb(before, {18'000, 33'000}) - 1);
}

TEST_F(ChainOnCommandLine, NoReductionIsBitForBitEvenWithACurve)
{
    reportFor({"--reduction", "0", "--set", "treble=20", "--set", "mid=10"});
    EXPECT_EQ(samplesOf(load(output)), samplesOf(load(input)));
}

TEST_F(ChainOnCommandLine, AProfileGoesThroughAPipe)
{
    const Outcome saved = run({"profile", input, "-o", "-"});
    EXPECT_EQ(nlohmann::json::parse(saved.out).at("format"), "sordino-profile");
    EXPECT_THAT(saved.err, HasSubstr("noise at"));
    const std::string script = R"("$0" profile "$1" -o - | "$0" denoise "$1" --profile - -o "$2" --json)";
    EXPECT_THAT(Process({"sh", "-c", script, SORDINO_CLI, input, output}).wait().out,
                HasSubstr(R"("source": "file")"));
}

TEST_F(ChainOnCommandLine, StagesListsEveryStageAndMethodsOnlyTheMethods)
{
    const auto listed = nlohmann::json::parse(run({"stages", "--json"}).out);
    ASSERT_EQ(listed.size(), allStages().size());
    EXPECT_THAT(idsIn(listed), testing::IsSupersetOf({"dehum", "declick", "auto", "highpass"}));
    EXPECT_THAT(run({"stages"}).out, HasSubstr("hz=80"));
    EXPECT_THAT(idsIn(nlohmann::json::parse(run({"methods", "--json"}).out)),
                testing::Not(testing::Contains("dehum")));
}

} // namespace
} // namespace sordino::test
