#pragma once

#include "core/dsp/resampler.h"
#include "core/io/codecs/quantizer.h"
#include "core/io/codecs/sound_codec.h"

#include <functional>

struct SwrContext;

namespace sordino {

/// Feeds samples to a codec in the rate, format and frame size that it takes.
class PacketMaker {
public:
    /// Gets each packet, with times in the codec's time base, from 0 at the first sample.
    using Sink = std::function<void(AVPacket&)>;

    PacketMaker(SoundCodec codec, const EncoderContext& context, Sink sink);

    const AVCodecContext& codec() const { return *codec_.context; }
    std::optional<SampleFormat> format() const { return codec_.format; }

    /// Fills in a stream's parameters, before the header is written.
    void describe(AVStream& stream) const;

    /// Drops as many samples at the start as the codec's delay has, so that the first packet has the time 0.
    /// It is for containers that cannot tell a player to skip that delay.
    void makeRoomForDelay();

    void write(const ExactBuffer& samples);
    Messages finish();

private:
    void takeAsTheyAre(const ExactBuffer& samples);
    void takeForLossyCodec(ExactBuffer samples);
    void takeResampled(const ExactBuffer* samples);
    void sendFrames(bool evenTheLast);
    void send(const AVFrame* frame);
    void check(int status) const;

    SoundCodec codec_;
    StagedFile& file_;
    Sink sink_;
    std::optional<Resampler> resampler_;
    std::optional<Quantizer> quantizer_;
    std::unique_ptr<SwrContext, void (*)(SwrContext*)> converter_;
    /// Interleaved, at the codec's rate.
    std::vector<double> waiting_;
    /// The position of the first frame in waiting_.
    Frames position_ = 0;
    /// Frames before this position are dropped; see makeRoomForDelay().
    Frames firstSent_ = 0;
    std::int64_t clipped_ = 0;
};

} // namespace sordino
