#include "core/document/project.h"
#include "core/document/revision.h"
#include "core/dsp/power_density.h"
#include "core/io/metadata/cover_file.h"
#include "core/pauses/room_tone_maker.h"
#include "tests/support/errors.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

#include <numeric>

namespace sordino::test {
namespace {

class Joins : public testing::Test {
protected:
    static constexpr int kRate = 48000;

    static double largestStep(const Audio& audio)
    {
        const Samples samples = samplesOf(audio);
        return largestDifference({samples.begin() + 1, samples.end()}, {samples.begin(), samples.end() - 1});
    }

    /// Each joins the top of the wave to something else.
    std::vector<Edit> edits(Frames crossfade) const
    {
        const FrameRange part{12'120, 24'360};
        return {edit::Delete{part, crossfade},
                edit::Cut{part, crossfade},
                edit::Silence{part, crossfade},
                edit::Gain{part, -20, crossfade},
                edit::NormalizePeak{part, -30, crossfade},
                edit::NormalizeLoudness{{12'120, 36'360}, -40, crossfade},
                edit::Paste{{12'120, 12'120}, bass, {360, 9000}, crossfade},
                edit::Paste{part, bass, {360, 9720}, crossfade},
                edit::ShortenPauses{{{4920, 9000}, part}, crossfade}};
    }

    BlockStore store;
    RevisionPointer bass = firstRevision({audioOf(kRate, {tone(100, 0.5, 1, kRate)}), {}});
};

TEST_F(Joins, NoEditClicksAndNoneReachesFurtherThanItsCrossfade)
{
    const Frames crossfade = usualCrossfade(kRate);
    const std::vector<Edit> hard = edits(0);
    for (std::size_t index = 0; const Edit& edit : edits(crossfade)) {
        SCOPED_TRACE(index);
        const Audio cut = editedAudio(*bass, hard[index++], store);
        const Audio faded = editedAudio(*bass, edit, store);
        EXPECT_GT(largestStep(cut), 0.3);
        EXPECT_LT(largestStep(faded), 1.2 * largestStep(bass->audio));
        ASSERT_EQ(faded.frames(), cut.frames());
        const Samples a = samplesOf(cut);
        const Samples b = samplesOf(faded);
        EXPECT_LE(
            std::transform_reduce(a.begin(), a.end(), b.begin(), Frames{0}, std::plus(), std::not_equal_to()),
            2 * crossfade);
    }
}

TEST_F(Joins, ADeletedClickIsNotHeardInTheCrossfade)
{
    Samples samples(2000);
    std::fill_n(&samples[1010], 10, 0.9F);
    const Audio result =
        editedAudio(*firstRevision({audioOf(kRate, {samples}), {}}), edit::Delete{{1000, 1030}, 480}, store);
    EXPECT_EQ(samplesOf(result), Samples(1970));
}

TEST_F(Joins, ADeletedEndLeavesAFade)
{
    EXPECT_LT(std::abs(samplesOf(editedAudio(*bass, edit::Delete{{0, 120}, 480}, store)).front()), 0.001);
    EXPECT_LT(std::abs(samplesOf(editedAudio(*bass, edit::Delete{{12'120, kRate}, 480}, store)).back()),
              0.001);
}

TEST_F(Joins, RoomToneHasTheRoomsLevelColourAndImageAndNoneOfItsBreaths)
{
    const Samples room = sum(pinkNoise(0.003, 6, kRate), tone(150, 0.003, 6, kRate));
    const Samples breath = joined({silence(2, kRate), whiteNoise(0.01, 0.5, kRate), silence(3.5, kRate)});
    const Audio audio = audioOf(kRate, {sum(room, breath), scaled(sum(room, breath), -0.5)});
    const Audio made =
        roomToneLike(audio, roomToneSources(audio, {audio.range()}, 2 * kRate), 10 * kRate, 1, store);
    ASSERT_EQ(made.frames(), 10 * kRate);
    EXPECT_GT(snrDb(scaled(samplesOf(made), -0.5), samplesOf(made, 1)), 80);

    const Audio wanted = audioOf(kRate, {room});
    const PowerDensity before = measureDensity(wanted, {wanted.range()}, 2400).channels[0];
    const PowerDensity after = measureDensity(made, {made.range()}, 2400).channels[0];
    for (int bin = 5; bin < 600; bin *= 2) {
        const auto powerIn = [&](const PowerDensity& each) {
            return std::reduce(&each[bin], &each[2 * bin]);
        };
        EXPECT_NEAR(10 * std::log10(powerIn(after) / powerIn(before)), 0, 1) << 20 * bin << " Hz";
    }
    for (Frames start = 0; start < made.frames(); start += kRate / 2) {
        EXPECT_NEAR(levelDb(made, {start, start + kRate / 2}), levelDb(room), 2);
    }
}

TEST_F(Joins, AProjectOfVersion3OpensToTheSoundThatItHad)
{
    const RevisionPointer opened = openProject(SORDINO_FIXTURES "/project-v3.sordino", store).revision;
    const Samples expected = samplesOf(load(SORDINO_FIXTURES "/project-v3.flac"));
    ASSERT_EQ(opened->audio.frames(), expected.size());
    EXPECT_GT(snrDb(expected, samplesOf(opened->audio)), 60);
    EXPECT_EQ(opened->metadata.markers, (std::vector<Marker>{{{4100, 4100}, "Chorus"}}));
    EXPECT_EQ(opened->metadata.source->tags.at("title"), "Take");
}

TEST_F(Joins, AProjectReplaysEveryNewEditAndItsMarkersTagsAndCover)
{
    const ScratchFolder folder;
    ffmpeg({"-f", "lavfi", "-i", "color=size=16x16", "-frames", "1", folder / "cover.jpg"});
    RevisionPointer revision = firstRevision(
        loadRecording(saveWav(folder / "take.wav", audioOf(kRate, {pinkNoise(0.1, 2, kRate)})), store));
    for (const Edit& edit : std::vector<Edit>{
             edit::SetMarkers{{{{9000, 9000}, "In a pause"}, {{50'000, 60'000}, "Zwölf", "a note"}}},
             edit::SetTags{{{"title", "Ода"}}, loadCover(folder / "cover.jpg")},
             edit::ShortenPauses{{{8000, 12'000}, {20'000, 21'000}}, 480},
             edit::RoomTone{{100, 100}, 5000, {{30'000, 35'000}}, 480},
             edit::Delete{{70'000, 71'000}, 480}}) {
        revision = revised(revision, edit, store);
    }
    EXPECT_EQ(revision->metadata.markers,
              (std::vector<Marker>{{{13'000, 13'000}, "In a pause"}, {{50'000, 60'000}, "Zwölf", "a note"}}));
    saveProject(folder / "work.sordino", {revision});
    const RevisionPointer opened = openProject(folder / "work.sordino", store).revision;
    EXPECT_TRUE(samplesOf(opened->audio) == samplesOf(revision->audio));
    EXPECT_EQ(opened->metadata.markers, revision->metadata.markers);
    EXPECT_EQ(opened->metadata.source->tags.at("title"), "Ода");
    EXPECT_TRUE(opened->metadata.source->covers.at(0).bytes == bytesOf(folder / "cover.jpg"));
    EXPECT_EQ(errorIdFrom([&] { loadCover(folder / "take.wav"); }), MessageId::NotAPicture);
}

} // namespace
} // namespace sordino::test
