#include "core/delivery/deliver.h"
#include "core/document/journal.h"
#include "core/document/together.h"
#include "core/io/take_writer.h"
#include "tests/support/conversation.h"
#include "tests/support/denoising.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

using testing::ElementsAre;

class Together : public testing::Test {
protected:
    RevisionPointer fileOf(const std::string& name, const Audio& audio) const
    {
        return firstRevision(loadRecording(saveWav(folder / name, audio), store));
    }

    Audio heard(int microphone) const { return audioOf(kSceneRate, {talk.heard[microphone]}); }

    RevisionPointer open(const Audio& first, const Audio& second)
    {
        return openTogether({fileOf("host.wav", first), fileOf("guest.wav", second)}, store, {}, warnings);
    }

    ScratchFolder folder;
    BlockStore store;
    Messages warnings;
    Conversation talk{readers(2), {.swayMilliseconds = 0.1}};
};

TEST_F(Together, FilesAreLinedUpByTheirSoundAndDriftIsCorrected)
{
    for (const auto& [late, drift] : {std::pair{3.21, 200.0}, {-600.0, -120.0}}) {
        const Audio guest = onAnotherRecorder(heard(1), late, drift, 11'025);
        const RevisionPointer both = open(heard(0), guest);
        const Placement placement = tracksOf(*both)[1].placement;
        EXPECT_NEAR(placement.timeOf((10 - late) * (1 + drift * 1e-6)), 10, 3e-4);
        EXPECT_NEAR(placement.timeOf(guest.seconds()), 40, 3e-4);
        EXPECT_EQ(both->audio.sampleRate(), kSceneRate);
        EXPECT_NEAR(both->audio.seconds(), 40 - std::min(late, 0.0), 0.01);
    }
    EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST_F(Together, TheFilesOfOneRecorderStayBitForBitAndTalkersAreMadeEquallyLoud)
{
    const Samples quiet = scaled(talk.heard[1], 0.25);
    const RevisionPointer both = open(heard(0), audioOf(kSceneRate, {quiet}));
    EXPECT_EQ(samplesOf(both->audio, 0), talk.heard[0]);
    EXPECT_EQ(samplesOf(both->audio, 1), quiet);
    EXPECT_EQ(both->microphones[1].name, "guest");
    EXPECT_NEAR(both->microphones[1].levelDb - both->microphones[0].levelDb, 12, 1.5);
}

TEST_F(Together, WithNoSharedSoundTheyStartTogetherAndAnOffsetLosesNothing)
{
    const Samples guest = sum(talk.own[1], whiteNoise(3e-4, 40, kSceneRate, 8));
    const RevisionPointer both =
        open(audioOf(kSceneRate, {sum(talk.own[0], whiteNoise(3e-4, 40, kSceneRate))}),
             audioOf(kSceneRate, {guest}));
    EXPECT_THAT(warnings, ElementsAre(Message{MessageId::PlacedAtStart, {"guest.wav"}}));
    EXPECT_EQ(samplesOf(both->audio, 1), guest);

    const RevisionPointer marked = revised(both, edit::SetMarkers{{{{100, 100}}}}, store);
    const RevisionPointer moved = revised(marked, edit::MoveTrack{1, -2}, store);
    EXPECT_EQ(moved->audio.frames(), 42 * kSceneRate);
    EXPECT_EQ(samplesOf(moved->audio, both->audio.range(), 1), guest);
    EXPECT_EQ(moved->metadata.markers.at(0).range.start, 100 + 2 * kSceneRate);
    EXPECT_FALSE(canMoveTracks(*revised(moved, edit::Delete{{0, 10}}, store)));
}

TEST_F(Together, AStereoFileStaysOneMicrophoneUnlessItsChannelsAreOne)
{
    const Samples other = sum(talk.heard[1], whiteNoise(0.003, 40, kSceneRate, 8));
    const RevisionPointer both = open(audioOf(kSceneRate, {talk.heard[0], talk.heard[0]}),
                                      audioOf(kSceneRate, {talk.heard[1], other}));
    EXPECT_THAT(both->microphones[0].channels, ElementsAre(0));
    EXPECT_THAT(both->microphones[1].channels, ElementsAre(1, 2));
    EXPECT_EQ(both->channelsOfMix(), 2);
    EXPECT_EQ(open(audioOf(kSceneRate, {silence(40, kSceneRate), talk.heard[0]}), heard(1))->channelsOfMix(),
              1);
}

TEST_F(Together, AnEditOfOneMicrophoneLeavesTheOthersAndAPickUpKeepsThemInStep)
{
    const RevisionPointer both = open(heard(0), heard(1));
    const FrameRange cough{32'000, 40'000};
    const RevisionPointer silenced = revised(both, edit::Silence{cough, 0, {1}}, store);
    EXPECT_EQ(samplesOf(silenced->audio, 0), talk.heard[0]);
    EXPECT_EQ(samplesOf(silenced->audio, cough, 1), Samples(cough.length()));
    EXPECT_EQ(samplesOf(silenced->audio, {cough.end, 99'000}, 1),
              samplesOf(both->audio, {cough.end, 99'000}, 1));

    const RevisionPointer take = firstRevision({audioOf(kSceneRate, {sentence(0)}), {}});
    const RevisionPointer redone =
        revised(both, edit::Paste{cough, take, take->audio.range(), 0, {1}}, store);
    const Frames end = cough.start + take->audio.frames();
    EXPECT_EQ(samplesOf(redone->audio, {cough.start, end}, 1), sentence(0));
    EXPECT_EQ(samplesOf(redone->audio, cough, 0), samplesOf(both->audio, cough, 0));
    EXPECT_EQ(samplesOf(redone->audio, {end, end + 999}, 0),
              samplesOf(both->audio, {cough.end, cough.end + 999}, 0));
}

TEST_F(Together, AProjectKeepsAllOfIt)
{
    RevisionPointer work = open(heard(0), onAnotherRecorder(heard(1), 1.5, 90, 22'050));
    Microphones microphones = work->microphones;
    microphones[0] = {"Zoë", {0}, -3.5, true, true};
    for (const Edit& each : {Edit(edit::MoveTrack{1, 1.25}), Edit(edit::SetMicrophones{microphones}),
                             Edit(edit::Gain{{5000, 9000}, -9, 160, {1}}), Edit(edit::Delete{{100, 4000}})}) {
        work = revised(work, each, store);
    }
    Treatment treatment = chainOf({"dehum", "debleed"});
    treatment.steps[0].skippedMicrophones = {1};
    saveProject(folder / "talk.sordino", {work, {{treatment}}});

    const Project opened = openProject(folder / "talk.sordino", store);
    EXPECT_EQ(opened.revision->microphones, microphones);
    EXPECT_EQ(opened.chosenTreatment(), treatment);
    EXPECT_EQ(tracksOf(*opened.revision)[1].placement, tracksOf(*work)[1].placement);
    EXPECT_EQ(opened.revision->audio.read(work->audio.range()), work->audio.read(work->audio.range()));
}

TEST_F(Together, ExportGivesTheMixOrAFileForEach)
{
    const RevisionPointer both = open(heard(0), heard(1));
    const auto with = [&](const Microphones& microphones) {
        return Project{revised(both, edit::SetMicrophones{microphones}, store)};
    };
    deliver(with({{"a", {0}}, {"b", {1}, -20}}), {folder / "mix.wav"}, store);
    EXPECT_GT(snrDb(sum(talk.heard[0], scaled(talk.heard[1], 0.1)), samplesOf(load(folder / "mix.wav"))),
              100);

    const Project muted = with({{"a/b", {0}}, {"A/B", {1}, 0, true}});
    EXPECT_THAT(deliver(muted, {folder / "one.wav"}, store).warnings,
                ElementsAre(Message{MessageId::MicrophonesLeftOut, {"A/B"}}));
    EXPECT_EQ(samplesOf(load(folder / "one.wav")), talk.heard[0]);
    deliver(muted, {folder / "stems/any.wav", IfExists::Refuse, {.split = Split::Microphones}}, store);
    EXPECT_EQ(samplesOf(load(folder / "stems/a_b.wav")), talk.heard[0]);
    EXPECT_EQ(samplesOf(load(folder / "stems/A_B-2.wav")), talk.heard[1]);
    EXPECT_THROW(deliver(with({{"a", {0}, 0, true}, {"b", {1}, 0, true}}), {folder / "none.wav"}, store),
                 Error);
}

TEST(Takes, AreWholeOnDiskAfterEveryPartAndAreOfferedBack)
{
    const ScratchFolder folder;
    {
        Journal journal(folder.path());
        TakeWriter writer(journal.keepTake("Take.wav"), 44'100, 2);
        EXPECT_EQ(journal.takePath(), std::nullopt);
        for (int parts = 1; parts <= 3; ++parts) {
            Samples interleaved(200, -0.25F);
            interleaved[1] = 7;
            writer.append(interleaved);
            EXPECT_EQ(journal.loadTake(BlockStore(), {}).audio.frames(), 100 * parts);
        }
        EXPECT_THAT(Journal::abandonedIn(folder.path()), testing::IsEmpty());
    }
    const Recording take = Journal::abandonedIn(folder.path()).at(0)->loadTake(BlockStore(), {});
    EXPECT_EQ(take.file.path(), "Take.wav");
    EXPECT_THAT(take.warnings, testing::IsEmpty());
    EXPECT_EQ(samplesOf(take.audio, 0), Samples(300, -0.25F));
    EXPECT_NEAR(samplesOf(take.audio, 1).front(), 1, 1e-6);
}

} // namespace
} // namespace sordino::test
