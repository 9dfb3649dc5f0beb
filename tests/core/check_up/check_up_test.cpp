#include "core/check_up/check_up.h"

#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

using testing::ElementsAre;

CheckUp checkUpOf(const std::vector<Samples>& channels)
{
    return checkUp({audioOf(kSceneRate, channels), NoiseEstimators(), 0});
}

Samples someTalk()
{
    return joined({sentence(0), sentence(1)});
}

Diagnosis diagnosisOf(Problem problem, const std::vector<Samples>& channels)
{
    const CheckUp result = checkUpOf(channels);
    if (result.find(problem) == nullptr) {
        throw std::runtime_error("no " + std::string(idOf(problem)) + " was found");
    }
    return *result.find(problem);
}

TEST(CheckUp, TellsTalkFromMusicAndSilence)
{
    EXPECT_EQ(checkUpOf({someTalk()}).holds, CheckUp::Holds::Talk);
    EXPECT_EQ(checkUpOf({pluckedMelody(0.1, 6, kSceneRate)}).holds, CheckUp::Holds::Other);
    EXPECT_EQ(checkUpOf({joined({sentence(0), pluckedMelody(0.1, 8, kSceneRate)})}).holds,
              CheckUp::Holds::TalkAndOther);
    for (const Samples& nothing : {silence(1, kSceneRate), Samples()}) {
        EXPECT_EQ(checkUpOf({nothing}).holds, CheckUp::Holds::Nothing);
    }
    EXPECT_EQ(checkUpOf({{0.5F}}).holds, CheckUp::Holds::Other);
}

TEST(CheckUp, MeasuresNoiseHumAndClicks)
{
    const Samples talk = someTalk();
    EXPECT_NEAR(
        diagnosisOf(Problem::Noise, {sum(talk, whiteNoise(0.01, 11, kSceneRate))}).finding.value.value(), -40,
        2);
    EXPECT_NEAR(
        diagnosisOf(Problem::Hum, {sum(talk, mainsHum(50, 0.01, 11, kSceneRate))}).finding.value.value(), 50,
        0.1);
    const Samples clicks = clickTrain(ClickKind::Impulse, 3, 0.1, 11, kSceneRate);
    EXPECT_NEAR(diagnosisOf(Problem::Clicks, {sum(talk, clicks)}).finding.value.value(), 180, 40);
}

TEST(CheckUp, PointsToTheClipping)
{
    const Samples before = someTalk();
    const Diagnosis found = diagnosisOf(
        Problem::Clipping, {joined({before, clippedTo(-0.5F, 0.5F, scaled(sentence(1), 5)), sentence(2)})});
    EXPECT_TRUE(found.isSure);
    EXPECT_TRUE(found.worstPart.overlaps(FrameRange{0, std::ssize(sentence(1))}.shifted(std::ssize(before))));
}

TEST(CheckUp, FindsEachDropoutWithItsEdges)
{
    const Samples music = sum(majorChord(220, 0.1, 7, kSceneRate), whiteNoise(0.003, 7, kSceneRate));
    // One lies across the border of two sections.
    const std::vector<FrameRange> holes{{10'003, 10'100}, {47'500, 48'500}, {80'000, 83'000}};
    const CheckUp result = checkUpOf({withHoles(music, holes)});
    ASSERT_EQ(result.dropouts.size(), holes.size());
    for (std::size_t index = 0; index < holes.size(); ++index) {
        EXPECT_TRUE(result.dropouts[index].contains(holes[index]));
        EXPECT_TRUE(holes[index].widened(32).contains(result.dropouts[index]));
    }
    EXPECT_EQ(result.find(Problem::Dropouts)->worstPart, result.dropouts.back());
}

TEST(CheckUp, IsSureOfDropoutsInTalkButNotInMusic)
{
    const auto withSomeHoles = [](const Samples& sound) {
        return withHoles(sound, holesInLoudParts(sound, 0.01, kSceneRate));
    };
    const Diagnosis inTalk = diagnosisOf(Problem::Dropouts, {withSomeHoles(someTalk())});
    EXPECT_TRUE(inTalk.isSure);
    EXPECT_EQ(inTalk.remedy.value().stage().id, "heal");
    EXPECT_FALSE(diagnosisOf(Problem::Dropouts, {withSomeHoles(pluckedMelody(0.1, 7, kSceneRate))}).isSure);
}

TEST(CheckUp, OnlySuggestsWhatIsAMatterOfTaste)
{
    const Samples talk = someTalk();
    const std::vector<Diagnosis> found{
        diagnosisOf(Problem::Reverb, {inEchoingRoom(talk, 0.8, kSceneRate)}),
        diagnosisOf(Problem::Level, {joined({talk, scaled(sentence(2), 0.18)})}),
        diagnosisOf(Problem::Level, {scaled(talk, 0.1)})};
    std::vector<std::string_view> remedies;
    for (const Diagnosis& each : found) {
        EXPECT_FALSE(each.isSure);
        remedies.push_back(each.remedy.value().stage().id);
    }
    EXPECT_THAT(remedies, ElementsAre("auto", "level", "loudness"));
    EXPECT_GE(found[1].worstPart.centre(), std::ssize(talk));
    EXPECT_EQ(checkUpOf({talk}).find(Problem::Reverb), nullptr);
    EXPECT_EQ(checkUpOf({talk}).find(Problem::Level), nullptr);
}

TEST(CheckUp, NamesWhatIsWrongWithAChannel)
{
    const Samples left = pluckedMelody(0.1, 3, kSceneRate);
    const auto findingFor = [&](double factor) {
        return diagnosisOf(Problem::Channels, {left, scaled(left, factor)}).finding.kind->id;
    };
    EXPECT_EQ(findingFor(0), "dead_channel");
    EXPECT_EQ(findingFor(-1), "inverted_channel");
    EXPECT_EQ(findingFor(0.3), "difference_db");
    EXPECT_EQ(checkUpOf({left, pluckedMelody(0.1, 3, kSceneRate, 2)}).find(Problem::Channels), nullptr);
}

TEST(CheckUp, RepairsNoBassNoteSquareWaveOrDrum)
{
    Samples drums;
    for (unsigned beat = 0; beat < 24; ++beat) {
        Samples hit = whiteNoise(0.3, 0.25, kSceneRate, beat);
        std::ranges::transform(hit, hit.begin(),
                               [decay = 1.0F](float sample) mutable { return sample * (decay *= 0.997F); });
        drums = joined({drums, hit});
    }
    for (const Samples& sound : {scaled(driftingHum(49, 0, 8, kSceneRate), 0.1),
                                 clippedTo(-0.3F, 0.3F, tone(110, 1000, 4, kSceneRate)), drums}) {
        EXPECT_EQ(withSureRepairs(usualTreatment(), {audioOf(kSceneRate, {sound}), NoiseEstimators(), 0}),
                  usualTreatment());
    }
}

TEST(CheckUp, AddsSureRepairsInTheirPlacesAndRespectsAStepThatIsOff)
{
    const Samples faulty = sum(withShareClipped(0.02, someTalk()), Samples(200'000, 0.04F));
    const Analysis recording(
        audioOf(kSceneRate, {withShareClipped(0.02, sum(faulty, mainsHum(50, 0.01, 11, kSceneRate)))}),
        NoiseEstimators(), 0);
    EXPECT_EQ(withSureRepairs(usualTreatment(), recording).steps.size(), 4U);

    Treatment treatment = chainOf({"dehum", "auto"});
    treatment.steps.front().isOn = false;
    std::vector<std::string_view> running;
    for (const auto& [settings, isOn, marks, skipped] : withSureRepairs(treatment, recording).steps) {
        running.push_back(isOn ? settings.stage().id : "off");
    }
    EXPECT_THAT(running, ElementsAre("declip", "off", "auto", "highpass"));
}

} // namespace
} // namespace sordino::test
