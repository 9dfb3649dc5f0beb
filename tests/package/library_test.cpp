#include "core/document/preset.h"
#include "sordino/sordino.h"
#include "tests/support/denoising.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

auto failsWith(const std::string& cause)
{
    return testing::ThrowsMessage<Failure>(testing::HasSubstr(cause));
}

TEST(Library, DenoisesInterleavedSamplesAsTheRendererDoes)
{
    const Samples voiced = joined({silence(1, 8000), voice(7, 8000)});
    const Mix mix(8000, {voiced, scaled(voiced, 0.5)},
                  {whiteNoise(0.02, 8, 8000, 1), whiteNoise(0.02, 8, 8000, 2)});
    const auto interleavedOf = [](const Audio& audio) {
        const std::array channels{samplesOf(audio, 0), samplesOf(audio, 1)};
        Samples samples(2 * audio.frames());
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = channels.at(index % 2)[index / 2];
        }
        return samples;
    };
    double progress = 0;
    const Samples result = denoiseSamples(interleavedOf(mix.noisy), 2, 8000,
                                          {.method = "wiener",
                                           .settings = {{"reduction", "9"}},
                                           .noise = {{0, 1}},
                                           .onProgress = [&](double share) { progress = share; }});
    EXPECT_EQ(result, interleavedOf(denoise(mix, Settings(methodById("wiener")).set("reduction", "9"))));
    EXPECT_DOUBLE_EQ(progress, 1);
}

TEST(Library, EveryListedMethodRunsAndNothingStaysNothing)
{
    const Samples noise = whiteNoise(0.1, 1, 8000);
    EXPECT_EQ(methodIds().front(), Options().method);
    for (const std::string& id : methodIds()) {
        EXPECT_LT(levelDb(denoiseSamples(noise, 1, 8000, {.method = id, .noise = {{0, 1}}})),
                  levelDb(noise) - 3)
            << id;
    }
    EXPECT_THAT(denoiseSamples({}, 2, 8000), testing::IsEmpty());
}

TEST(Library, TakesExportSettingsAndTellsWhatFailsTheirDestination)
{
    const ScratchFolder folder;
    const std::string input = saveWav(folder / "in.wav", voiceInNoise(4).noisy);
    Options options{.method = "wiener",
                    .output = {.destination = "broadcast", .channels = 2, .tags = {{"title", "Take"}}}};
    EXPECT_THAT(denoiseFile(input, folder / "a.wav", options), testing::IsEmpty());
    EXPECT_EQ(load(folder / "a.wav").sampleRate(), 48000);
    EXPECT_EQ(load(folder / "a.wav").channels(), 2);
    EXPECT_THAT(bytesOf(folder / "a.wav"), testing::HasSubstr("Take"));
    options.output.sampleRate = 44100;
    EXPECT_THAT(denoiseFile(input, folder / "a.wav", options),
                testing::ElementsAre("Sample rate 44100 Hz: fails, must be 48000."));
}

TEST(Library, NamesTheCauseOfEveryRefusal)
{
    const Samples second(8000);
    const auto calling = [&](const Options& options) {
        return [&, options] { denoiseSamples(second, 1, 8000, options); };
    };
    EXPECT_THAT(calling({.method = "magic"}), failsWith("no method “magic”"));
    EXPECT_THAT(calling({.method = "lms"}), failsWith("needs a reference"));
    EXPECT_THAT(calling({.settings = {{"reduction", "lots"}}}), failsWith("must be a number"));
    EXPECT_THAT(calling({.noise = {{0, 2}}}), failsWith("endSeconds must be from 0 to 1"));
    EXPECT_THAT(calling({.noise = {{NAN, 1}}}), failsWith("startSeconds"));
    EXPECT_THAT(calling({.stages = {{"echo"}}}), failsWith("no stage “echo”"));
    EXPECT_THAT(calling({.preset = "lms-fast"}), failsWith("needs a reference"));
    EXPECT_THAT(calling({.method = "wiener", .preset = "Podcast"}), failsWith("only one of"));
    EXPECT_THAT(calling({.threads = -1}), failsWith("threads"));
    EXPECT_THAT([&] { denoiseSamples(second, 0, 8000); }, failsWith("channels must be from 1"));
    EXPECT_THAT([&] { denoiseSamples(second, 3, 8000); }, failsWith("multiple"));
    EXPECT_THAT([&] { denoiseSamples(second, 1, 5); }, failsWith("sampleRate"));
    EXPECT_THAT([] { denoiseSamples(Samples{0, NAN}, 1, 8000); }, failsWith("not valid numbers"));
    EXPECT_THAT([] { denoiseFile("/nowhere/in.wav", "/nowhere/out.wav"); }, failsWith("does not exist"));
}

TEST(Library, RunsAChainOrAPreset)
{
    const Mix mix = voiceInNoise(2, 8000);
    Treatment treatment = chainOf({"highpass", "wiener"});
    treatment.steps[0].settings.set("hz", "150");
    treatment.steps[1].settings.set("reduction", "9");
    const Samples expected = samplesOf(render(runChain(chainInputFor(mix), treatment)));
    const auto resultWith = [&](const Options& options) {
        return denoiseSamples(samplesOf(mix.noisy), 1, 8000, options);
    };
    EXPECT_EQ(resultWith({.settings = {{"reduction", "9"}},
                          .noise = {{0, 1}},
                          .stages = {{"highpass", {{"hz", "150"}}}, {"wiener"}}}),
              expected);

    const ScratchFolder folder;
    savePreset(folder / "mine.json", {"Mine", treatment.steps}, IfExists::Refuse);
    EXPECT_EQ(resultWith({.noise = {{0, 1}}, .preset = folder / "mine.json"}), expected);
    EXPECT_LT(levelDb(resultWith({.preset = "Cassette"})), levelDb(samplesOf(mix.noisy)) - 0.3);
    EXPECT_THAT(stageIds(),
                testing::AllOf(testing::Contains("dehum"), testing::Not(testing::Contains("lms"))));
}

TEST(Library, AStopLeavesTheOldOutput)
{
    const ScratchFolder folder;
    saveWav(folder / "in.wav", voiceInNoise().noisy);
    writeBytes(folder / "out.wav", "old");
    std::stop_source stop;
    const Options options{.stop = stop.get_token(), .onProgress = [&](double share) {
                              if (share > 0.5) {
                                  stop.request_stop();
                              }
                          }};
    EXPECT_THROW(denoiseFile(folder / "in.wav", folder / "out.wav", options), Stopped);
    EXPECT_EQ(bytesOf(folder / "out.wav"), "old");
}

} // namespace
} // namespace sordino::test
