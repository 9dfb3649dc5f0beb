#include "core/document/revision.h"
#include "core/io/audio_writer.h"
#include "core/io/video/quicktime_boxes.h"
#include "tests/support/errors.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

#include <cstring>
#include <fstream>

namespace sordino::test {
namespace {

class Videos : public testing::Test {
protected:
    using Words = std::vector<std::string>;

    Videos()
    {
        const Samples beep = joined({silence(1, 48000), tone(1000, 0.5, 0.1, 48000), silence(0.9, 48000)});
        saveWav(folder / "beep.wav", audioOf(48000, {sum(beep, whiteNoise(0.003, 2, 48000))}));
        writeBytes(folder / "chapters",
                   ";FFMETADATA1\ntitle=Film\n[CHAPTER]\nTIMEBASE=1/1000\nSTART=0\nEND=1200\ntitle=One\n"
                   "[CHAPTER]\nTIMEBASE=1/1000\nSTART=1200\nEND=2000\ntitle=Two\n");
        ffmpeg({"-f", "lavfi", "-i", "color=size=32x32:duration=2.6,drawbox=c=white:t=fill:enable='eq(n,25)'",
                "-c:v", "mpeg4", "-bf", "2", folder / "flash.mp4"});
        turnAQuarter(folder / "flash.mp4");
    }

    /// Writes the track header's matrix, because no option for that serves both FFmpeg 5 and 7.
    static void turnAQuarter(const std::filesystem::path& path)
    {
        constexpr std::size_t kMatrixOffset = 44;
        const std::string firstRows("\0\0\0\0\xff\xff\0\0\0\0\0\0"
                                    "\0\1\0\0\0\0\0\0\0\0\0\0",
                                    24);
        std::string bytes = bytesOf(path);
        bytes.replace(bytes.rfind("tkhd") + kMatrixOffset, firstRows.size(), firstRows);
        writeBytes(path, bytes);
    }

    std::string film(const std::string& extension, const std::string& soundDelay, const Words& options) const
    {
        Words command{"-i",
                      folder / "flash.mp4",
                      "-itsoffset",
                      soundDelay,
                      "-i",
                      folder / "beep.wav",
                      "-i",
                      folder / "chapters",
                      "-map",
                      "0",
                      "-map",
                      "1",
                      "-map_metadata",
                      "2",
                      "-c:v",
                      "copy"};
        command.insert(command.end(), options.begin(), options.end());
        command.push_back(folder / "in." + extension);
        ffmpeg(command);
        return command.back();
    }

    /// At 80% of the level, so that the new track can be told from the old.
    Messages exportQuieter(const RevisionPointer& opened, const std::string& path) const
    {
        const RevisionPointer quieter =
            revised(opened, edit::Gain{opened->audio.range(), 20 * std::log10(0.8)}, store);
        return deliver({quieter}, {path, IfExists::Replace}, store).warnings;
    }

    RevisionPointer open(const std::string& path, std::optional<int> track = {}) const
    {
        return firstRevision(loadRecording(path, store, {}, {track}));
    }

    /// As a player would have it: each sample at its time on the file's clock.
    static Samples heardIn(const std::string& path)
    {
        const std::string bytes =
            ffmpeg({"-copyts", "-i", path, "-af", "aresample=async=1:min_hard_comp=0.02:first_pts=0", "-f",
                    "f32le", "-"});
        Samples samples(bytes.size() / sizeof(float));
        std::memcpy(samples.data(), bytes.data(), bytes.size());
        return samples;
    }

    static double beepSeconds(const Samples& heard)
    {
        return secondsIn(
            std::ranges::find_if(heard, [](float sample) { return sample > 0.15; }) - heard.begin(), 48000);
    }

    /// The time and the checksum of every packet.
    static std::string packetsOf(const std::string& path, const std::string& streams)
    {
        return outputOf({"ffprobe", "-v", "error", "-select_streams", streams, "-show_data_hash", "md5",
                         "-of", "csv", "-show_entries", "packet=pts_time,data_hash", path});
    }

    ScratchFolder folder;
    BlockStore store;
};

struct VideoCase {
    const char* extension;
    const char* codec;
    const char* delay;
};

class VideoSync : public Videos, public testing::WithParamInterface<VideoCase> {};

TEST_P(VideoSync, TheBeepStaysWithTheFlashAndThePictureIsUntouched)
{
    const std::string input = film(GetParam().extension, GetParam().delay, {"-c:a", GetParam().codec});
    const std::string output = folder / "out." + GetParam().extension;
    EXPECT_EQ(exportQuieter(open(input), output), Messages{});

    const Samples before = heardIn(input);
    const Samples after = heardIn(output);
    EXPECT_NEAR(beepSeconds(before), 1 + std::stod(GetParam().delay), 0.03);
    EXPECT_NEAR(beepSeconds(after), beepSeconds(before), 0.002);
    EXPECT_NEAR(std::ranges::max(after) / std::ranges::max(before), 0.8, 0.06);
    EXPECT_EQ(packetsOf(output, "v"), packetsOf(input, "v"));
    const std::string facts =
        "stream=codec_name:stream_side_data=rotation:chapter=start_time:chapter_tags=title:format_tags=title";
    EXPECT_EQ(ffprobe(output, facts), ffprobe(input, facts));
}

INSTANTIATE_TEST_SUITE_P(Containers, VideoSync,
                         testing::Values(VideoCase{"mp4", "aac", "0"}, VideoCase{"mp4", "aac", "0.5"},
                                         VideoCase{"mov", "aac", "0"}, VideoCase{"mov", "aac", "0.5"},
                                         VideoCase{"mov", "pcm_s16le", "0.5"}, VideoCase{"mkv", "aac", "0"},
                                         VideoCase{"mkv", "aac", "0.5"}, VideoCase{"mkv", "libopus", "0"},
                                         VideoCase{"mkv", "libopus", "0.5"}));

TEST_F(Videos, AGapInTheSoundIsKept)
{
    const std::string input = film(
        "mkv", "0",
        {"-c:a", "flac", "-frame_size", "1200", "-af", "asetnsamples=1200,asetpts='PTS+gte(T,0.5)*0.3/TB'"});
    exportQuieter(open(input), folder / "out.mkv");
    EXPECT_NEAR(beepSeconds(heardIn(input)), 1.3, 0.002);
    EXPECT_NEAR(beepSeconds(heardIn(folder / "out.mkv")), 1.3, 0.002);
}

TEST_F(Videos, RotationIsKeptOrItsLossIsTold)
{
    const RevisionPointer opened = open(film("mp4", "0", {}));
    exportQuieter(opened, folder / "out.mov");
    EXPECT_EQ(ffprobe(folder / "out.mov", "stream_side_data=rotation", "v"), "90\n");
    // Whether Matroska keeps it depends on FFmpeg's version.
    const Messages warnings = exportQuieter(opened, folder / "out.mkv");
    const bool isKept = ffprobe(folder / "out.mkv", "stream_side_data=rotation", "v") == "90\n";
    EXPECT_EQ(warnings, (isKept ? Messages{} : Messages{{MessageId::RotationLost, {"MKV"}}}));
    EXPECT_EQ(errorIdFrom([&] { exportQuieter(opened, folder / "out.webm"); }),
              MessageId::PictureUnfitForType);
}

TEST_F(Videos, OnlyTheChosenTrackIsReplaced)
{
    writeBytes(folder / "words.srt", "1\n00:00:00,500 --> 00:00:01,500\nHello\n");
    ffmpeg({"-i", film("mkv", "0", {"-map", "1", "-c:a", "flac", "-metadata:s:a:1", "language=pol"}), "-i",
            folder / "words.srt", "-map", "0", "-map", "1", "-c", "copy", folder / "all.mkv"});
    const RevisionPointer second = open(folder / "all.mkv", 1);
    EXPECT_EQ(second->source->warnings, Messages{});
    EXPECT_EQ(second->source->info.tracks.at(1).language, "pol");
    EXPECT_EQ(second->metadata.markers.at(1), (Marker{{57600, 57600}, "Two"}));
    exportQuieter(second, folder / "out.mkv");
    for (const char* streams : {"v", "a:0", "s"}) {
        EXPECT_EQ(packetsOf(folder / "out.mkv", streams), packetsOf(folder / "all.mkv", streams)) << streams;
    }
    EXPECT_NEAR(levelDb(samplesOf(open(folder / "out.mkv", 1)->audio)),
                levelDb(samplesOf(second->audio)) - 1.94, 0.01);
    EXPECT_EQ(ffprobe(folder / "out.mkv", "stream_tags=language", "a:1"), "pol\n");
    EXPECT_EQ(errorIdFrom([&] { open(folder / "all.mkv", 2); }), MessageId::NoSuchTrack);
    EXPECT_EQ(errorIdFrom([&] { open(folder / "beep.wav", 1); }), MessageId::NoSuchTrack);
}

TEST_F(Videos, ACamerasSensorTrackKeepsItsDescription)
{
    // FFmpeg makes no such track, so a subtitle's is renamed to one that it does not know.
    writeBytes(folder / "words.srt", "1\n00:00:00,000 --> 00:00:01,500\nHello\n");
    ffmpeg({"-i", folder / "flash.mp4", "-i", folder / "beep.wav", "-i", folder / "words.srt", "-c:v", "copy",
            "-c:s", "mov_text", "-f", "mp4", folder / "in.mov"});
    std::string bytes = bytesOf(folder / "in.mov");
    bytes.replace(bytes.rfind("tx3g"), 4, "mebx").replace(bytes.rfind("sbtl"), 4, "meta");
    writeBytes(folder / "in.mov", bytes);

    EXPECT_EQ(exportQuieter(open(folder / "in.mov"), folder / "out.mov"), Messages{});
    EXPECT_EQ(ffprobe(folder / "out.mov", "stream=codec_tag_string", "d"), "mebx\n");
    EXPECT_EQ(packetsOf(folder / "out.mov", "d"), packetsOf(folder / "in.mov", "d"));
}

TEST_F(Videos, ASourceThatIsMovedOrExportedOverStillGivesItsPicture)
{
    const std::string input = film("mp4", "0", {});
    const std::string picture = packetsOf(input, "v");
    const RevisionPointer opened = open(input);
    std::filesystem::rename(input, folder / "moved.mp4");
    for (int time = 0; time < 2; ++time) {
        exportQuieter(opened, folder / "moved.mp4");
        EXPECT_EQ(packetsOf(folder / "moved.mp4", "v"), picture);
    }
}

TEST_F(Videos, ASourceThatWasWrittenToOrASoundThatWasCutIsRefused)
{
    const std::string input = film("mp4", "0", {});
    const RevisionPointer opened = open(input);
    EXPECT_EQ(errorIdFrom([&] {
                  exportQuieter(revised(opened, edit::Delete{{100, 200}}, store), folder / "out.mp4");
              }),
              MessageId::SoundNoLongerFitsPicture);
    std::ofstream(input, std::ios::app) << "more";
    EXPECT_EQ(errorIdFrom([&] { exportQuieter(opened, folder / "out.mp4"); }), MessageId::VideoChanged);
    EXPECT_FALSE(std::filesystem::exists(folder / "out.mp4"));
    exportQuieter(opened, folder / "out.wav");
    EXPECT_EQ(load(folder / "out.wav").frames(), opened->audio.frames());
}

} // namespace
} // namespace sordino::test
