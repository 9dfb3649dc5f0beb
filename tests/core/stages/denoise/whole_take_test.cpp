// What one click does with takes in which talk, pauses and other sound follow each other.
#include "core/chain/comparing.h"
#include "core/chain/method_report.h"
#include "core/check_up/check_up.h"
#include "core/stages/denoise/auto_parameters.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TreatedAudio oneClick(const Audio& audio, const char* content = "auto")
{
    return runChain({audio, {}, {BlockStore(), Keeping::All}},
                    {{{Settings(methodById("auto")).set(kAutoMode.id, content)}}});
}

Samples talkWithLongPauses()
{
    return joined({sentence(0), silence(5, kSceneRate), sentence(2), silence(25, kSceneRate), sentence(3),
                   silence(12, kSceneRate), sentence(4), silence(4, kSceneRate)});
}

Mix inAPlace(const Samples& clean, Samples (*place)(double))
{
    const double seconds = secondsIn(std::ssize(clean), kSceneRate);
    return {kSceneRate, {clean}, {sum(whiteNoise(0.0005, seconds, kSceneRate), place(seconds))}};
}

Samples quietBirds(double seconds)
{
    return scaled(birdsong(seconds), 0.4);
}

Mix talkOverMusic(double bedRms)
{
    const Samples words = fiveSentences();
    return {
        kSceneRate, {words}, {pluckedMelody(bedRms, secondsIn(std::ssize(words), kSceneRate), kSceneRate)}};
}

TEST(WholeTake, TheBackgroundStaysDownInEverySecondOfLongPauses)
{
    for (const auto place : {footsteps, quietBirds}) {
        const Mix mix = inAPlace(talkWithLongPauses(), place);
        const TreatedAudio treated = oneClick(mix.noisy);
        EXPECT_EQ(passagesOf(treated, mix.noisy.range()),
                  (std::vector<Passage>{{mix.noisy.range(), AutoMode::VoiceOnly}}));
        const Audio result = render(treated);
        for (int second = 19; second < 41; ++second) {
            const FrameRange part = mix.during(second, second + 1);
            EXPECT_LT(levelDb(result, part), levelDb(mix.noisy, part) - 10) << second;
        }
    }
}

TEST(WholeTake, WindAndBuzzBetweenSentencesAreRemoved)
{
    for (const Samples& interference : {windOnMicrophone(6, kSceneRate), phoneBuzz(6, kSceneRate)}) {
        const auto [middle, mix] = Interrupted(interference);
        EXPECT_LT(levelDb(render(oneClick(mix.noisy)), middle), levelDb(mix.noisy, middle) - 10);
    }
}

TEST(WholeTake, AStingOrAClipThatTalkMakesWayForIsKept)
{
    for (const Samples& wanted : {pluckedMelody(0.05, 1, kSceneRate), birdsong(9), scaled(footsteps(9), 2)}) {
        const auto [middle, mix] = Interrupted(wanted);
        const Audio result = render(oneClick(mix.noisy));
        EXPECT_GT(keptLevelDb(wanted, samplesOf(result, middle)), -0.5) << wanted.size();
    }
}

TEST(WholeTake, BirdsThatSingUnderTheSlateTooAreKeptAfterIt)
{
    const Samples birds = quietBirds(50);
    const Mix mix = inFaintHiss(sum(birds, joined({sentence(0), silence(50, kSceneRate)})));
    const FrameRange after = mix.during(9, 50);
    EXPECT_GT(keptLevelDb(samplesOf(mix.clean, after), samplesOf(render(oneClick(mix.noisy)), after)), -0.5);
}

TEST(WholeTake, AQuietBedStaysAndTheCheckUpOffersVoiceOnly)
{
    const Audio take = talkOverMusic(0.005).noisy;
    const TreatedAudio treated = oneClick(take);
    EXPECT_EQ(passagesOf(treated, take.range()), (std::vector<Passage>{{take.range(), AutoMode::AllSounds}}));

    const CheckUp result = checkUp(treated.inputOf(0));
    const Diagnosis* const found = result.find(Problem::Background);
    ASSERT_NE(found, nullptr);
    EXPECT_GT(found->finding.value.value(), 90);
    EXPECT_FALSE(found->isSure);
    EXPECT_EQ(found->remedy.value().choice<AutoMode>(kAutoMode), AutoMode::VoiceOnly);

    const Audio jingle = Interrupted(pluckedMelody(0.05, 4, kSceneRate)).mix.noisy;
    EXPECT_EQ(checkUp({jingle, {}, 0}).find(Problem::Background), nullptr);
}

TEST(WholeTake, LittleChangeIsToldWithWhatWouldHelp)
{
    const auto remarkOn = [](const Audio& audio, const char* content) {
        const auto remark = remarkOnLittleChange(oneClick(audio, content));
        return remark ? std::optional(remark->id) : std::nullopt;
    };
    const Audio overMusic = talkOverMusic(0.02).noisy;
    EXPECT_EQ(remarkOn(overMusic, "auto"), MessageId::LittleChangedOverMusic);
    EXPECT_EQ(remarkOn(overMusic, "speech"), std::nullopt);

    const Samples melody = pluckedMelody(0.1, 10, kSceneRate);
    EXPECT_EQ(remarkOn(audioOf(kSceneRate, {melody}), "auto"), MessageId::LittleChanged);
    EXPECT_EQ(remarkOn(audioOf(kSceneRate, {sum(melody, whiteNoise(0.01, 10, kSceneRate))}), "auto"),
              std::nullopt);
}

TEST(WholeTake, TheFiguresAreWhatAMeterReadsInThePauses)
{
    const Mix mix = inAPlace(talkWithLongPauses(), footsteps);
    const FrameRange pause = mix.during(19, 41);
    for (const char* const content : {"auto", "music"}) {
        const TreatedAudio treated = oneClick(mix.noisy, content);
        const Audio result = render(treated);
        EXPECT_NEAR(treated.inputOf(0).noise({}).levelDb(), levelDb(mix.noisy, pause), 1.5);
        EXPECT_NEAR(figuresOf(treated, result, {}).noiseRemovedDb.value(),
                    levelDb(mix.noisy, pause) - levelDb(result, pause), 2)
            << content;
    }
}

} // namespace
} // namespace sordino::test
