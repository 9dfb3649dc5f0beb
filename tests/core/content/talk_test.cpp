#include "core/content/talk.h"

#include "core/content/clean_words.h"
#include "core/stages/denoise/passages.h"
#include "tests/support/denoising.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

constexpr int kMomentsPerSecond = 25;

/// With `power` in each octave of its background. Talk has a power of 1 in all.
constexpr Moment withBackground(Moment moment, float power)
{
    moment.background.fill(power / static_cast<float>(moment.background.size()));
    return moment;
}

constexpr Moment kWords{.talk = 1, .talkPower = 1};
constexpr Moment kNothing{};
constexpr Moment kSound = withBackground({}, 0.2F);
constexpr Moment kWordsOverSound = withBackground(kWords, 0.2F);
constexpr Moment kMusic{.music = 1};
constexpr Moment kWordsOverMusic{.talk = 1, .music = 1, .talkPower = 1};

/// Of so many seconds each.
using Stretches = std::initializer_list<std::pair<double, Moment>>;

std::vector<Moment> momentsOf(Stretches stretches)
{
    std::vector<Moment> moments;
    for (const auto& [seconds, moment] : stretches) {
        moments.insert(moments.end(), std::lround(seconds * kMomentsPerSecond), moment);
    }
    return moments;
}

/// The passages of talk, in seconds.
std::vector<std::pair<double, double>> talkSecondsIn(Stretches stretches)
{
    std::vector<std::pair<double, double>> seconds;
    const IndexSet talk = segmentsOf(momentsOf(stretches)).talk;
    for (const IndexRange range : talk.ranges()) {
        seconds.emplace_back(secondsIn(range.start, kMomentsPerSecond),
                             secondsIn(range.end, kMomentsPerSecond));
    }
    return seconds;
}

TEST(CleanWords, IncludeAShortOddSoundAndALaughButNoPause)
{
    constexpr Moment kLaugh = withBackground({.audience = 1}, 1);
    EXPECT_EQ(cleanWordsAmong(momentsOf(
                  {{2, kNothing}, {2, kWords}, {0.08, kSound}, {1.92, kWords}, {2, kLaugh}, {2, kNothing}})),
              IndexSet({{45, 205}}));
}

TEST(CleanWords, EndAtASoundThatLastsAndDoNotLieOverABackground)
{
    EXPECT_EQ(cleanWordsAmong(momentsOf({{4, kWords}, {0.4, kWordsOverSound}, {3.6, kWords}})),
              IndexSet({{0, 95}, {115, 200}}));
    EXPECT_EQ(cleanWordsAmong(momentsOf({{8, withBackground(kWords, 0.002F)}})).length(), 0);
}

TEST(Talk, IncludesItsPausesAndTheEndsOfTheRecording)
{
    EXPECT_EQ(talkSecondsIn({{2, kNothing}, {3, kWords}, {5, kNothing}, {3, kWords}, {2, kNothing}}),
              (std::vector{std::pair{0.0, 15.0}}));
}

TEST(Talk, IncludesLongPausesIfItKeepsComingBack)
{
    EXPECT_EQ(talkSecondsIn({{20, kWords}, {60, kNothing}, {20, kWords}, {30, kNothing}}),
              (std::vector{std::pair{0.0, 130.0}}));
}

TEST(Talk, EndsSoonAfterItsLastWordInATakeWithLittleOfIt)
{
    const auto talk = talkSecondsIn({{5, kWordsOverSound}, {50, kSound}, {3, kWordsOverSound}, {5, kSound}});
    ASSERT_EQ(talk.size(), 2);
    EXPECT_NEAR(talk[0].second, 5.5, 0.1);
    EXPECT_NEAR(talk[1].first, 54.5, 0.1);
    EXPECT_NEAR(talk[1].second, 58.5, 0.1);
}

TEST(Talk, IncludesThePausesOfALectureAfterWhichTheRecorderWasLeftOn)
{
    const auto talk = talkSecondsIn({{40, kWords}, {10, kNothing}, {40, kWords}, {200, kNothing}});
    ASSERT_EQ(talk.size(), 1);
    EXPECT_NEAR(talk[0].second, 90.5, 0.1);
}

TEST(Talk, IncludesAPauseWithABriefSoundButNotOneThatASoundFills)
{
    EXPECT_EQ(talkSecondsIn({{3, kWords}, {2, kNothing}, {2, kSound}, {2, kNothing}, {3, kWords}}).size(), 1);
    EXPECT_EQ(talkSecondsIn({{3, kWords}, {1, kNothing}, {4, kSound}, {1, kNothing}, {3, kWords}}).size(), 2);
}

TEST(Talk, IncludesAPauseThatIsFilledByWhatGoesOnBehindTheWords)
{
    EXPECT_EQ(talkSecondsIn({{8, kWordsOverSound}, {9, kSound}, {8, kWordsOverSound}}).size(), 1);
    EXPECT_EQ(talkSecondsIn({{8, kWordsOverSound}, {9, withBackground({}, 2)}, {8, kWordsOverSound}}).size(),
              2);
}

TEST(Talk, MakesWayForAnAudienceButNotForWindOrAPassingCar)
{
    const auto passagesAround = [](double seconds, Moment middle, double rest) {
        return talkSecondsIn(
                   {{20, kWords}, {rest, kNothing}, {seconds, middle}, {rest, kNothing}, {20, kWords}})
            .size();
    };
    EXPECT_EQ(passagesAround(1.5, withBackground({.audience = 1}, 1), 0.5), 2);
    EXPECT_EQ(passagesAround(6, withBackground({.interference = 1}, 1), 0.5), 1);
    EXPECT_EQ(passagesAround(6, kSound, 10), 1);
}

TEST(Talk, MakesWayForAShortStingIfItIsSureAndForAFaintBedIfItLasts)
{
    constexpr Moment kMaybeMusic{.talk = 1, .music = 0.7F, .talkPower = 1};
    EXPECT_EQ(talkSecondsIn({{8, kWords}, {1, kMusic}, {8, kWords}}).size(), 2);
    EXPECT_EQ(talkSecondsIn({{8, kWords}, {2, kMaybeMusic}, {8, kWords}}).size(), 1);
    EXPECT_EQ(talkSecondsIn({{8, kWords}, {10, kMaybeMusic}, {8, kWords}}).size(), 2);
}

TEST(Talk, GivesWayToMusicInAPauseOrUnderTheWords)
{
    for (const Moment middle : {kMusic, kWordsOverMusic}) {
        const auto talk = talkSecondsIn({{8, kWords}, {3, middle}, {8, kWords}});
        ASSERT_EQ(talk.size(), 2);
        EXPECT_LE(talk[0].second, 8);
        EXPECT_GE(talk[1].first, 11);
    }
}

TEST(Talk, DoesNotComeAndGoWithAMusicBedThatIsHeardOnlyAtTimes)
{
    EXPECT_TRUE(
        talkSecondsIn({{3, kWordsOverMusic}, {5, kWords}, {3, kWordsOverMusic}, {2, kWords}}).empty());
}

TEST(Talk, IsNotAStraySyllableOrADoubtfulVoice)
{
    EXPECT_TRUE(talkSecondsIn({{2, kNothing}, {0.3, kWords}, {2, kNothing}}).empty());
    EXPECT_TRUE(talkSecondsIn({{10, Moment{.talk = 0.7F}}}).empty());
    EXPECT_TRUE(talkSecondsIn({}).empty());
}

TEST(ContentMap, GivesTheSameAnswerForAnyPartAsForTheWhole)
{
    const Audio audio =
        audioOf(kSceneRate, {joined({fiveSentences(), sentence(0), birdsong(40), sentence(1), birdsong(2),
                                     sentence(2), pluckedMelody(0.05, 9, kSceneRate)})});
    const RangeSet whole = ContentMap(audio).talkIn(audio.range());
    ASSERT_EQ(whole.ranges().size(), 2);
    const ContentMap map(audio);
    for (Frames end = audio.frames(); end > 0; end -= 50'001) {
        const FrameRange part = FrameRange{end - 50'001, end}.within(audio.range());
        EXPECT_EQ(map.talkIn(part).gapsIn(part), whole.gapsIn(part)) << end;
    }
}

TEST(PassageMap, WhatTheUserSetHoldsAgainstTheSettingAndFollowsEdits)
{
    ModeRanges chosen;
    chosen.set({20, 60}, AutoMode::AllSounds);
    chosen.set({30, 40}, AutoMode::Automatic);
    Treatment treatment = usualTreatment();
    treatment.steps[0].settings.set("content", "speech");
    setChosenModes(treatment.steps, chosen);
    treatment.follow({{0, 10}, 0});
    PassageMap plan = PassageMap::of(treatment.steps[0], {});
    EXPECT_EQ(plan.passagesIn({5, 45}), (std::vector<Passage>{{{5, 10}, AutoMode::VoiceOnly},
                                                              {{10, 20}, AutoMode::AllSounds},
                                                              {{20, 30}, AutoMode::VoiceOnly},
                                                              {{30, 45}, AutoMode::AllSounds}}));
    EXPECT_EQ(chosenModesOf(treatment.withMethod(methodById("wiener")).steps), plan.chosen);
    EXPECT_EQ(chosenModesOf(treatment.forAnyRecording().steps), ModeRanges());

    plan.mode = AutoMode::AllSounds;
    plan.chosen.set({15, 35}, AutoMode::VoiceOnly);
    EXPECT_EQ(plan.voiceOnlyIn({0, 90}), RangeSet({{15, 35}}));
}

} // namespace
} // namespace sordino::test
