#include "core/noise/channel_groups.h"

#include "core/stages/stage_list.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

using Groups = std::vector<ChannelGroup>;

constexpr int kGroupsRate = 16000;

Samples hissAt(double rms, unsigned seed)
{
    return whiteNoise(rms, 4, kGroupsRate, seed);
}

Samples talkBetweenPauses()
{
    return samplesOf(voiceInNoise().clean);
}

TEST(ChannelGroups, StereoStaysTogetherWhetherPannedSpacedOrInverted)
{
    for (const Samples& sound : {talkBetweenPauses(), pluckedMelody(0.1, 4, kGroupsRate)}) {
        const Samples late = samplesOf(audioOf(kGroupsRate, {sound}), {-40, std::ssize(sound) - 40});
        for (const Samples& right : {scaled(sound, 0.25), late, scaled(sound, -1)}) {
            for (const double noise : {0.0, 0.003, 0.03}) {
                const Audio stereo =
                    audioOf(kGroupsRate, {sum(sound, hissAt(noise, 1)), sum(right, hissAt(noise, 2))});
                EXPECT_EQ(channelGroupsOf(stereo), (Groups{{0, 1}})) << noise;
            }
        }
    }
}

TEST(ChannelGroups, TalkersWithAMicrophoneEachAreApart)
{
    const Samples turn = voice(2, kGroupsRate);
    const Samples first = joined({turn, silence(2, kGroupsRate)});
    const Samples second = joined({silence(2, kGroupsRate), turn});
    const Audio audio = audioOf(kGroupsRate, {sum(first, hissAt(0.003, 1)), sum(second, hissAt(0.003, 2)),
                                              sum(first, hissAt(0.003, 3))});
    EXPECT_EQ(channelGroupsOf(audio), (Groups{{0, 2}, {1}}));
}

TEST(ChannelGroups, AGoodMicrophoneDoesNotSufferFromANoisyOneBesideIt)
{
    const Samples sound = talkBetweenPauses();
    const Mix mix(kGroupsRate, {sound, scaled(sound, 0.5)},
                  {hissAt(0.002, 1), pinkNoise(0.06, 4, kGroupsRate, 2)});
    const Mix alone(kGroupsRate, {sound}, {hissAt(0.002, 1)});
    for (const Settings& settings :
         {Settings(methodById("auto")), Settings(methodById("auto")).set("content", "speech"),
          Settings(methodById("auto")).set("content", "music"), Settings(methodById("multiresolution")),
          Settings(methodById("wiener"))}) {
        const std::string_view id = settings.stage().id;
        const auto gainOf = [&](const Mix& each) {
            return snrImprovementDb(sound, samplesOf(each.noisy), samplesOf(denoise(each, settings)));
        };
        EXPECT_GT(gainOf(mix), 2) << id;
        EXPECT_NEAR(gainOf(mix), gainOf(alone), 1.5) << id;
    }
}

TEST(ChannelGroups, ANoisyMicrophoneDoesNotChangeTheJobThatAGoodOneGets)
{
    Samples talk = joined({silence(0.5, kGroupsRate), sentence(1)});
    talk.resize(std::size_t{4} * kGroupsRate);
    const Mix mix(kGroupsRate, {talk, scaled(talk, 0.5)},
                  {hissAt(0.002, 1), pinkNoise(0.06, 4, kGroupsRate, 2)});
    const Mix alone(kGroupsRate, {talk}, {hissAt(0.002, 1)});
    const Settings settings(methodById("auto"));
    EXPECT_GT(snrDb(samplesOf(denoise(alone, settings)), samplesOf(denoise(mix, settings))), 60);
}

} // namespace
} // namespace sordino::test
