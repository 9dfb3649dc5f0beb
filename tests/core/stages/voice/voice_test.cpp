#include "core/check_up/check_up.h"
#include "core/document/preset.h"
#include "core/dsp/decibels.h"
#include "core/dsp/peak_magnitude.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"
#include "tests/support/voice_faults.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

class Voice : public testing::Test {
protected:
    static Audio inRoom(const Samples& sound, double roomRms = 2e-4)
    {
        return audioOf(kSceneRate, {sum(sound, whiteNoise(roomRms, 60, kSceneRate))});
    }

    static Samples after(const Settings& settings, const Audio& audio)
    {
        return samplesOf(render(withStep(audio, settings)));
    }
    static Samples after(std::string_view id, const Samples& sound)
    {
        return after(Settings(stageById(id)), inRoom(sound));
    }

    double fallDb(std::string_view id, const Samples& fault) const
    {
        return levelDb(fault) - levelDb(sum(after(id, sum(good, fault)), scaled(after(id, good), -1)));
    }

    /// The share of the samples that a step changes.
    static double shareChanged(std::string_view id, const Samples& sound)
    {
        const Samples removed = sum(after(id, sound), scaled(samplesOf(inRoom(sound)), -1));
        return 1 -
               static_cast<double>(std::ranges::count(removed, 0.0F)) / static_cast<double>(removed.size());
    }

    /// By how much a step changes `sound` in a pause, `gapSeconds` before the next word.
    static double changeDbOf(std::string_view id, const Samples& sound, double gapSeconds)
    {
        const Samples next = sentence(1);
        const auto word = std::ranges::find_if(next, [](float each) { return std::abs(each) > 0.06F; });
        const Samples before = joined({sentence(0), silence(0.3, kSceneRate)});
        const Samples all =
            joined({before, sound, silence(gapSeconds, kSceneRate), Samples(word, next.end())});
        const FrameRange own = FrameRange{0, std::ssize(sound)}.shifted(std::ssize(before));
        return levelDb(audioOf(kSceneRate, {after(id, all)}), own) - levelDb(inRoom(all), own);
    }

    static double presenceDb(const Samples& sound)
    {
        return bandDb(sound, kSceneRate, 2500, 6000) - bandDb(sound, kSceneRate, 250, 1000);
    }

    const Samples good = joined({sentence(0), sentence(2), sentence(3)});
};

TEST_F(Voice, EachRepairMendsItsFaultAndLeavesAllElse)
{
    struct Case {
        const char* id;
        Samples fault;
        double leastFallDb;
    };
    for (const Case& each :
         {Case{"deess", harshSibilants(good, kSceneRate), 8}, Case{"deplosive", pops(good, kSceneRate), 10},
          Case{"mouth", scaled(mouthClicks(ClickKind::Ringing, good, kSceneRate), 2), 2}}) {
        EXPECT_GT(fallDb(each.id, each.fault), each.leastFallDb) << each.id;
        EXPECT_GT(snrDb(samplesOf(inRoom(good)), after(each.id, good)), 25) << each.id;
        EXPECT_LT(shareChanged(each.id, sum(good, each.fault)), 0.25) << each.id;
    }
}

TEST_F(Voice, ABurstThatBeginsAWordIsAConsonant)
{
    for (const double milliseconds : {3, 8, 18}) {
        for (const double rms : {0.01, 0.12}) {
            const Samples burst = withRms(
                withToneFault(ToneFault::Thin, whiteNoise(1, milliseconds / 1000, kSceneRate), kSceneRate),
                rms);
            for (const char* id : {"deess", "deplosive", "mouth", "breaths"}) {
                EXPECT_GT(changeDbOf(id, burst, 0.015), -0.5) << id << ", " << milliseconds << " ms, " << rms;
            }
        }
    }
}

TEST_F(Voice, TheSameBurstAloneInAPauseIsAMouthClick)
{
    const Samples burst =
        withRms(withToneFault(ToneFault::Thin, whiteNoise(1, 0.002, kSceneRate), kSceneRate), 0.01);
    EXPECT_LT(changeDbOf("mouth", burst, 0.25), -6);
}

TEST_F(Voice, BreathsGoDownByTheAmountButNotUnderTheRoomTone)
{
    EXPECT_NEAR(changeDbOf("breaths", breath(0.005, 0.4, kSceneRate), 0.15), -12, 1.5);

    const Samples before = joined({sentence(0), silence(0.5, kSceneRate)});
    const Audio noisy = inRoom(
        joined({before, breath(0.008, 0.4, kSceneRate), silence(0.5, kSceneRate), sentence(1)}), 0.002);
    const Audio result = audioOf(kSceneRate, {after(Settings(stageById("breaths")).set("by", "40"), noisy)});
    EXPECT_NEAR(levelDb(result, FrameRange{0, kSceneRate * 2 / 5}.shifted(std::ssize(before))),
                20 * std::log10(0.002) + 1, 1.5);
}

TEST_F(Voice, AnHAnFAWhisperAndALaughAreNoBreaths)
{
    Samples h = breath(0.005, 0.4, kSceneRate);
    h.resize(h.size() / 2);
    const Samples f = withRms(filtered(whiteNoise(1, 0.2, kSceneRate), kSceneRate,
                                       [](double hz) { return std::min(hz / 400 - 15, 0.0); }),
                              0.003);
    const Samples ha = joined({breath(0.006, 0.12, kSceneRate), silence(0.07, kSceneRate)});
    EXPECT_GT(changeDbOf("breaths", h, 0), -0.1);
    EXPECT_GT(changeDbOf("breaths", f, 0), -0.1);
    EXPECT_GT(changeDbOf("breaths", f, 0.1), -0.1);
    EXPECT_GT(changeDbOf("breaths", withRms(whispered(sentence(4), kSceneRate), 0.005), 0.3), -0.1);
    EXPECT_GT(changeDbOf("breaths", joined({ha, ha, ha, ha}), 0.2), -0.1);
}

TEST_F(Voice, ToneCorrectsTheMuffledSpeakerAndLeavesTheOther)
{
    const Samples muffled = withToneFault(ToneFault::Muffled, joined({sentence(2), sentence(3)}), kSceneRate);
    const Samples gap = silence(0.6, kSceneRate);
    const Audio result = audioOf(kSceneRate, {after("tone", joined({sentence(0), gap, muffled}))});
    const Frames turn = std::ssize(sentence(0));
    EXPECT_NEAR(presenceDb(samplesOf(result, {0, turn})), presenceDb(sentence(0)), 1.5);
    EXPECT_GT(presenceDb(samplesOf(result, {turn + std::ssize(gap), result.frames()})),
              presenceDb(muffled) + 6);
}

TEST_F(Voice, ToneDoesNotLiftABandThatHoldsOnlyNoise)
{
    const Audio call =
        inRoom(filtered(good, kSceneRate, [](double hz) { return hz < 3400 ? 0.0 : -100.0; }), 0.001);
    const Samples result = after(Settings(stageById("tone")), call);
    EXPECT_LT(bandDb(result, kSceneRate, 5000, 8000), bandDb(samplesOf(call), kSceneRate, 5000, 8000) + 0.5);
}

TEST_F(Voice, TheEqualiserActsOnAnySoundAsItsCurveSays)
{
    const Settings bell =
        Settings(stageById("tone")).set("low-gain", "-9").set("low-hz", "1000").set("width", "1");
    const Settings shelves =
        Settings(stageById("tone")).set("bass-gain", "6").set("treble-gain", "-12").set("treble-hz", "2000");
    const auto gainDb = [](const Settings& settings, double hz) {
        const Samples sound = tone(hz, 0.1, 2, kSceneRate);
        return levelDb(after(settings, audioOf(kSceneRate, {sound}))) - levelDb(sound);
    };
    EXPECT_NEAR(gainDb(bell, 1000), -9, 0.1);
    EXPECT_NEAR(gainDb(bell, 1414), -4.5, 0.1);
    EXPECT_NEAR(gainDb(bell, 200), 0, 0.1);
    EXPECT_NEAR(gainDb(shelves, 120), 3, 0.1);
    EXPECT_NEAR(gainDb(shelves, 7000), -12, 0.2);
}

TEST_F(Voice, CompressLowersPeaksKeepsTheLevelAndLiftsNoPause)
{
    const Samples talk = joined({sentence(0), silence(1, kSceneRate), sentence(2)});
    const Samples result = after("compress", talk);
    EXPECT_LT(peakMagnitude<float>(result), peakMagnitude<float>(talk) * amplitudeFromDecibels(-2));
    EXPECT_NEAR(levelDb(result), levelDb(talk), 0.5);
    const FrameRange pause = FrameRange{0, kSceneRate}.shifted(std::ssize(sentence(0)));
    EXPECT_NEAR(levelDb(audioOf(kSceneRate, {result}), pause), levelDb(inRoom(talk), pause), 0.05);
}

TEST_F(Voice, TheCheckUpSuggestsEachStepForItsFaultButIsNeverSure)
{
    const CheckUp ofGood = checkUp({inRoom(good), NoiseEstimators(), 0});
    struct Case {
        Problem problem;
        const char* id;
        Samples sound;
    };
    for (const Case& each :
         {Case{Problem::Sibilance, "deess", sum(good, harshSibilants(good, kSceneRate))},
          Case{Problem::Plosives, "deplosive", sum(good, pops(good, kSceneRate))},
          Case{Problem::Muffled, "tone", withToneFault(ToneFault::Muffled, good, kSceneRate)}}) {
        const CheckUp found = checkUp({inRoom(each.sound), NoiseEstimators(), 0});
        const Diagnosis* const diagnosis = found.find(each.problem);
        ASSERT_TRUE(diagnosis != nullptr) << each.id;
        EXPECT_EQ(diagnosis->remedy, Settings(stageById(each.id)));
        EXPECT_FALSE(diagnosis->isSure);
        EXPECT_EQ(ofGood.find(each.problem), nullptr) << each.id;
    }
}

TEST(VoicePresets, NoneLowersBreaths)
{
    for (const Preset& preset : everydayPresets()) {
        EXPECT_FALSE(Treatment{preset.steps}.holds(stageById("breaths"))) << preset.name;
    }
}

} // namespace
} // namespace sordino::test
