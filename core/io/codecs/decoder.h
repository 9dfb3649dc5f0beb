#pragma once

#include "core/audio/sample_format.h"
#include "core/base/message.h"
#include "core/io/metadata/metadata.h"
#include "core/io/video/video.h"

#include <span>
#include <stop_token>

namespace sordino {

struct SoundTrack {
    int channels = 0;
    /// These may be empty.
    std::string title = {};
    std::string language = {};
};

struct FileInfo {
    int sampleRate = 0;
    int channels = 0;
    /// What the header announces, or 0 if it does not say. The file may hold less.
    Frames frames = 0;
    /// The WAV format that loses nothing of this file; 24-bit for lossy ones.
    SampleFormat format = SampleFormat::Pcm16;
    std::string container = {};
    std::string encoding = {};
    bool isLossy = false;
    /// All the file's sound tracks, and the index of the one that is read.
    std::vector<SoundTrack> tracks = {};
    int track = 0;
    /// The decoder puts the channels in WAVE's order by itself.
    bool isInWaveOrder = false;
    /// FFmpeg's id, if the file is a video.
    std::optional<int> pictureCodec = std::nullopt;
    /// See ReadOptions::mends.
    bool isMended = true;
};

struct StreamShape {
    int sampleRate = 0;
    int channels = 0;
    /// WAVE's bit for each speaker; 0 if they are not known.
    std::uint64_t speakers = 0;

    bool operator==(const StreamShape&) const = default;
};

struct ReadOptions {
    /// Among the sound tracks, from 0. Without it, the file's main one, or else the first that can be
    /// decoded.
    std::optional<int> track = std::nullopt;
    /// Fills missing sound with silence, uses the highest rate and channel count of the file's parts, and
    /// puts speakers in WAVE's order. Off for projects of version 1, whose positions assume none of this.
    bool mends = true;
    /// The rate and channels to decode to, instead of those of the file's first part; see RicherPartFound.
    std::optional<StreamShape> shape = std::nullopt;
    std::stop_token stop = {};
};

/// Thrown by a decoder that comes to a part with a higher rate or more channels than it gives. Reading must
/// start again with that shape, which readAtRichestShape() sees to.
struct RicherPartFound : std::exception {
    explicit RicherPartFound(StreamShape richer) : shape(richer) {}

    StreamShape shape;
};

/// What a file lacked, in frames of the result.
struct Losses {
    /// What could not be decoded. A range is empty if nothing had to be filled.
    std::vector<FrameRange> damaged = {};
    /// Where the file has no sound though its clock runs on.
    std::vector<FrameRange> gaps = {};
    /// Where its clock jumps, and the parts were joined.
    std::vector<FrameRange> jumps = {};
    bool isCutOff = false;
};

/// One library's way of reading a file from start to end.
class Decoder {
public:
    virtual ~Decoder() = default;

    virtual FileInfo info() const = 0;

    /// Fills `interleaved` with whole frames, and returns their number; fewer only at the end.
    virtual Frames decode(std::span<float> interleaved) = 0;
    virtual Frames decode(std::span<double> interleaved) = 0;

    /// True if the file holds all the frames that its header announces, its samples cannot be invalid (they
    /// are integers), and seeking is cheap. Only then may seek() be called.
    virtual bool canSeek() const { return false; }
    virtual void seek(Frames /*position*/) {}

    /// Whether the last decode() met damage that this decoder cannot read past.
    virtual bool hasGivenUp() const { return false; }
    /// Once the file has been read to the end.
    virtual Losses losses() const = 0;

    /// The metadata that FFmpeg finds. readChunkMetadata() adds what is in WAV and AIFF chunks.
    virtual void readMetadata(Description& description, std::vector<Marker>& markers) const = 0;

    /// For a file with a picture, once it has been read to the end. The caller sets Video::file.
    virtual std::optional<Video> video() const { return std::nullopt; }
};

} // namespace sordino
