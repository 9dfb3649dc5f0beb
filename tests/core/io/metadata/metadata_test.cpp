#include "core/io/audio_writer.h"
#include "core/io/load_recording.h"
#include "core/io/metadata/marker_chunks.h"
#include "tests/support/errors.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

/// A field recorder's file, put together byte by byte so that reading is not judged by our own writing.
class TaggedFile : public testing::Test {
protected:
    static std::string chunk(const std::string& id, const std::string& content)
    {
        return id + integerBytes(content.size(), 4) + content + std::string(content.size() % 2, '\0');
    }

    static std::string cue(int id, int position)
    {
        return integerBytes(id, 4) + integerBytes(0, 4) + "data" + integerBytes(0, 8) +
               integerBytes(position, 4);
    }

    TaggedFile()
    {
        using namespace std::string_literals;
        std::string bext(604, '\0');
        bext.replace(256, 8, "Recorder").replace(338, 8, integerBytes(0xFFFFFF00, 8));
        const std::string plain = bytesOf(saveWav(folder / "plain.wav", sound, SampleFormat::Pcm16));
        const std::string labels =
            chunk("labl", integerBytes(7, 4) + "Tür\0"s) + chunk("labl", integerBytes(9, 4) + "Caf\xE9\0"s) +
            chunk("ltxt", integerBytes(9, 4) + integerBytes(24000, 4) + std::string(12, '\0'));
        const std::string body =
            "WAVE" + chunk("bext", bext) + plain.substr(12) + chunk("iXML", ixml) +
            chunk("cue ", integerBytes(2, 4) + cue(9, 96000) + cue(7, 28800)) +
            chunk("LIST", "adtl" + labels) + chunk("smpl", std::string(36, '\1')) +
            chunk("LIST", "INFO" + chunk("INAM", "Straße = 1\0"s) + chunk("IART", "Ann\0"s));
        writeBytes(folder / "take.wav", chunk("RIFF", body));
        source = loadRecording(folder / "take.wav", BlockStore());
    }

    /// Writes a part of the source, notes the warnings, and opens the result.
    Recording exported(const std::string& name, std::optional<FrameRange> part = {})
    {
        const FrameRange range = part.value_or(source.audio.range());
        const Metadata metadata = source.metadata.within(range, source.audio.frames());
        told.clear();
        for (const Message& warning :
             writeAudio({folder / name, SampleFormat::Pcm16, IfExists::Replace, metadata},
                        source.audio.slice(range))) {
            told.push_back(warning.id);
        }
        return loadRecording(folder / name, BlockStore());
    }

    ScratchFolder folder;
    Audio sound = audioOf(48000, {tone(440, 0.3, 3, 48000)});
    std::string ixml = "<BWFXML><SCENE>4</SCENE><BWF_TIME_REFERENCE_LOW>4294967040</BWF_TIME_REFERENCE_LOW>"
                       "<BWF_TIME_REFERENCE_HIGH>0</BWF_TIME_REFERENCE_HIGH></BWFXML>";
    Recording source;
    std::vector<MessageId> told;
};

TEST_F(TaggedFile, MarkersAreReadInOrderWithTheirLabelsAsUtf8)
{
    EXPECT_EQ(source.metadata.markers,
              (std::vector<Marker>{{{28800, 28800}, "Tür"}, {{96000, 120000}, "Café"}}));
    EXPECT_EQ(source.metadata.source->tags.at("title"), "Straße = 1");
}

TEST_F(TaggedFile, WavAndRf64KeepEverything)
{
    for (const char* name : {"a.wav", "a.rf64"}) {
        const Recording copy = exported(name);
        const Description& kept = *copy.metadata.source;
        EXPECT_EQ(told, std::vector<MessageId>{}) << name;
        EXPECT_EQ(copy.warnings, Messages{});
        EXPECT_EQ(copy.metadata.markers, source.metadata.markers);
        EXPECT_EQ(kept.broadcast, source.metadata.source->broadcast);
        EXPECT_EQ(kept.ixml, ixml);
        EXPECT_EQ(kept.otherChunks, source.metadata.source->otherChunks);
        EXPECT_EQ(ffprobe(folder / name, "format_tags=time_reference,title"), "4294967040\nStraße = 1\n");
        EXPECT_EQ(ffprobe(folder / name, "chapter=start"), "28800\n96000\n");
    }
    EXPECT_EQ(bytesOf(folder / "a.rf64").substr(0, 4), "RF64");
}

TEST_F(TaggedFile, APartStartsLaterAndKeepsOnlyWhatStillHolds)
{
    const Recording part = exported("a.wav", FrameRange{48000, 108000});
    EXPECT_EQ(part.metadata.markers, (std::vector<Marker>{{{48000, 60000}, "Café"}}));
    EXPECT_EQ(ffprobe(folder / "a.wav", "format_tags=time_reference"), "4295015040\n");
    EXPECT_THAT(part.metadata.source->ixml, HasSubstr("LOW>47744<"));
    EXPECT_THAT(part.metadata.source->ixml, HasSubstr("HIGH>1<"));
    EXPECT_EQ(told, std::vector{MessageId::ChunksLost}) << "the sampler's loop points are no longer true";
}

TEST_F(TaggedFile, EveryOtherTypeKeepsTagsAndMarkersAndTellsWhatItLoses)
{
    for (const std::string extension : {"flac", "aiff", "ogg", "opus", "mp3", "m4a"}) {
        SCOPED_TRACE(extension);
        const Recording copy = exported("a." + extension);
        EXPECT_EQ(copy.metadata.source->tags.at("title"), "Straße = 1");
        EXPECT_EQ(copy.metadata.source->tags.at("artist"), "Ann");
        EXPECT_EQ(copy.metadata.markers,
                  (std::vector<Marker>{{{28800, 28800}, "Tür"}, {{96000, 96000}, "Café"}}));
        EXPECT_THAT(told, Contains(MessageId::BroadcastInfoLost));
        EXPECT_THAT(told, Contains(MessageId::MarkerDetailsLost));
        EXPECT_EQ(std::ranges::count(told, MessageId::IxmlLost), extension == "aiff" ? 0 : 1);
        EXPECT_THAT(told, Not(Contains(MessageId::MarkersLost)));
    }
}

TEST_F(TaggedFile, ACoverAndTagsOfOtherFormatsAreKeptOrTheirLossIsTold)
{
    ffmpeg({"-i", folder / "plain.wav", "-f", "lavfi", "-i", "color=size=16x16:duration=0.04", "-map", "0",
            "-map", "1", "-c:v", "png", "-disposition:v", "attached_pic", "-metadata", "album=Live",
            "-metadata", "mood=calm", folder / "song.flac"});
    source = loadRecording(folder / "song.flac", BlockStore());
    EXPECT_FALSE(source.video) << "a cover is no picture";
    for (const char* name : {"a.flac", "a.mp3", "a.aiff"}) {
        EXPECT_EQ(exported(name).metadata.source->covers.at(0).bytes,
                  source.metadata.source->covers.at(0).bytes)
            << name;
        EXPECT_EQ(told, std::vector<MessageId>{}) << name;
    }
    EXPECT_EQ(exported("a.wav").metadata.source->tags,
              (std::map<std::string, std::string>{{"album", "Live"}}));
    EXPECT_EQ(told, (std::vector{MessageId::TagsLost, MessageId::CoverLost}));
}

TEST_F(TaggedFile, TheLayoutOfTheChannelsIsKeptAndNeverInvented)
{
    ffmpeg({"-i", folder / "plain.wav", "-af", "pan=3.1|FL=c0|FR=c0|FC=c0|LFE=c0", folder / "four.wav"});
    source = loadRecording(folder / "four.wav", BlockStore());
    for (const char* name : {"a.wav", "a.flac"}) {
        exported(name);
        EXPECT_EQ(ffprobe(folder / name, "stream=channel_layout"), "3.1\n") << name;
    }
    exported("a.opus");
    EXPECT_THAT(told, Contains(MessageId::LayoutLost));

    const std::vector<Samples> microphones(6, tone(3000, 0.3, 1, 48000));
    source = {audioOf(48000, microphones), {}};
    EXPECT_EQ(exported("six.wav").metadata.source->layout, ChannelLayout{6});
    EXPECT_NEAR(levelDb(samplesOf(exported("six.opus").audio, 3)), levelDb(microphones[3]), 1)
        << "taken for an LFE";
}

TEST_F(TaggedFile, AChunkThatClaimsAnAbsurdSizeCostsNothing)
{
    for (const std::string id : {"bext", "cue ", "LIST"}) {
        writeBytes(folder / "a.wav",
                   bytesOf(folder / "plain.wav") + id + "\xF0\xFF\xFF\xFF" + std::string(40, '\xFF'));
        EXPECT_EQ(loadRecording(folder / "a.wav", BlockStore()).metadata.markers.size(), 0);
    }
    EXPECT_EQ(markersFromCues("\xFF\xFF\xFF\xFF" + cue(1, 5), "labl\xFF\xFF\xFF\xFF").size(), 1);
}

TEST_F(TaggedFile, WhatTheEditsOutdateIsDroppedWithAWarning)
{
    Description description = *source.metadata.source;
    description.broadcast.replace(346, 2, integerBytes(2, 2)).replace(412, 2, integerBytes(-2300, 2));
    const std::string tracks = "<TRACK_LIST><TRACK><NAME>Boom</NAME></TRACK></TRACK_LIST>";
    const std::string points = "<SYNC_POINT_LIST><SYNC_POINT>Slate</SYNC_POINT></SYNC_POINT_LIST>";
    description.ixml = "<BWFXML>" + tracks + points + "</BWFXML>";
    source.metadata.source = std::make_shared<const Description>(description);

    const Description whole = *exported("whole.wav").metadata.source;
    EXPECT_EQ(told, std::vector{MessageId::LoudnessFieldsDropped});
    EXPECT_EQ(whole.broadcast.substr(412, 2), integerBytes(0x7FFF, 2));
    EXPECT_EQ(whole.ixml, description.ixml);

    EXPECT_EQ(exported("part.wav", FrameRange{100, 9000}).metadata.source->ixml,
              "<BWFXML>" + tracks + "</BWFXML>");
    EXPECT_THAT(told, Contains(MessageId::SyncPointsDropped));

    source.audio = audioOf(48000, {samplesOf(sound), samplesOf(sound)});
    EXPECT_EQ(exported("stereo.wav").metadata.source->ixml, "<BWFXML>" + points + "</BWFXML>");
    EXPECT_THAT(told, Contains(MessageId::TrackListDropped));
}

} // namespace
} // namespace sordino::test
