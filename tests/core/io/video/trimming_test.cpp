#include "tests/core/io/media_files.h"

#include <iterator>

namespace sordino::test {
namespace {

/// A flash and a beep at 3 s, with a key frame every second.
class TrimmedVideo : public MediaFiles {
protected:
    RevisionPointer film(const std::string& name, const std::string& options = "-c:a aac") const
    {
        return firstRevision(open(
            make(name, "-f lavfi -i color=size=32x32:rate=25:d=8,drawbox=c=white:t=fill:enable='eq(n,75)' "
                       "-f lavfi -i aevalsrc='0.5*sin(6283*t)*between(t,3,3.1)':s=48000:d=8 -c:v libx264 -g "
                       "25 -sc_threshold 0 -pix_fmt yuv420p " +
                           options)));
    }

    Ids write(const RevisionPointer& revision, const std::string& name,
              const ExportSettings& settings = {}) const
    {
        return idsOf(deliver({revision}, {folder / name, IfExists::Replace, settings}, store).warnings);
    }

    RevisionPointer trimmed(const RevisionPointer& revision, double start, double end) const
    {
        return revised(revision, edit::Trim{{framesIn(start, 48000), framesIn(end, 48000)}}, store);
    }

    std::vector<double> pictureTimes(const std::string& name) const
    {
        std::istringstream lines(ffprobe(folder / name, "frame=pts_time", "v"));
        return {std::istream_iterator<double>(lines), {}};
    }

    double flashSeconds(const std::string& name) const
    {
        const std::string brightness = ffmpeg({"-i", folder / name, "-vsync", "passthrough", "-s", "1x1",
                                               "-pix_fmt", "gray", "-f", "rawvideo", "-"});
        return pictureTimes(name).at(
            std::ranges::find_if(brightness, [](unsigned char each) { return each > 200; }) -
            brightness.begin());
    }

    double beepSeconds(const std::string& name) const
    {
        const Samples samples = samplesOf(load(make(
            "sound.wav", "-copyts -i @" + name + " -af aresample=48000:first_pts=0:min_hard_comp=0.001")));
        return secondsIn(
            std::ranges::find_if(samples, [](float each) { return each > 0.2F; }) - samples.begin(), 48000);
    }
};

TEST_F(TrimmedVideo, ShowsJustItsPartInStepWithoutCodingThePictureAgain)
{
    const RevisionPointer opened = film("in.mov", "-c:a aac -timecode 01:00:00:00");
    for (const ExportSettings& settings : {ExportSettings(), ExportSettings{.sampleRate = 44'100}}) {
        EXPECT_EQ(write(trimmed(opened, 1.4, 6.2), "out.mov", settings), Ids{});
        EXPECT_EQ(pictureTimes("out.mov").size(), 120);
        EXPECT_NEAR(flashSeconds("out.mov"), 1.6, 0.001);
        EXPECT_NEAR(beepSeconds("out.mov"), 1.6, 0.002);
    }
    const std::string packets = ffprobe(folder / "out.mov", "packet=size", "v");
    EXPECT_THAT(ffprobe(folder / "in.mov", "packet=size", "v"), testing::HasSubstr(packets));
    EXPECT_LT(std::ranges::count(packets, '\n'), 140);
    EXPECT_EQ(ffprobe(folder / "out.mov", "stream_tags=timecode", "v"), "01:00:01:10\n");
}

TEST_F(TrimmedVideo, CanBeTrimmedAgainAndDeletingItsEndsIsTheSame)
{
    const RevisionPointer opened = film("in.mp4");
    write(revised(revised(opened, edit::Delete{{6 * 48'000, opened->audio.frames()}, 480}, store),
                  edit::Delete{{0, 67'200}, 480}, store),
          "once.mp4");
    write(trimmed(firstRevision(open(folder / "once.mp4")), 0.8, 3), "twice.mp4");
    EXPECT_EQ(pictureTimes("twice.mp4").size(), 55);
    EXPECT_NEAR(flashSeconds("twice.mp4"), 0.8, 0.001);
    EXPECT_NEAR(beepSeconds("twice.mp4"), 0.8, 0.002);
}

TEST_F(TrimmedVideo, InMatroskaStartsAtTheKeyFrameBeforeAndSaysSo)
{
    for (const std::string name : {"in.mkv", "in.ts"}) {
        const RevisionPointer opened = film(name, name == "in.mkv" ? "-c:a flac" : "-c:a ac3");
        EXPECT_EQ(write(trimmed(opened, 1.4, 6.2), "out.mkv"), Ids{MessageId::HiddenPicturesShown}) << name;
        EXPECT_NEAR(flashSeconds("out.mkv"), beepSeconds("out.mkv"), 0.008) << name;
        EXPECT_NEAR(flashSeconds("out.mkv"), 2, 0.05) << name;
    }
}

TEST_F(TrimmedVideo, TakesEditedMarkersAndTags)
{
    RevisionPointer revision =
        revised(film("in.mp4"), edit::SetMarkers{{{{144'000, 144'000}, "Flash"}}}, store);
    revision = revised(revision, edit::SetTags{{{"title", "Slate"}}}, store);
    write(trimmed(revision, 1, 7), "out.mp4");
    const Metadata found = open(folder / "out.mp4").metadata;
    EXPECT_EQ(found.markers, (std::vector<Marker>{{{96'000, 96'000}, "Flash"}}));
    EXPECT_EQ(found.source->tags.at("title"), "Slate");
}

} // namespace
} // namespace sordino::test
