#include "core/io/audio_reader.h"
#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/scenes.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

TEST_F(CommandLine, DenoisesWithNoOptionsAndKeepsTheFormat)
{
    const Outcome outcome = denoise({});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    EXPECT_EQ(outcome.err, "");
    EXPECT_THAT(outcome.out, HasSubstr(output));
    EXPECT_EQ(AudioReader(output).info().format, SampleFormat::Pcm16);
    EXPECT_EQ(load(output).frames(), mix.noisy.frames());
    EXPECT_GT(snrImprovementDb(mix, load(output), mix.during(1, 3)), 6);
}

TEST_F(CommandLine, ReportsWhatItDidAsJson)
{
    const Outcome outcome =
        denoise({"--method", "subtraction", "--set", "alpha=2,5", "--reduction", "12", "--noise", "0:500ms",
                 "--noise", "3,2:4", "--format", "pcm24", "--json"});
    const auto file = nlohmann::json::parse(outcome.out).at("files").at(0);
    EXPECT_EQ(file.at("method"), "subtraction");
    EXPECT_EQ(file.at("settings").at("alpha"), 2.5);
    EXPECT_EQ(file.at("noise").at("source"), "regions");
    EXPECT_EQ(file.at("noise").at("regions").at(1).at("start"), 3.2);
    EXPECT_NEAR(file.at("noise").at("level_db").get<double>(), -30, 0.3);
    EXPECT_EQ(AudioReader(output).info().format, SampleFormat::Pcm24);
    EXPECT_NEAR(levelDb(load(output), mix.during(3.3, 4)), -30 - 12, 0.5);
}

TEST_F(CommandLine, ReportsWhichModeEachPassageGot)
{
    saveWav(folder / "slate.wav", inFaintHiss(joined({sentence(1), birdsong(8)})).noisy);
    input = folder / "slate.wav";
    const auto passagesWith = [this](Words options) {
        options.insert(options.end(), {"--json", "--force"});
        return nlohmann::json::parse(denoise(options).out).at("files").at(0).at("passages");
    };
    const auto passages = passagesWith({"--range", "1:9"});
    ASSERT_EQ(passages.size(), 2);
    EXPECT_EQ(passages[0].at("content"), "speech");
    EXPECT_EQ(passages[0].at("start"), 1);
    EXPECT_EQ(passages[0].at("end"), passages[1].at("start"));
    EXPECT_EQ(passages[1].at("content"), "music");
    EXPECT_EQ(passages[1].at("end"), 9);
    EXPECT_EQ(passagesWith({"--method", "wiener"}).size(), 0);
    EXPECT_THAT(denoise({"--force"}).out,
                HasSubstr("voice only in " +
                          std::to_string(static_cast<int>(100 * passages[0].at("end").get<double>() /
                                                          load(input).seconds())) +
                          "%"));
}

TEST_F(CommandLine, DereverbTurnsLessRoomUpAndNeedsAuto)
{
    const auto file = nlohmann::json::parse(denoise({"--dereverb", "--json"}).out).at("files").at(0);
    EXPECT_EQ(file.at("settings").at("dereverb"), 100);
    const Outcome refused = denoise({"--dereverb", "--method", "wiener"});
    EXPECT_EQ(refused.exitCode, 2);
    EXPECT_THAT(refused.err, HasSubstr("--dereverb works only with the method auto"));
}

TEST_F(CommandLine, LearnsTheNoiseFromAnotherFile)
{
    const std::string noise =
        saveWav(folder / "noise.wav", audioOf(16000, {whiteNoise(0.0316, 2, 16000, 9)}));
    const Outcome outcome = denoise({"--noise-file", noise, "--quiet"});
    EXPECT_EQ(outcome.out + outcome.err, "");
    EXPECT_GT(snrImprovementDb(mix, load(output), mix.during(1, 3)), 6);
}

TEST_F(CommandLine, RemovedPlusResultIsTheInput)
{
    denoise({"--format", "float"});
    const Samples result = samplesOf(load(output));
    denoise({"--format", "float", "--removed", "--force"});
    EXPECT_GT(levelDb(samplesOf(load(output))), -35);
    EXPECT_LT(largestDifference(sum(result, samplesOf(load(output))), samplesOf(load(input))), 1e-6);
}

TEST_F(CommandLine, ARangeLeavesTheRestUndithered)
{
    denoise({"--range", "3:4"});
    EXPECT_EQ(largestDifference(samplesOf(load(output), mix.during(0, 3)),
                                samplesOf(load(input), mix.during(0, 3))),
              0);
    EXPECT_LT(levelDb(load(output), mix.during(3.3, 4)), -45);
}

TEST_F(CommandLine, NoReductionCopiesEvenA32BitFile)
{
    saveWav(input, audioOf(16000, {scaled(samplesOf(mix.noisy), 0.999)}), SampleFormat::Pcm32);
    std::string bytes = bytesOf(input);
    bytes.replace(bytes.size() - 4, 4, "\x01\x02\x03\x74"); // more digits than a float has
    writeBytes(input, bytes);
    denoise({"--reduction", "0"});
    EXPECT_TRUE(bytesOf(output) == bytes);
}

TEST_F(CommandLine, WritesTheSameFileForAnyThreads)
{
    saveWav(input, voiceInNoise(130, 4000).noisy, SampleFormat::Pcm16);
    ASSERT_EQ(denoise({"--threads", "1"}).exitCode, 0);
    const std::string single = bytesOf(output);
    for (const char* threads : {"2", "7"}) {
        ASSERT_EQ(denoise({"--threads", threads, "--force"}).exitCode, 0);
        EXPECT_TRUE(bytesOf(output) == single) << threads;
    }
}

TEST_F(CommandLine, SeveralInputsGoToAFolderAndOneBadFileStopsNothing)
{
    const ScratchFolder other;
    const ScratchFolder results;
    const std::string namesake = saveWav(other / "in.wav", mix.noisy.slice(mix.during(0, 2)));
    const Outcome outcome =
        run({"denoise", input, other / "missing.wav", namesake, "-o", results.path().string()});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("missing.wav"));
    EXPECT_THAT(results.names(), ElementsAre("in-2.wav", "in.wav"));
    EXPECT_EQ(load(results / "in-2.wav").seconds(), 2);
}

} // namespace
} // namespace sordino::test
