#include "core/dsp/learned/weights_reader.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/stage_list.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

StepRequest oneClickOn(const Mix& mix, const char* content = "auto")
{
    return requestFor(mix, Settings(methodById("auto")).set(kAutoMode.id, content), {});
}

double keptDb(const Mix& mix, const Audio& result, FrameRange range)
{
    return keptLevelDb(samplesOf(mix.clean, range), samplesOf(result, range));
}

TEST(Auto, RemovesADoorBetweenSentencesUnlessAllSoundsAreWanted)
{
    const auto [door, mix] = Interrupted(doorSlam());
    const Audio result = rendered(oneClickOn(mix));
    EXPECT_LT(levelDb(result, door), levelDb(mix.noisy, door) - 12);
    EXPECT_GT(keptDb(mix, result, {0, door.start}), -0.5);
    EXPECT_GT(keptDb(mix, rendered(oneClickOn(mix, "music")), door), -0.2);
}

TEST(Auto, KeepsAClickInACleanWordButLowersItInAPause)
{
    const Samples click = whiteNoise(0.2, 0.006, kSceneRate);
    Samples talk = joined({sentence(0), silence(2, kSceneRate), sentence(1)});
    const Frames inWord = std::ranges::max_element(talk) - talk.begin();
    const Frames inPause = std::ssize(sentence(0)) + kSceneRate;
    Samples clicks(talk.size());
    for (const Frames start : {inWord, inPause}) {
        std::ranges::copy(click, clicks.begin() + start);
    }
    const Audio result = rendered(oneClickOn(Mix(kSceneRate, {talk}, {clicks}), "speech"));
    const Audio left = audioOf(kSceneRate, {sum(samplesOf(result), scaled(talk, -1))});
    const FrameRange atStart{0, std::ssize(click)};
    EXPECT_GT(keptLevelDb(click, samplesOf(left, atStart.shifted(inWord))), -2);
    EXPECT_LT(keptLevelDb(click, samplesOf(left, atStart.shifted(inPause))), -6);
}

TEST(Auto, KeepsAJingleBetweenSentences)
{
    const auto [jingle, mix] = Interrupted(pluckedMelody(0.05, 4, kSceneRate));
    EXPECT_GT(snrImprovementDb(mix, rendered(oneClickOn(mix)), jingle), 0);
    EXPECT_LT(keptDb(mix, rendered(oneClickOn(mix, "speech")), jingle), -3);
}

TEST(Auto, KeepsBirdsAfterASpokenSlate)
{
    const Mix mix = inFaintHiss(joined({sentence(1), silence(1, kSceneRate), birdsong(8)}));
    const StepRequest request = oneClickOn(mix);
    const std::vector<Passage> passages = passagesOf(request.run(), mix.noisy.range());
    ASSERT_EQ(passages.size(), 2);
    EXPECT_EQ(passages[0].mode, AutoMode::VoiceOnly);
    EXPECT_NEAR(secondsIn(passages[0].range.end, kSceneRate), 3.3, 0.6);
    EXPECT_GT(snrImprovementDb(mix, rendered(request), mix.during(4, 11.9)), 5);
}

TEST(Auto, KeepsAMusicBedUnderTalk)
{
    const Samples words = joined({sentence(0), sentence(1)});
    const Samples bed = pluckedMelody(0.016, secondsIn(std::ssize(words), kSceneRate), kSceneRate);
    const Samples result = samplesOf(rendered(oneClickOn(inFaintHiss(sum(words, bed)))));
    EXPECT_GT(keptLevelDb(bed, sum(result, scaled(words, -1))), -1);
}

TEST(Auto, KeepsNoiseLikeSoundAndItsTailOverMarkedHiss)
{
    Samples tail = pinkNoise(0.1, 3, kSceneRate, 3);
    for (Frames frame = 0; frame < std::ssize(tail); ++frame) {
        tail[frame] *= static_cast<float>(std::pow(10, -secondsIn(frame, kSceneRate)));
    }
    for (const Samples& sound : {pinkNoise(0.02, 3, kSceneRate, 3), tail}) {
        const Mix mix = inFaintHiss(joined({silence(1, kSceneRate), sound}));
        const Audio result = denoise(mix, Settings(methodById("auto")));
        EXPECT_GT(keptDb(mix, result, mix.during(1.6, 1.9)), -0.5);
    }
}

TEST(Auto, APartThatTheUserSetGetsThatJobAndTheRestIsAsBefore)
{
    const auto [door, mix] = Interrupted(doorSlam());
    StepRequest request = oneClickOn(mix);
    const Audio automatic = rendered(request);
    request.chosenModes.set(door, AutoMode::AllSounds);
    const Audio result = rendered(request);
    const auto equalsIn = [&](const Audio& other, FrameRange range) {
        return largestDifference(samplesOf(result, range), samplesOf(other, range)) < 1e-6;
    };
    EXPECT_TRUE(equalsIn(rendered(oneClickOn(mix, "music")), door));
    EXPECT_TRUE(equalsIn(automatic, {0, door.start - kSceneRate / 4}));
    EXPECT_TRUE(equalsIn(automatic, {door.end + kSceneRate / 4, result.frames()}));
}

TEST(Auto, ChangesItsJobWithoutAStepAtAnyPlaceInAChunk)
{
    // Voice only removes a steady tone, and All sounds keeps it.
    const Mix mix = inFaintHiss(joined({silence(1, kSceneRate), tone(3000, 0.1, 13, kSceneRate)}));
    const StepRequest allSounds = requestFor(mix, Settings(methodById("auto")).set(kAutoMode.id, "music"));
    for (const double seconds : {3.0, secondsIn(allSounds.run().chunkLength(), kSceneRate) - 0.05}) {
        StepRequest request = allSounds;
        request.chosenModes.set(mix.during(seconds, 14), AutoMode::VoiceOnly);
        const Audio result = rendered(request);
        const auto levelAt = [&](double start) { return levelDb(result, mix.during(start, start + 0.005)); };
        EXPECT_LT(levelAt(seconds + 0.3), levelAt(seconds - 0.1) - 6);
        for (int step = -20; step < 60; ++step) {
            EXPECT_NEAR(levelAt(seconds + 0.005 * step), levelAt(seconds + 0.005 * (step + 1)), 1.5) << step;
        }
    }
}

TEST(Auto, LessRoomTakesTheEchoOffAVoiceAndOffLeavesIt)
{
    // Sparse echoes that die by 60 dB in 0.7 s.
    const Samples dry = sentence(0);
    const Audio source = audioOf(kSceneRate, {dry});
    const Samples signs = whiteNoise(1, 0.01, kSceneRate);
    Samples late(dry.size());
    for (int echo = 0; echo < 60; ++echo) {
        const Frames delay = 900 + 131 * echo + echo * echo % 97;
        const double gain =
            std::copysign(0.4, signs[echo]) * std::pow(1e-3, secondsIn(delay, kSceneRate) / 0.7);
        late = sum(late, scaled(samplesOf(source, source.range().shifted(-delay)), gain));
    }
    const Mix mix(kSceneRate, {dry}, {late});
    StepRequest request = oneClickOn(mix);
    const auto gainAt = [&](double percent) {
        request.settings.set(kLessRoom, percent);
        return snrImprovementDb(mix, rendered(request), mix.noisy.range());
    };
    const double off = gainAt(0);
    const double half = gainAt(50);
    const double full = gainAt(100);
    EXPECT_NEAR(off, 0, 0.7);
    EXPECT_GT(half, off + 0.5);
    EXPECT_GT(full, 2.5);
}

TEST(Auto, ItsModelVersionRisesWithItsWeights)
{
    // Projects tell by the version whether they will sound as they did. With new weights, raise it and note
    // their sum here.
    std::uint32_t sum = 0;
    for (const std::string_view file :
         {learned::voiceFile(), learned::soundsFile(), learned::contentFile(), learned::floorFile()}) {
        for (const char byte : file) {
            sum = 31 * sum + static_cast<unsigned char>(byte);
        }
    }
    EXPECT_EQ(std::pair(methodById("auto").modelVersion, sum), std::pair(13, 1310182870U));
}

} // namespace
} // namespace sordino::test
