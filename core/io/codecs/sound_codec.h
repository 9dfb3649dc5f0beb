#pragma once

#include "core/io/codecs/encoder.h"
#include "core/io/codecs/ffmpeg_support.h"

namespace sordino {

/// An encoder that is open and ready for a recording.
struct SoundCodec {
    CodecPointer context;
    /// What the samples are rounded to; none for a lossy codec.
    std::optional<SampleFormat> format;
    /// Warns if the codec cannot keep the sample rate or the bit depth.
    Messages warnings;
};

/// That its encoder takes.
int mostChannelsOf(AVCodecID id);

AVCodecID pcmCodecFor(SampleFormat format, ByteOrder order);

/// The codec of the context's file type for its sample format.
AVCodecID usualCodecFor(const EncoderContext& context);

/// Whether the type's own codec keeps so many channels whole, whichever speakers they are for.
bool holdsChannels(const FileType& type, int channels);

/// WAVE's bit for each speaker of a PCM codec with more than two channels; otherwise 0.
std::uint64_t pcmSpeakersOf(const AVCodecContext& codec);

/// Opens the encoder at a quality that is meant to be transparent. `old` can raise the bit rate, up
/// to the codec's limit. Throws an Error if the codec cannot take these channels.
SoundCodec openSoundCodec(AVCodecID id, const EncoderContext& context, const AVOutputFormat& container,
                          SoundCoding old = {});

} // namespace sordino
