#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/ffmpeg.h"

#include <csignal>
#include <thread>

namespace sordino::test {
namespace {

class CommandLineFailure : public CommandLine {
protected:
    void expectRefusal(const Outcome& outcome, int exitCode, const std::string& cause) const
    {
        EXPECT_EQ(outcome.exitCode, exitCode) << cause;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(folder.names(), ElementsAre("in.wav"));
    }

    std::string original = bytesOf(input);
};

TEST_F(CommandLineFailure, AWrongCallExitsWith2AndNamesTheMistake)
{
    expectRefusal(run({}), 2, "A command is needed");
    expectRefusal(run({"denoise", input}), 2, "--output is required");
    expectRefusal(run({"denoise", input, "-o", folder / "out.xyz"}), 2, "ends in .wav");
    expectRefusal(run({"denoise", input, input, "-o", output}), 2, "need a folder");
    expectRefusal(denoise({"--loud"}), 2, "--loud");
    expectRefusal(denoise({"--method", "magic"}), 2, "no method “magic”");
    expectRefusal(denoise({"--reduction", "-3"}), 2, "reduction must be from 0 to 100");
    expectRefusal(denoise({"--set", "colour=red"}), 2, "no parameter “colour”");
    expectRefusal(denoise({"--set", "link"}), 2, "KEY=VALUE");
    expectRefusal(denoise({"--noise", "1-2"}), 2, "START:END");
    expectRefusal(denoise({"--noise", "2:1"}), 2, "must end after it starts");
    expectRefusal(denoise({"--noise", "0:1", "--noise-file", input}), 2, "excludes");
    expectRefusal(denoise({"--format", "pcm12"}), 2, "--format");
    expectRefusal(denoise({"--threads", "0"}), 2, "--threads");
}

TEST_F(CommandLineFailure, ABadInputExitsWith1AndNamesTheCause)
{
    expectRefusal(run({"denoise", folder / "gone.wav", "-o", output}), 1, "gone.wav” does not exist");
    expectRefusal(denoise({"--noise", "3:9"}), 1, "not inside the recording, which is 4 s long");
    expectRefusal(denoise({"--range", "50:60"}), 1, "not inside the recording");
    writeBytes(input, "");
    expectRefusal(denoise({}), 1, "is empty");
    writeBytes(input, std::string(5000, 'x'));
    expectRefusal(denoise({}), 1, "is not audio");
    writeBytes(input, original.substr(0, 30));
    expectRefusal(denoise({}), 1, "damaged or cut off");
}

TEST_F(CommandLineFailure, ACutOffInputIsUsedWithAWarning)
{
    writeBytes(input, original.substr(0, 44 + 2 * 48'000));
    const Outcome outcome = denoise({"--quiet"});
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_THAT(outcome.err, HasSubstr("cut off: only 3 s of its 4 s"));
    EXPECT_EQ(load(output).seconds(), 3);
}

TEST_F(CommandLineFailure, TheSourceIsNotReplacedUnasked)
{
    expectRefusal(run({"denoise", input, "-o", input}), 1, "--force");
    expectRefusal(run({"denoise", input, "-o", folder.path().string()}), 1, "--force");
    EXPECT_TRUE(bytesOf(input) == original);
}

TEST_F(CommandLineFailure, NotEvenForceLetsAResultReplaceAnotherInput)
{
    const ScratchFolder other;
    const std::string namesake = saveWav(other / "in.wav", mix.noisy.slice(mix.during(0, 2)));
    ASSERT_EQ(run({"denoise", namesake, input, "-o", folder.path().string(), "--force"}).exitCode, 0);
    EXPECT_EQ(load(input).seconds(), 4);
    EXPECT_EQ(load(folder / "in-2.wav").seconds(), 2);
}

TEST_F(CommandLineFailure, AnUnwritableTargetLeavesNothing)
{
    expectRefusal(run({"denoise", input, "-o", folder / "nowhere/out.wav"}), 1,
                  "cannot be written: No such file");
    for (const std::string extension : {"wav", "flac", "aiff", "ogg", "opus", "mp3", "m4a", "mkv"}) {
        const std::string old = folder / "old." + extension;
        writeBytes(old, "old");
        const Outcome full = Process({"sh", "-c", R"(ulimit -f 10 && exec "$@")", "sh", SORDINO_CLI,
                                      "denoise", input, "-o", old, "--force"})
                                 .wait();
        EXPECT_EQ(bytesOf(old), "old");
        std::filesystem::remove(old);
        expectRefusal(full, 1, "cannot be written: File too large");
    }
}

TEST_F(CommandLineFailure, ManyThreadsFitUnderALimitOnMemory)
{
    Audio longer = mix.noisy;
    for (int doubling = 0; doubling < 5; ++doubling) {
        longer.append(longer);
    }
    saveWav(input, longer, SampleFormat::Pcm16);
    const Outcome outcome = Process({"sh", "-c", R"(ulimit -v 2000000 && exec "$@")", "sh", SORDINO_CLI,
                                     "denoise", input, "-o", output, "--threads", "256"})
                                .wait();
    EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
    EXPECT_EQ(load(output).frames(), longer.frames());
}

TEST_F(CommandLineFailure, NoNameOrTagSteersTheTerminal)
{
    const std::string hostile = "a\x1b[31m\a\r\xC2\x9B";
    const std::string named = folder / hostile + ".flac";
    ffmpeg({"-i", input, "-metadata", hostile + '=' + hostile, named});
    const std::string preset = folder / "preset.json";
    writeBytes(preset,
               R"({"format": "sordino-preset", "version": 2, "stages": [{"id": "a\u001b[31m\u009b"}]})");
    for (const Words& call : {Words{"info", named},
                              {"info", named, "--json"},
                              {"check", named},
                              {"denoise", named, "-o", named + ".m4a"},
                              {"denoise", named + "\x9B gone", "-o", output},
                              {"denoise", input, "-o", output, "--preset", preset},
                              {"profile", named, "-o", named + ".json"},
                              {"heal", named, "--range", "1:1.01", "-o", named + ".wav"},
                              {"mix", "-o", named + ".aiff"},
                              {"denoise", "--" + hostile}}) {
        const Outcome outcome = run(call);
        const std::string printed = outcome.out + outcome.err;
        EXPECT_NE(printed, "");
        EXPECT_EQ(printed.find_first_of("\x1b\a\r\x9B"), std::string::npos) << call.front();
    }
}

TEST_F(CommandLineFailure, CtrlCOrAKillLeavesTheOldFileAndNothingElse)
{
    Audio longer = mix.noisy;
    for (int doubling = 0; doubling < 8; ++doubling) {
        longer.append(longer);
    }
    saveWav(input, longer, SampleFormat::Pcm16);
    // Windows has no name for it.
    constexpr int kSigkill = 9;
    for (const int signal : {SIGINT, kSigkill}) {
        writeBytes(output, "old");
        Process process({SORDINO_CLI, "denoise", input, "-o", output, "--force", "--method",
                         "multiresolution", "--set", "overlap=95"});
        while (!process.writesIn(folder.path(), input)) {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
        }
        process.signal(signal);
        const Outcome outcome = process.wait();
        EXPECT_EQ(bytesOf(output), "old");
        std::filesystem::remove(output);
        expectRefusal(outcome, 128 + signal, signal == SIGINT ? "Interrupted" : "");
        EXPECT_TRUE(outcome.diedOfSignal) << "or a shell would go on with its loop";
    }
}

} // namespace
} // namespace sordino::test
