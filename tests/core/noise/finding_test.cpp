#include "core/dsp/decibels.h"
#include "core/noise/find_noise.h"
#include "core/noise/floor_margins.h"
#include "core/noise/noise_power.h"
#include "tests/support/errors.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

#include <numeric>

namespace sordino::test {
namespace {

constexpr int kFindingRate = 16000;

/// Overlapping notes with no rest between them.
Samples legato(double seconds)
{
    Samples music = silence(seconds, kFindingRate);
    for (int note = 0; note < seconds * 2; ++note) {
        const double hz = 220 * std::pow(2.0, note * 5 % 12 / 12.0);
        const Samples partials = sum(tone(hz, 0.15, 1, kFindingRate), tone(3 * hz, 0.05, 1, kFindingRate));
        const Samples envelope = tone(0.5, 1, 1, kFindingRate);
        for (std::size_t index = 0, at = note * kFindingRate / 2; index < partials.size(); ++index) {
            music[(at + index) % music.size()] += partials[index] * envelope[index];
        }
    }
    return music;
}

/// Noise that falls by 18 dB an octave above 100 Hz, as a bass of the music's own might.
Samples deepRumble(double rms, double seconds, unsigned seed)
{
    Samples noise = whiteNoise(1, seconds, kFindingRate, seed);
    for (int pole = 0; pole < 3; ++pole) {
        std::partial_sum(noise.begin(), noise.end(), noise.begin(),
                         [](float last, float next) { return 0.96F * last + next; });
    }
    return withRms(noise, rms);
}

double foundDbAt(const NoiseEstimate& estimate, double hz)
{
    const Framing framing{800, 200};
    const auto power = expectedPower(estimate.track.nearest(0), kFindingRate, framing);
    return decibelsFromPower(power[std::lround(hz / kFindingRate * framing.fftSize())]);
}

TEST(FindingNoise, ListensInThePausesAndNowhereElse)
{
    const Mix mix = voiceInNoise(4);
    const NoiseEstimate found = findNoise(mix.noisy);
    EXPECT_EQ(found.source, NoiseEstimate::Source::Pauses);
    EXPECT_NEAR(found.track.levelDb(), -30, 0.3);
    ASSERT_EQ(found.listened.size(), 2);
    for (const FrameRange pause : found.listened) {
        EXPECT_GT(pause.length(), kFindingRate * 8 / 10);
        EXPECT_LT(levelDb(mix.clean, pause), -50);
    }
}

TEST(FindingNoise, IsNotMisledByDigitalSilenceAFadeOrAnOffset)
{
    Samples fade = whiteNoise(0.0316, 1.5, kFindingRate, 2);
    for (std::size_t index = 0; index < fade.size(); ++index) {
        fade[index] *= static_cast<float>(index) / static_cast<float>(fade.size());
    }
    const Samples speech = samplesOf(voiceInNoise(4).noisy);
    const Audio faded = audioOf(kFindingRate, {joined({silence(3, kFindingRate), fade, speech})});
    EXPECT_NEAR(findNoise(faded).track.levelDb(), -30, 1);

    const NoiseEstimate offset =
        findNoise(audioOf(kFindingRate, {sum(speech, Samples(speech.size(), 0.4F))}));
    EXPECT_EQ(offset.source, NoiseEstimate::Source::Pauses);
    EXPECT_NEAR(offset.track.levelDb(), -30, 0.3);
}

TEST(FindingNoise, TakesAWaveringNoiseAtItsUsualLevelNotItsLowest)
{
    const Samples phrase = joined({voice(1, kFindingRate), silence(0.7, kFindingRate)});
    const Samples speech = joined({phrase, phrase, phrase, phrase, phrase, phrase});
    Samples noise = whiteNoise(0.005, 10.2, kFindingRate);
    const Samples swell = tone(1.9, 0.25, 10.2, kFindingRate);
    std::transform(noise.begin(), noise.end(), swell.begin(), noise.begin(),
                   [](float x, float more) { return x * (1 + more); });
    EXPECT_NEAR(findNoise(audioOf(kFindingRate, {sum(speech, noise)})).track.levelDb(), levelDb(noise), 0.7);
}

TEST(FindingNoise, FindsTheFloorUnderMusicWithoutTakingItsNotes)
{
    const NoiseEstimate found =
        findNoise(audioOf(kFindingRate, {sum(legato(8), whiteNoise(0.01, 8, kFindingRate))}));
    EXPECT_EQ(found.source, NoiseEstimate::Source::Floor);
    EXPECT_NEAR(found.track.levelDb(), -40, 1);
    EXPECT_LT(foundDbAt(found, 220), -37);
}

TEST(FindingNoise, TakesAWhineUnderMusicButNotAToneThatIsAllThereIs)
{
    const Samples whine = sum(tone(5000, 0.03, 8, kFindingRate), whiteNoise(0.003, 8, kFindingRate));
    EXPECT_GT(foundDbAt(findNoise(audioOf(kFindingRate, {sum(legato(8), whine)})), 5000), -20);
    EXPECT_LT(foundDbAt(findNoise(audioOf(kFindingRate, {whine})), 5000), -47);
}

TEST(FindingNoise, DoesNotTakeTheDecaysOfStruckNotesForGapsBetweenWords)
{
    // Each note is damped by the next, after it has fallen by 26 dB.
    Samples music;
    for (int note = 0; note < 10; ++note) {
        const double hz = 110 * std::pow(2.0, note * 7 % 12 / 12.0);
        Samples partials = silence(1, kFindingRate);
        for (int harmonic = 1; harmonic <= 12; ++harmonic) {
            partials = sum(partials, tone(harmonic * hz, 0.2 / harmonic, 1, kFindingRate));
        }
        for (int index = 0; index < kFindingRate; ++index) {
            music.push_back(partials[index] * std::exp(-3.0F * static_cast<float>(index) / kFindingRate));
        }
    }
    EXPECT_LT(findNoise(audioOf(kFindingRate, {music})).track.levelDb(), levelDb(music) - 35);
}

TEST(FindingNoise, DoesNotTakeASoftHeldChordForAPause)
{
    const Samples soft = sum(majorChord(196, 0.02, 2, kFindingRate), majorChord(784, 0.01, 2, kFindingRate));
    const Samples music = joined({legato(3), soft, legato(3)});
    const NoiseEstimate found =
        findNoise(audioOf(kFindingRate, {sum(music, whiteNoise(0.003, 8, kFindingRate))}));
    EXPECT_EQ(found.source, NoiseEstimate::Source::Floor);
    EXPECT_NEAR(found.track.levelDb(), -50.5, 2);
}

TEST(FindingNoise, TakesARumbleThatOpensAndClosesTheRecording)
{
    const Samples rest = silence(1.2, kFindingRate);
    const Samples piece = joined({rest, pluckedMelody(0.1, 6, kFindingRate), rest});
    for (unsigned seed = 1; seed <= 3; ++seed) {
        const Samples rumble = deepRumble(0.03, 8.4, seed);
        const NoiseEstimate found = findNoise(audioOf(kFindingRate, {sum(piece, rumble)}));
        EXPECT_EQ(found.source, NoiseEstimate::Source::Pauses) << seed;
        EXPECT_NEAR(found.track.levelDb(), levelDb(rumble), 3) << seed;
    }
}

TEST(FindingNoise, NeedsLongerToTakeAColouredFloorThanHiss)
{
    const auto shortfallDb = [](const Samples& noise, double seconds) {
        const Samples music = legato(seconds);
        const Audio audio =
            audioOf(kFindingRate, {sum(music, Samples(noise.begin(), noise.begin() + std::ssize(music)))});
        return levelDb(noise) - findNoise(audio).track.levelDb();
    };
    const Samples pink = pinkNoise(0.01, 12, kFindingRate);
    const Samples roar = sum(deepRumble(0.02, 12, 1), whiteNoise(0.003, 12, kFindingRate));
    EXPECT_LT(shortfallDb(pink, 4), shortfallDb(pink, 12) + 3);
    EXPECT_LT(shortfallDb(roar, 12), 3);
    EXPECT_GT(shortfallDb(roar, 4), 8);
}

TEST(FindingNoise, LeavesASurgingRoarThatHasNothingInFrontOfIt)
{
    for (unsigned seed = 1; seed <= 3; ++seed) {
        Samples roar = sum(deepRumble(0.1, 12, seed), pinkNoise(0.05, 12, kFindingRate, seed + 3));
        const Samples surge = sum(tone(0.4, 0.35, 12, kFindingRate), tone(1.1, 0.25, 12, kFindingRate));
        std::ranges::transform(roar, surge, roar.begin(), [](float x, float more) { return x * (1 + more); });
        EXPECT_LT(findNoise(audioOf(kFindingRate, {roar})).track.levelDb(), levelDb(roar) - 30) << seed;
    }
}

TEST(FindingNoise, LeavesTheFaintRoomOfPluckedMusicAndTakesOnlyItsHiss)
{
    const Samples notes = samplesOf(audioOf(kFindingRate, {pluckedMelody(0.1, 16, kFindingRate)}),
                                    {kFindingRate, Frames{13} * kFindingRate});
    const Samples hiss = whiteNoise(0.003, 12, kFindingRate);
    const NoiseEstimate found =
        findNoise(audioOf(kFindingRate, {sum(notes, sum(hiss, deepRumble(0.004, 12, 2)))}));
    EXPECT_EQ(found.source, NoiseEstimate::Source::Floor);
    EXPECT_NEAR(foundDbAt(found, 6000), levelDb(hiss), 2);
    EXPECT_LT(foundDbAt(found, 40), levelDb(hiss) + 12);
}

TEST(FindingNoise, TakingTheBroadbandFloorLeavesADrone)
{
    const Audio audio = audioOf(
        kFindingRate, {sum(majorChord(220, 0.1, 8, kFindingRate), whiteNoise(1e-3, 8, kFindingRate))});
    const LevelMap map(audio, audio.range(), std::nullopt, {});
    NoiseFloor floor = noiseFloorOf(map.power(), map.bins());
    std::ranges::fill(floor.noise, 0.0F);
    floor = withBroadbandAsNoise(floor);
    const auto takenShare = [&](double lowHz, double highHz) {
        const auto total = [&](const Samples& bins) {
            return std::reduce(bins.begin() + std::lround(lowHz / map.binHz()),
                               bins.begin() + std::lround(highHz / map.binHz()));
        };
        return total(floor.noise) / total(floor.measured);
    };
    EXPECT_LT(takenShare(150, 400), 0.03);
    EXPECT_GT(takenShare(1000, 7000), 0.9);
}

TEST(FindingNoise, MeasuresGatedTalkUnderItsWords)
{
    const Samples noise = whiteNoise(0.01, 8, kSceneRate);
    const Samples closed = scaled(whiteNoise(0.01, 0.8, kSceneRate, 2), 0.01);
    const NoiseEstimate found = findNoise(audioOf(
        kSceneRate, {joined({closed, sum(sentence(1), noise), closed, sum(sentence(2), noise), closed})}));
    EXPECT_NEAR(found.levelDb(), -40, 2);
    EXPECT_EQ(found.warnings, Messages{{MessageId::NoiseGated}});
}

TEST(FindingNoise, TakesABassUnderGatedTalkForRumble)
{
    const Samples noise = sum(whiteNoise(0.003, 8, kSceneRate), withRms(tone(45, 1, 8, kSceneRate), 0.01));
    const Samples closed = scaled(whiteNoise(0.003, 0.8, kSceneRate, 2), 0.01);
    const NoiseEstimate found = findNoise(audioOf(
        kSceneRate, {joined({closed, sum(sentence(1), noise), closed, sum(sentence(2), noise), closed})}));
    EXPECT_NEAR(found.levelDb(), levelDb(noise), 2);
}

TEST(FindingNoise, ReportsThePausesOfAutomaticGainButRemovesOnlyWhatIsUnderTheWords)
{
    const Samples noise = whiteNoise(0.005, 8, kSceneRate);
    const Samples lifted = whiteNoise(0.04, 1.2, kSceneRate, 2);
    const NoiseEstimate found = findNoise(audioOf(
        kSceneRate, {joined({lifted, sum(sentence(1), noise), lifted, sum(sentence(2), noise), lifted})}));
    EXPECT_NEAR(found.levelDb(), -28, 1);
    EXPECT_NEAR(found.track.levelDb(), -46, 3);
    EXPECT_EQ(found.warnings, Messages{{MessageId::NoiseLiftedInPauses}});
}

TEST(FindingNoise, DoesNotTakeAJingleForNoiseThatAutomaticGainHasLifted)
{
    const Samples episode = joined({legato(7), fiveSentences(), legato(7)});
    const NoiseEstimate found =
        findNoise(audioOf(kSceneRate, {sum(episode, whiteNoise(0.005, 40, kSceneRate))}));
    EXPECT_NEAR(found.levelDb(), -46, 4);
    EXPECT_EQ(found.warnings, Messages());
}

TEST(FindingNoise, SaysThatARegionWouldHelpWhenMuchOfTheFloorIsUncertain)
{
    // Hiss is plain in the treble. Below, it lies under a cluster of notes that swell and fade.
    Samples music = whiteNoise(0.004, 6, kFindingRate);
    for (int note = 0; note < 60; ++note) {
        Samples partial = tone(60 * std::pow(2.0, note / 12.0), 0.02, 6, kFindingRate);
        const Samples swell = tone(0.2 + 0.037 * (note * 7 % 13), 0.6, 6, kFindingRate);
        std::ranges::transform(partial, swell, partial.begin(),
                               [](float x, float more) { return x * (1 + more); });
        music = sum(music, partial);
    }
    EXPECT_EQ(findNoise(audioOf(kFindingRate, {music})).warnings, Messages{{MessageId::NoiseUncertain}});
}

TEST(FindingNoise, SaysThatARegionWouldHelpWhenMuchOfAPauseIsUncertain)
{
    const Samples music = joined({legato(1.5), silence(1, kFindingRate), legato(1.5)});
    const Samples hiss = whiteNoise(0.001, 4, kFindingRate);
    const NoiseEstimate roar =
        findNoise(audioOf(kFindingRate, {sum(music, sum(hiss, deepRumble(0.01, 4, 2)))}));
    EXPECT_EQ(roar.source, NoiseEstimate::Source::Pauses);
    EXPECT_EQ(roar.warnings, Messages{{MessageId::NoiseUncertain}});
    EXPECT_EQ(findNoise(audioOf(kFindingRate, {sum(music, scaled(hiss, 10))})).warnings, Messages{});
}

TEST(FindingNoise, SaysWhenThereIsLittle)
{
    const Messages little{{MessageId::LittleNoise}};
    EXPECT_EQ(findNoise(audioOf(kFindingRate, {legato(8)})).warnings, little);
    EXPECT_EQ(findNoise(audioOf(kFindingRate, {silence(1, kFindingRate)})).warnings, little);
    EXPECT_EQ(findNoise(voiceInNoise().noisy).warnings, Messages{});
}

TEST(FindingNoise, FollowsTheNoiseFromMinuteToMinute)
{
    const Samples speech = samplesOf(voiceInNoise(58, 4000).clean);
    const Samples noise = joined({whiteNoise(0.003, 60, 4000), whiteNoise(0.03, 60, 4000, 2)});
    const NoiseEstimate found = findNoise(audioOf(4000, {sum(joined({speech, speech}), noise)}));
    EXPECT_NEAR(found.track.nearest(framesIn(20, 4000)).levelDb(), -50.5, 1);
    EXPECT_NEAR(found.track.nearest(framesIn(100, 4000)).levelDb(), -30.5, 1);
}

} // namespace
} // namespace sordino::test
