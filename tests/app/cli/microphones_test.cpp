#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/conversation.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/scenes.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

class CommandLineWithMicrophones : public CommandLine {
protected:
    static nlohmann::json microphonesIn(const Outcome& outcome)
    {
        EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
        return nlohmann::json::parse(outcome.out)["files"][0]["microphones"];
    }

    Conversation talk{readers(2), {.seconds = 30}};
    std::string host =
        saveWav(folder / "host.wav", audioOf(kSceneRate, {talk.heard[0]}), SampleFormat::Pcm16);
    std::string guest =
        saveWav(folder / "guest.wav",
                onAnotherRecorder(audioOf(kSceneRate, {scaled(talk.heard[1], 0.5)}), 0.75, 0, kSceneRate));
};

TEST_F(CommandLineWithMicrophones, WritesAlignedStemsWithoutBleedEvenAfterThePodcastPreset)
{
    const auto microphones =
        microphonesIn(run({"denoise", host, guest, "--together", "--stems", "--preset", "Podcast",
                           "--microphone", "2:name=Ann", "-o", folder / "stems", "--json"}));
    EXPECT_NEAR(microphones[1]["offset"].get<double>(), 0.75, 0.001);
    EXPECT_EQ(microphones[1]["placed_by"], "sound");
    const Audio first = load(folder / "stems/host.wav");
    const Audio second = load(folder / "stems/Ann.wav");
    EXPECT_EQ(first.frames(), second.frames());
    const FrameRange hostAlone{Frames{2} * kSceneRate, Frames{3} * kSceneRate};
    EXPECT_GT(levelDb(first, hostAlone) - levelDb(second, hostAlone), 35);
}

TEST_F(CommandLineWithMicrophones, MixesToAPodcastAndTakesTheChannelsOfOneFileToo)
{
    const std::string pair = saveWav(folder / "pair.wav", talk.heardAudio());
    EXPECT_THAT(run({"check", pair}).out, HasSubstr("try --together"));
    ASSERT_EQ(run({"denoise", pair, "--together", "--for", "podcast", "-o", folder / "show.mp3"}).exitCode,
              0);
    EXPECT_EQ(load(folder / "show.mp3").channels(), 1);
    EXPECT_NEAR(loudnessByFfmpeg(folder / "show.mp3").lufs, -16, 0.3);
}

TEST_F(CommandLineWithMicrophones, ARecordersSoundGoesUnderACamerasPicture)
{
    const Samples far = sum(sum(talk.heard[0], talk.heard[1]), whiteNoise(0.01, 30, kSceneRate, 5));
    const Samples near = sum(talk.own[0], talk.own[1]);
    ffmpeg({"-f", "lavfi", "-i", "testsrc=s=64x48:r=5:d=20", "-ss", "4", "-t", "20", "-i",
            saveWav(folder / "far.wav", audioOf(kSceneRate, {far})), "-c:a", "flac", folder / "camera.mkv"});
    const Outcome outcome =
        run({"denoise", saveWav(folder / "recorder.wav", audioOf(kSceneRate, {near})), folder / "camera.mkv",
             "--together", "--reduction", "0", "-o", folder / "out.mkv"});
    EXPECT_THAT(outcome.err, HasSubstr("“camera.mkv” is muted"));
    EXPECT_THAT(ffprobe(folder / "out.mkv", "stream=codec_type"), HasSubstr("video"));
    const Audio sound = load(folder / "out.mkv");
    EXPECT_NEAR(sound.seconds(), 20, 0.01);
    EXPECT_GT(snrDb(samplesOf(audioOf(kSceneRate, {near}), sound.range().shifted(Frames{4} * kSceneRate)),
                    samplesOf(sound)),
              60);
}

TEST_F(CommandLineWithMicrophones, FilesThatShareNoSoundGoByTheirStampsOrByATypedOffset)
{
    const auto stamped = [&](const std::string& name, int talker, int seconds) {
        const Samples alone = sum(talk.own[talker], whiteNoise(3e-4, 30, kSceneRate, talker));
        ffmpeg({"-i", saveWav(folder / "plain.wav", audioOf(kSceneRate, {alone})), "-write_bext", "1",
                "-metadata", "time_reference=" + std::to_string(seconds * kSceneRate), folder / name});
        return folder / name;
    };
    Words call{"denoise",
               stamped("a.wav", 0, 3600),
               stamped("b.wav", 1, 3604),
               "--together",
               "--reduction",
               "0",
               "-o",
               output,
               "--force",
               "--json"};
    const Outcome outcome = run(call);
    EXPECT_THAT(outcome.err, HasSubstr("time stamp"));
    EXPECT_EQ(microphonesIn(outcome)[1]["offset"], 4);
    call.insert(call.end(), {"--microphone", "b:offset=-1.5,level_db=-3"});
    EXPECT_EQ(microphonesIn(run(call))[1]["level_db"], -3);
    EXPECT_EQ(load(output).seconds(), 31.5);
}

TEST_F(CommandLineWithMicrophones, NamesTheCauseOfAWrongCall)
{
    const auto errorOf = [&](Words words) {
        words.insert(words.end(), {"--together", "-o", output});
        words.insert(words.begin(), "denoise");
        return run(words).err;
    };
    EXPECT_THAT(errorOf({host}), HasSubstr("at least two microphones"));
    EXPECT_THAT(errorOf(Words(9, host)), HasSubstr("at most 8 microphones"));
    EXPECT_THAT(errorOf({host, guest, "--microphone", "cat:muted=true"}),
                HasSubstr("Choose from: host, guest"));
    EXPECT_THAT(errorOf({host, guest, "--microphone", "host:offset=1"}), HasSubstr("first file"));
    EXPECT_THAT(errorOf({host, guest, "--microphone", "host"}), HasSubstr("NAME:KEY=VALUE"));
    EXPECT_FALSE(std::filesystem::exists(output));
}

} // namespace
} // namespace sordino::test
