#include "core/check_up/check_up.h"
#include "core/microphones/talkers.h"
#include "tests/support/conversation.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

ChainInput asMicrophones(const Audio& audio, const Microphones& microphones = {})
{
    return {audio,
            {},
            {BlockStore(), Keeping::All},
            0,
            microphones.empty() ? microphoneForEachChannel(audio.channels()) : microphones};
}

Audio debled(const Audio& audio, int threads = 0)
{
    return render(runChain(asMicrophones(audio), chainOf({"debleed"}), {.threads = threads}),
                  {.threads = threads});
}

double bleedDropDb(const Conversation& talk, const Samples& result, int microphone)
{
    return snrDb(talk.own[microphone], result) - snrDb(talk.own[microphone], talk.heard[microphone]);
}

TEST(Debleed, TakesEachTalkerOutOfTheOthersAndKeepsTheirOwn)
{
    for (const int talkers : {2, 4}) {
        const Conversation talk(readers(talkers), {.seconds = 60, .bleedDb = -12, .swayMilliseconds = 0.1});
        const Audio result = debled(talk.heardAudio());
        for (int microphone = 0; microphone < talkers; ++microphone) {
            EXPECT_GT(bleedDropDb(talk, samplesOf(result, microphone), microphone), 14) << talkers;
            EXPECT_NEAR(keptLevelDb(talk.own[microphone], samplesOf(result, microphone)), 0, 0.1) << talkers;
        }
    }
}

TEST(Debleed, AlsoWorksWhereBothTalkAtOnce)
{
    const Conversation talk(readers(2), {.seconds = 60, .bleedDb = -10});
    const Samples result = samplesOf(debled(talk.heardAudio()));
    std::array<Samples, 3> overlaps;
    for (std::size_t index = 0; index < result.size(); ++index) {
        if (talk.own[0][index] != 0 && talk.own[1][index] != 0) {
            overlaps[0].push_back(talk.own[0][index]);
            overlaps[1].push_back(talk.heard[0][index]);
            overlaps[2].push_back(result[index]);
        }
    }
    ASSERT_GT(overlaps[0].size(), 2 * kSceneRate);
    EXPECT_GT(snrDb(overlaps[0], overlaps[2]) - snrDb(overlaps[0], overlaps[1]), 8);
}

TEST(Debleed, DoesNotDependOnAMicrophonesGainOrPolarity)
{
    const Conversation talk(readers(2), {});
    const Audio result = debled(audioOf(kSceneRate, {talk.heard[0], scaled(talk.heard[1], -0.03)}));
    const Audio plain = debled(talk.heardAudio());
    EXPECT_GT(snrDb(samplesOf(plain, 0), samplesOf(result, 0)), 60);
    EXPECT_GT(snrDb(scaled(samplesOf(plain, 1), -0.03), samplesOf(result, 1)), 60);
}

TEST(Debleed, GivesTheSameSamplesForAnyThreadsWithNoSeam)
{
    const Audio heard = Conversation(readers(2), {.seconds = 30}).heardAudio();
    const Audio result = debled(heard, 1);
    EXPECT_EQ(samplesOf(result), samplesOf(debled(heard, 3)));

    const TreatedAudio treated = runChain(asMicrophones(heard), chainOf({"debleed"}));
    const auto processor = treated.planOf(0).makeProcessor();
    AudioBuffer whole(2, heard.range());
    processor->process(heard.read(heard.range().widened(processor->margin())), whole, {});
    EXPECT_GT(snrDb(samplesOf(Audio(kSceneRate, whole)), samplesOf(result)), 55);
}

TEST(Debleed, LeavesAloneWhatIsNotTwoTalkersWithBleed)
{
    const Conversation talk(readers(2), {});
    const Samples hiss = whiteNoise(3e-4, 40, kSceneRate, 9);
    const Conversation echoing({readers(1)[0], {silence(1, kSceneRate)}}, {.bleedDb = -6});
    for (const Audio& audio : {audioOf(kSceneRate, {talk.heard[0], scaled(talk.heard[0], 0.3)}),
                               audioOf(kSceneRate, {sum(talk.own[0], hiss), sum(talk.own[1], hiss)}),
                               echoing.heardAudio(), audioOf(kSceneRate, {talk.heard[0]}),
                               audioOf(kSceneRate, {silence(3, kSceneRate), silence(3, kSceneRate)}),
                               talk.heardAudio().slice({0, 1}), talk.heardAudio().slice({})}) {
        EXPECT_EQ(debled(audio), audio);
    }
}

TEST(Debleed, KeepsAMicrophoneThatHearsEverybodyAlike)
{
    const Conversation talk(readers(2), {});
    const Samples room = sum(sum(talk.heard[0], talk.heard[1]), whiteNoise(1e-3, 40, kSceneRate, 9));
    const Audio result = debled(audioOf(kSceneRate, {talk.heard[0], talk.heard[1], room}));
    EXPECT_GT(bleedDropDb(talk, samplesOf(result, 0), 0), 14);
    EXPECT_EQ(samplesOf(result, 2), room);
}

TEST(Debleed, TakesAStereoMicrophoneAsOneAndSkipsThoseThatItIsTold)
{
    const Conversation talk(readers(2), {});
    const Audio audio = audioOf(kSceneRate, {talk.heard[0], scaled(talk.heard[0], 0.5), talk.heard[1]});
    Treatment treatment = chainOf({"debleed"});
    treatment.steps[0].skippedMicrophones = {1};
    const Audio result = render(runChain(asMicrophones(audio, {{"pair", {0, 1}}, {"one", {2}}}), treatment));
    EXPECT_GT(bleedDropDb(talk, samplesOf(result, 0), 0), 14);
    EXPECT_GT(snrDb(scaled(samplesOf(result, 0), 0.5), samplesOf(result, 1)), 60);
    EXPECT_EQ(samplesOf(result, 2), talk.heard[1]);
}

TEST(Debleed, TakesOffNoMoreThanItsAmountAtAnySampleRate)
{
    const Conversation talk(readers(2), {.seconds = 25});
    for (const int rate : {1000, 8000, 96'000}) {
        const Audio audio = onAnotherRecorder(talk.heardAudio(), 0, 0, rate);
        const Audio result = render(withStep(audio, Settings(stageById("debleed")).set("amount", "6")));
        const FrameRange firstTurn{Frames{2} * rate, Frames{3} * rate};
        EXPECT_TRUE(allFinite(result));
        if (rate > 1000) {
            EXPECT_NEAR(levelDb(audio, firstTurn, 1) - levelDb(result, firstTurn, 1), 6, 0.5) << rate;
        }
    }
}

TEST(Microphones, EachIsTreatedAsARecordingOfItsOwn)
{
    const Samples words = fiveSentences();
    const Samples hummed =
        sum(sum(words, withRms(mainsHum(50, 1, 30, kSceneRate), 0.01)), whiteNoise(1e-3, 30, kSceneRate));
    const Samples hissing = sum(sum(scaled(words, 0.2), withRms(mainsHum(60, 1, 30, kSceneRate), 0.002)),
                                whiteNoise(4e-3, 30, kSceneRate, 2));
    Treatment treatment = chainOf({"dehum", "highpass", "wiener", "level"});
    treatment.steps[1].skippedMicrophones = {1};
    const Audio result = render(runChain(asMicrophones(audioOf(kSceneRate, {hummed, hissing})), treatment));
    const auto alone = [](const Samples& samples, const Treatment& own) {
        return samplesOf(
            render(runChain({audioOf(kSceneRate, {samples}), {}, {BlockStore(), Keeping::All}}, own)));
    };
    EXPECT_GT(snrDb(alone(hummed, treatment), samplesOf(result, 0)), 60);
    EXPECT_GT(snrDb(alone(hissing, chainOf({"dehum", "wiener", "level"})), samplesOf(result, 1)), 60);
}

TEST(Microphones, TheCheckUpIsSureOfBleedOnlyOnceTheyAreDeclaredAndRepairsOnlyThoseInNeed)
{
    const Conversation talk(readers(2), {});
    const Audio audio = audioOf(
        kSceneRate, {talk.heard[0], sum(talk.heard[1], withRms(mainsHum(50, 1, 40, kSceneRate), 0.01))});
    const CheckUp undeclared = checkUp({talk.heardAudio(), {}, 0});
    ASSERT_NE(undeclared.find(Problem::Bleed), nullptr);
    EXPECT_FALSE(undeclared.find(Problem::Bleed)->isSure);
    EXPECT_NEAR(undeclared.find(Problem::Bleed)->finding.value.value(), -14, 3);

    const Treatment repaired = withSureRepairs({}, asMicrophones(audio).analysis());
    ASSERT_TRUE(repaired.holds(stageById("debleed")));
    EXPECT_EQ(repaired.steps.front().stage().id, "dehum");
    EXPECT_THAT(repaired.steps.front().skippedMicrophones, testing::ElementsAre(0));
}

} // namespace
} // namespace sordino::test
