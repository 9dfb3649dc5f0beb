#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/scenes.h"

#include <nlohmann/json.hpp>
#include <set>

namespace sordino::test {
namespace {

class Delivering : public CommandLine {
protected:
    Delivering() { saveChapter(0.2, 0.0008); }

    /// In stereo, and far too quiet for any destination.
    void saveChapter(double endSeconds, double noiseRms) const
    {
        const Samples talk = joined({silence(endSeconds, kSceneRate), sentence(0), silence(1, kSceneRate),
                                     sentence(1), silence(endSeconds, kSceneRate)});
        const Samples take =
            sum(scaled(talk, 0.4), pinkNoise(noiseRms, secondsIn(std::ssize(talk), kSceneRate), kSceneRate));
        saveWav(input, audioOf(kSceneRate, {take, take}), SampleFormat::Pcm24);
    }

    nlohmann::json jsonOf(Words arguments) const
    {
        arguments.insert(arguments.begin(), {"env", "XDG_CONFIG_HOME=" + folder / "config", SORDINO_CLI});
        arguments.emplace_back("--json");
        const Outcome outcome = Process(arguments).wait();
        EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
        return nlohmann::json::parse(outcome.out);
    }

    nlohmann::json deliverAs(const std::string& name, Words options) const
    {
        options.insert(options.begin(), {"denoise", input, "-o", folder / name, "--force"});
        return jsonOf(options).at("files").at(0);
    }

    std::string formatOf(const std::string& name) const
    {
        return ffprobe(folder / name, "stream=codec_name,sample_rate,channels", "a");
    }

    bool hasConstantRate(const std::string& name) const
    {
        std::istringstream lines(ffprobe(folder / name, "packet=size"));
        return std::set<int>(std::istream_iterator<int>(lines), {}).size() <= 2;
    }

    Audio decodedByFfmpeg(const std::string& name) const
    {
        ffmpeg({"-i", folder / name, "-c:a", "pcm_f32le", folder / "decoded.wav"});
        return load(folder / "decoded.wav");
    }
};

TEST_F(Delivering, TheLoudnessHoldsAfterConversionAtAConstantOrAVariableRate)
{
    const Words options{"--rate", "44100",      "--channels", "1",        "--bitrate",
                        "96",     "--loudness", "-19",        "--method", "wiener"};
    const auto report = deliverAs("a.mp3", options);
    EXPECT_EQ(formatOf("a.mp3"), "mp3\n44100\n1\n");
    EXPECT_TRUE(hasConstantRate("a.mp3"));
    EXPECT_NEAR(loudnessByFfmpeg(folder / "a.mp3").lufs, -19, 0.2);
    EXPECT_EQ(report.at("stages").back().at("enabled"), true);
    EXPECT_LT(report.at("stages").back().at("findings").at("input_lufs"), -30);

    deliverAs("b.mp3", {"--rate", "44100", "--bitrate", "96", "--variable", "--method", "wiener"});
    EXPECT_FALSE(hasConstantRate("b.mp3"));
}

TEST_F(Delivering, EveryDestinationPassesAndFfmpegAgreesWithItsFigures)
{
    for (const auto& [destination, name, format] :
         std::vector<std::array<std::string, 3>>{{"podcast", "a.mp3", "mp3\n44100\n2\n"},
                                                 {"video", "a.m4a", "aac\n48000\n2\n"},
                                                 {"acx", "b.mp3", "mp3\n44100\n2\n"},
                                                 {"broadcast", "a.wav", "pcm_s24le\n48000\n2\n"},
                                                 {"cd", "b.wav", "pcm_s16le\n44100\n2\n"}}) {
        SCOPED_TRACE(destination);
        EXPECT_EQ(
            jsonOf({"check", input, "--for", destination}).at("files").at(0).at("delivery").at("passes"),
            false);
        const auto delivery = deliverAs(name, {"--for", destination}).at("delivery");
        EXPECT_EQ(delivery.at("passes"), true) << delivery;
        EXPECT_EQ(jsonOf({"check", folder / name, "--for", destination}).at("files").at(0).at("delivery"),
                  delivery);
        EXPECT_EQ(formatOf(name), format);

        const MeasuredLoudness measured = loudnessByFfmpeg(folder / name);
        const Samples samples = samplesOf(decodedByFfmpeg(name));
        for (const auto& [key, value] :
             {std::pair{"lufs", measured.lufs},
              {"true_peak_db", measured.truePeakDb},
              {"rms_db", levelDb(samples)},
              {"peak_db", 20 * std::log10(largestDifference(samples, Samples(samples.size())))}}) {
            if (delivery.at("figures").contains(key)) {
                EXPECT_NEAR(delivery.at("figures").at(key).at("value"), value, 0.15) << key;
            }
        }
    }
}

TEST_F(Delivering, AnAudiobookGetsRoomToneWhateverItsEndsWere)
{
    for (const auto& [endSeconds, noiseRms] : {std::pair{0.0, 0.0008}, {9.0, 0.0008}, {3.0, 0.0}}) {
        SCOPED_TRACE(endSeconds);
        saveChapter(endSeconds, noiseRms);
        const auto delivery = deliverAs("a.mp3", {"--for", "acx", "--channels", "1"}).at("delivery");
        EXPECT_EQ(delivery.at("passes"), true) << delivery;
        const Audio written = decodedByFfmpeg("a.mp3");
        for (const FrameRange end :
             {FrameRange{2000, 44'100}, {written.frames() - 44'100, written.frames() - 2000}}) {
            EXPECT_THAT(levelDb(written, end), testing::AllOf(testing::Lt(-60), testing::Gt(-110)));
        }
    }
}

TEST_F(Delivering, ANoisyChapterGetsMoreReductionUnlessThatWasSet)
{
    saveChapter(1, 0.003);
    const auto raised = deliverAs("a.mp3", {"--for", "acx"});
    EXPECT_EQ(raised.at("delivery").at("passes"), true);
    EXPECT_GT(raised.at("settings").at("reduction"), 20);
    EXPECT_THAT(raised.at("warnings").dump(), HasSubstr("Reduction was raised"));

    const Outcome kept = run({"denoise", input, "-o", folder / "b.mp3", "--for", "acx", "--reduction", "6"});
    EXPECT_THAT(kept.out, testing::AllOf(HasSubstr("fails for Audiobook (ACX)"),
                                         HasSubstr("fails, must be at most -60")));
}

TEST_F(Delivering, TheCeilingHoldsAfterEveryLossyCodec)
{
    saveWav(input, audioOf(44'100, {sum(pluckedMelody(0.2, 5, 44'100), whiteNoise(0.08, 5, 44'100))}));
    for (const std::string name : {"a.mp3", "a.m4a", "a.opus", "a.ogg"}) {
        deliverAs(name, {"--stage", "loudness:lufs=-13", "--bitrate", "64"});
        EXPECT_LE(loudnessByFfmpeg(folder / name).truePeakDb, -0.95) << name;
        EXPECT_NEAR(loudnessByFfmpeg(folder / name).lufs, -13, 0.3) << name;

        // The coding noise of so low a rate leaves no room for this. The loudness gives way, and that is
        // said.
        const auto report = deliverAs(name, {"--stage", "loudness:lufs=-10", "--bitrate", "64"});
        const MeasuredLoudness measured = loudnessByFfmpeg(folder / name);
        EXPECT_LE(measured.truePeakDb, -0.95) << name;
        EXPECT_EQ(report.at("warnings").empty(), measured.lufs > -10.3) << name;
    }
}

TEST_F(Delivering, ASplitWritesEverySampleIntoNamedAndTaggedFiles)
{
    ffmpeg({"-f", "lavfi", "-i", "color=size=16x16", "-frames", "1", folder / "front.png"});
    const auto report =
        deliverAs("tracks/", {"--reduction", "0", "--type", "flac", "--split", "markers", "--marker",
                              "6=AC/DC: ../Über", "--marker", "0.5=One", "--marker", "9", "--tag",
                              "Album=Side A", "--cover", folder / "front.png"});
    Samples whole;
    for (std::size_t index = 0;
         const std::string name : {"01 One.flac", "02 AC_DC_ .._Über.flac", "03 in.flac"}) {
        EXPECT_EQ(report.at("outputs").at(index).at("output"),
                  (std::filesystem::path(folder / "tracks") / name).string());
        const auto tags = jsonOf({"info", folder / "tracks/" + name}).at("tags");
        EXPECT_EQ(tags.at("track"), std::to_string(++index));
        EXPECT_EQ(tags.at("album"), "Side A");
        EXPECT_EQ(tags.value("title", ""), index == 1 ? "One" : index == 2 ? "AC/DC: ../Über" : "");
        EXPECT_THAT(bytesOf(folder / "tracks/" + name), HasSubstr(bytesOf(folder / "front.png")));
        whole = joined({whole, samplesOf(load(folder / "tracks/" + name))});
    }
    EXPECT_TRUE(whole == samplesOf(load(input)));

    deliverAs("disc/", {"--reduction", "0", "--for", "cd", "--split", "markers", "--marker", "5.55"});
    EXPECT_EQ(load(folder / "disc/01 in.wav").frames() % 588, 0);
}

TEST_F(Delivering, MarkersFollowATrimShorterPausesAndAnotherRate)
{
    const Samples first = joined({silence(2, kSceneRate), sentence(0), silence(6, kSceneRate)});
    saveWav(input, inFaintHiss(joined({first, sentence(1), sentence(2)})).noisy);
    const double secondStart = secondsIn(std::ssize(first), kSceneRate);
    deliverAs("a.wav", {"--noise", "0:1", "--trim",
                        std::string("1.5:") + std::to_string(load(input).seconds()), "--shorten-pauses", "1",
                        "--rate", "32000", "--marker", std::to_string(secondStart) + "=Second"});
    const auto info = jsonOf({"info", folder / "a.wav"});
    const double lost = load(input).seconds() - info.at("seconds").get<double>();
    EXPECT_NEAR(lost, 1.5 + 5.2, 0.6);
    EXPECT_NEAR(info.at("markers").at(0).at("start"), secondStart - lost, 0.001);
}

TEST_F(Delivering, APresetHoldsTheSettingsAndAFlagOverridesThem)
{
    jsonOf({"presets", "--save", "Book", "--method", "wiener", "--for", "acx", "--channels", "1", "--tag",
            "artist=Ada"});
    EXPECT_EQ(deliverAs("out/", {"--preset", "Book"}).at("delivery").at("for"), "acx");
    EXPECT_EQ(formatOf("out/in.mp3"), "mp3\n44100\n1\n");
    EXPECT_EQ(ffprobe(folder / "out/in.mp3", "format_tags=artist"), "Ada\n");
    EXPECT_EQ(deliverAs("a.mp3", {"--preset", "Book", "--bitrate", "128"})
                  .at("delivery")
                  .at("figures")
                  .at("bitrate")
                  .at("passes"),
              false);

    deliverAs("a.wav", {"--preset", "Podcast", "--for", "broadcast"});
    EXPECT_NEAR(loudnessByFfmpeg(folder / "a.wav").lufs, -23, 0.2);
    deliverAs("a.wav", {"--method", "wiener", "--loudness", "-18", "--for", "broadcast"});
    EXPECT_NEAR(loudnessByFfmpeg(folder / "a.wav").lufs, -18, 0.2);
}

TEST_F(Delivering, EditedTagsTakeThePlaceOfAWavsOwn)
{
    ffmpeg({"-i", input, "-metadata", "title=Old", "-metadata", "artist=Ada", "-metadata", "genre=Talk",
            folder / "tagged.wav"});
    EXPECT_EQ(run({"denoise", folder / "tagged.wav", "--in-place", "--method", "wiener", "--tag", "title=New",
                   "--tag", "genre="})
                  .err,
              "");
    EXPECT_EQ(jsonOf({"info", folder / "tagged.wav"}).at("tags"),
              (nlohmann::json{{"title", "New"}, {"artist", "Ada"}}));
    EXPECT_LT(levelDb(load(folder / "tagged.wav"), {0, 3000}), levelDb(load(input), {0, 3000}) - 3);
}

TEST_F(Delivering, WhatCannotBeDoneIsRefusedWithItsCause)
{
    ffmpeg({"-i", input, "-i", input, "-map", "0", "-map", "1", folder / "two.m4a"});
    const std::string mp3 = folder / "a.mp3";
    for (const auto& [call, cause] : std::vector<std::pair<Words, std::string>>{
             {{input, "-o", mp3, "--bitrate", "100"}, "It takes: 8, 16"},
             {{input, "-o", folder / "a.m4a", "--bitrate", "900"}, "cannot have 900 kbit/s"},
             {{input, "-o", mp3, "--for", "radio"}, "--for cannot be “radio”"},
             {{input, "-o", mp3, "--channels", "3"}, "--channels must be from 1 to 2"},
             {{input, "-o", mp3, "--tag", "title"}, "KEY=VALUE"},
             {{input, "-o", mp3, "--split", "gaps"}, "needs a folder"},
             {{input, "-o", mp3, "--marker", "99"}, "--marker must be from 0 to"},
             {{input, "-o", mp3, "--cover", input}, "not a JPEG or PNG"},
             {{folder / "two.m4a", "--in-place"}, "further tracks"}}) {
        Words words = call;
        words.insert(words.begin(), "denoise");
        const Outcome outcome = run(words);
        EXPECT_NE(outcome.exitCode, 0) << cause;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
    EXPECT_THAT(folder.names(), ElementsAre("in.wav", "two.m4a"));
}

} // namespace
} // namespace sordino::test
