#include "core/document/history.h"
#include "core/document/journal.h"
#include "core/document/profile_file.h"
#include "core/stages/stage_list.h"
#include "tests/support/denoising.h"
#include "tests/support/errors.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <rapidcheck/gtest.h>

namespace sordino::test {
namespace {

namespace fs = std::filesystem;

class Projects : public testing::Test {
protected:
    Projects()
    {
        fs::create_directories(folder / "job/sound");
        saveWav(source, audioOf(8000, {voice(1, 8000), sum(voice(1, 8000), whiteNoise(0.02, 1, 8000))}),
                SampleFormat::Pcm32);
        saveWav(folder / "job/room.wav", audioOf(16000, {whiteNoise(0.1, 0.02, 16000)}));
        original = firstRevision(loadRecording(source, store));
        room = firstRevision(loadRecording(folder / "job/room.wav", store));
    }

    static ExactBuffer exactSamples(const RevisionPointer& revision)
    {
        ExactBuffer samples;
        revision->audio.read(revision->audio.range(), samples);
        return samples;
    }

    static bool areAlike(const RevisionPointer& a, const RevisionPointer& b)
    {
        return exactSamples(a) == exactSamples(b) && a->regions == b->regions &&
               a->metadata.markers == b->metadata.markers;
    }

    Edit anyEdit(const History& history) const
    {
        const auto anyRangeIn = [](const Audio& audio) {
            const Frames start = *rc::gen::resize(100, rc::gen::inRange<Frames>(0, audio.frames()));
            return FrameRange{start,
                              *rc::gen::resize(100, rc::gen::inRange<Frames>(start + 1, audio.frames() + 1))};
        };
        const FrameRange range = anyRangeIn(history.current()->audio);
        const RevisionPointer other = *rc::gen::arbitrary<bool>() ? room : history.revisions().back();
        const Treatment treatment{chainOf({"declick", "wiener", "highpass"}).steps, range};
        const std::vector<Edit> edits{
            edit::Cut{range},
            edit::Delete{range},
            edit::Paste{range, other, anyRangeIn(other->audio)},
            edit::Paste{{range.end, range.end}, other, anyRangeIn(other->audio)},
            edit::Trim{range},
            edit::Silence{range},
            edit::FadeIn{range},
            edit::FadeOut{range},
            edit::Gain{range, 1.0 / 3},
            edit::NormalizePeak{range, -3},
            edit::NormalizeLoudness{range, -20},
            edit::MixDown{},
            edit::Attenuate{range, {300.5, 900}, 12},
            edit::Convolve{range, room, 40, true, true},
            edit::Apply{treatment, {}},
            edit::MarkNoise{{range}},
            edit::HealGaps{{range.within({range.start, range.start + 100})}},
            edit::HealBox{range.within({range.start, range.start + 1000}), {300.5, 900}},
            edit::FlipPolarity{0}};
        return edits[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, edits.size()))];
    }

    ScratchFolder folder;
    BlockStore store;
    std::string source = folder / "job/sound/take.wav";
    std::string path = folder / "job/work.sordino";
    RevisionPointer original;
    RevisionPointer room;
};

RC_GTEST_FIXTURE_PROP(Projects, AnyEditsAreUndoneBitForBitAndReopenToTheSameSound, ())
{
    History history(original);
    std::vector<ExactBuffer> sounds{exactSamples(original)};
    for (int step = 0; step < 8; ++step) {
        // Now and then from an undone state, which leaves a paste's origin on a branch.
        if (history.canUndo() && *rc::gen::resize(100, rc::gen::inRange(0, 5)) == 0) {
            history.goTo(history.position() - 1);
        }
        const auto refusal =
            errorIdFrom([&] { history.add(revised(history.current(), anyEdit(history), store)); });
        RC_ASSERT(!refusal || refusal == MessageId::NothingWouldRemain ||
                  refusal == MessageId::NothingToNormalize);
        sounds.resize(history.position());
        sounds.push_back(exactSamples(history.current()));
    }
    saveProject(path, {history.current()});
    History reopened(openProject(path, store).revision);
    RC_ASSERT(reopened.position() == history.position());
    for (std::size_t position = history.position() + 1; position-- > 0;) {
        history.goTo(position);
        reopened.goTo(position);
        RC_ASSERT(exactSamples(history.current()) == sounds[position]);
        RC_ASSERT(areAlike(reopened.current(), history.current()));
    }
    RC_ASSERT(areAlike(history.current(), firstRevision(loadRecording(source, store))));
}

TEST_F(Projects, CandidatesTheNoiseAndTheReferenceComeBackAfterTheFolderIsMoved)
{
    const auto noise =
        std::make_shared<const OutsideNoise>(OutsideNoise{"fan <1>.wav", noiseFromFile(source, store)});
    Treatment tuned{chainOf({"highpass", "lms", "dehum"}).steps, FrameRange{10, 4000}};
    tuned.steps[0].settings.set("hz", "85.5");
    tuned.steps[1].settings.set("taps", "48");
    tuned.steps[2].isOn = false;
    const Project project{revised(original, edit::Apply{chainOf({"wiener"}), {noise}}, store),
                          {{usualTreatment()}, {tuned, "Zażółć \"1\""}},
                          1,
                          {noise, std::nullopt, room}};
    EXPECT_EQ(saveProject(path, project), Messages{});
    fs::rename(folder / "job", folder / "moved");

    const Project reopened = openProject(folder / "moved/work.sordino", store);
    EXPECT_TRUE(areAlike(reopened.revision, project.revision));
    EXPECT_TRUE(reopened.candidates == project.candidates);
    EXPECT_EQ(reopened.chosen, 1);
    EXPECT_TRUE(areAlike(reopened.sideInputs.referenceFile, room));
    EXPECT_EQ(reopened.sideInputs.noise->name, noise->name);
    EXPECT_TRUE(reopened.sideInputs.noise->estimate.track.nearest(0) == noise->estimate.track.nearest(0));
}

TEST_F(Projects, AMissingOrChangedSourceIsReportedAndCanBeLocated)
{
    const RevisionPointer cut = revised(original, edit::Cut{{7000, 8000}}, store);
    saveProject(path, {cut});
    const std::string elsewhere = folder / "renamed.wav";
    const std::string named = fs::canonical(source).string();
    fs::rename(source, elsewhere);
    EXPECT_EQ(errorFrom([&] { openProject(path, store); }), (Message{MessageId::LinkedFileMissing, {named}}));
    EXPECT_TRUE(areAlike(openProject(path, store, {}, {{0, {elsewhere}}}).revision, cut));

    std::string bytes = bytesOf(elsewhere);
    ++bytes[5000];
    writeBytes(source, bytes);
    EXPECT_EQ(errorFrom([&] { openProject(path, store); }), (Message{MessageId::LinkedFileChanged, {named}}));
    EXPECT_EQ(openProject(path, store, {}, {{0, {source, true}}}).revision->audio.frames(), 7000);
    EXPECT_EQ(errorIdFrom([&] {
                  openProject(path, store, {}, {{0, {folder / "job/room.wav", true}}});
              }),
              MessageId::EditDoesNotFit);
}

TEST_F(Projects, ASourceThatChangedWhileOpenIsSavedAsACopyOnce)
{
    saveWav(source, audioOf(8000, {{0}}));
    EXPECT_EQ(saveProject(path, {original}).at(0).id, MessageId::SourceCopied);
    EXPECT_EQ(saveProject(path, {original}), Messages{});
    EXPECT_TRUE(areAlike(openProject(path, store).revision, original));
    EXPECT_FALSE(fs::exists(folder / "job/work-source-2.wav"));
}

TEST_F(Projects, AMistakeInTheFileIsNamed)
{
    saveProject(path, {revised(original, edit::Gain{{0, 50}, 4}, store)});
    const std::string good = bytesOf(path);
    const auto complaintAt = [&](const std::string& before, const std::string& after) {
        writeBytes(path, std::string(good).replace(good.find(before), before.size(), after));
        return inEnglish(errorFrom([&] { openProject(path, store); }).value());
    };
    EXPECT_THAT(complaintAt("\"version\": 3", "\"version\": 4"), testing::HasSubstr("Update Sordino"));
    EXPECT_THAT(complaintAt("\"gain\"", "\"echo\""), testing::HasSubstr("edit cannot be “echo”"));
    EXPECT_THAT(complaintAt("4.0", "400"), testing::HasSubstr("decibels must be from -60 to 60"));
    EXPECT_THAT(complaintAt("\"current\": 1", "\"current\": 2"),
                testing::HasSubstr("current must be from 0 to 1"));
    EXPECT_THAT(complaintAt("\"chosen\"", "\"choosen\""), testing::HasSubstr("no key “choosen”"));
    EXPECT_THAT(complaintAt("\"source\": 0", "\"source\": 0, \"after\": 0"),
                testing::HasSubstr("edits[0].after"));
}

TEST(ProjectFormat, EveryVersionOpensToTheSoundThatItHad)
{
    const Samples expected = samplesOf(load(SORDINO_FIXTURES "/project-v1/result.wav"));
    Treatment gentle{chainOf({"dehum", "declick", "wiener"}).steps, FrameRange{0, 4000}};
    gentle.steps[1].settings.set("sensitivity", "40");
    gentle.steps[2].settings.set("reduction", "9");
    for (const char* const file :
         {SORDINO_FIXTURES "/project-v1/work.sordino", SORDINO_FIXTURES "/project-v2.sordino"}) {
        const Project project = openProject(file, BlockStore());
        EXPECT_EQ(project.revision->audio.frames(), expected.size());
        EXPECT_GT(snrDb(expected, samplesOf(project.revision->audio)), 60);
        EXPECT_EQ(History(project.revision).position(), 15);
        EXPECT_EQ(project.revision->regions.size(), 1);
        EXPECT_TRUE(project.candidates.at(1) == (NamedTreatment{gentle, "Gentle"}));
        EXPECT_EQ(project.sideInputs.noise->name, "fan.wav");
        EXPECT_EQ(project.warnings, Messages{});
    }
}

TEST_F(Projects, SayWhenAutoWasAppliedWithAnotherModel)
{
    saveProject(path, {revised(original, edit::Apply{usualTreatment(), {}}, store)});
    EXPECT_EQ(openProject(path, store).warnings, Messages{});
    const auto warningsAfter = [&, saved = nlohmann::json::parse(bytesOf(path))](const char* patch) {
        writeBytes(path, saved.patch(nlohmann::json::parse(patch)).dump());
        return openProject(path, store).warnings;
    };
    const Messages older{{MessageId::AppliedWithOlderModel, {"auto"}}};
    EXPECT_EQ(warningsAfter(R"([{"op": "replace", "path": "/edits/1/models/auto", "value": 1}])"), older);
    EXPECT_EQ(warningsAfter(R"([{"op": "replace", "path": "/edits/1/models/auto", "value": 999}])"),
              (Messages{{MessageId::AppliedWithNewerModel, {"auto"}}}));
    EXPECT_EQ(warningsAfter(R"([{"op": "replace", "path": "/version", "value": 1},
                                {"op": "replace", "path": "/edits/1", "value": {"edit": "apply", "method": "auto"}}])"),
              older);
}

TEST_F(Projects, AJournalIsOfferedOnlyOnceItsOwnerIsGoneAndOnlyToOne)
{
    const fs::path root = folder / "state";
    const RevisionPointer cut = revised(original, edit::Cut{{0, 100}}, store);
    auto running = std::make_unique<Journal>(root);
    running->keep({cut});
    fs::create_directories(root / "unsaved-work-empty");
    EXPECT_EQ(Journal::abandonedIn(root).size(), 0);
    EXPECT_FALSE(fs::exists(root / "unsaved-work-empty"));

    running.reset();
    const auto abandoned = Journal::abandonedIn(root);
    ASSERT_EQ(abandoned.size(), 1);
    EXPECT_EQ(Journal::abandonedIn(root).size(), 0);
    EXPECT_EQ(abandoned[0]->subject(), "take.wav");
    EXPECT_TRUE(areAlike(openProject(abandoned[0]->projectPath(), store).revision, cut));
    abandoned[0]->clear();
    EXPECT_TRUE(fs::is_empty(root));
}

TEST_F(Projects, AJournalOfVersion1IsRecovered)
{
    const fs::path left = folder / "state/unsaved-work-old";
    fs::create_directories(left.parent_path());
    fs::copy(SORDINO_FIXTURES "/project-v1", left);
    fs::rename(left / "work.sordino", left / "recovered.sordino");
    const auto abandoned = Journal::abandonedIn(left.parent_path());
    ASSERT_EQ(abandoned.size(), 1);
    EXPECT_EQ(History(openProject(abandoned[0]->projectPath(), store).revision).position(), 15);
}

TEST_F(Projects, WorkOnSoundWithNoFileSurvivesItsJournal)
{
    const RevisionPointer generated =
        firstRevision({audioOf(8000, {voice(1, 8000)}), {.format = SampleFormat::Float}});
    Journal journal(folder / "state");
    journal.keep({generated});
    saveProject(path, openProject(journal.projectPath(), store));
    journal.clear();
    EXPECT_TRUE(areAlike(openProject(path, store).revision, generated));
}

TEST_F(Projects, OneOfVersion1CountsTheFramesOfAFileWithAGapAsItDid)
{
    const std::string gapped = folder / "job/gapped.mka";
    ffmpeg({"-i", source, "-c:a", "pcm_s16le", "-af", "asetnsamples=400,asetpts='PTS+gte(T,0.5)*0.25/TB'",
            gapped});
    saveProject(path, {firstRevision(loadRecording(gapped, store))});
    EXPECT_EQ(openProject(path, store).revision->audio.frames(), 10000);

    auto document = nlohmann::ordered_json::parse(bytesOf(path));
    document["version"] = 1;
    writeBytes(path, document.dump());
    const Project old = openProject(path, store);
    EXPECT_EQ(old.revision->audio.frames(), 8000);
    saveProject(path, old);
    EXPECT_EQ(openProject(path, store).revision->audio.frames(), 8000);
}

} // namespace
} // namespace sordino::test
