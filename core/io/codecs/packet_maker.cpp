#include "core/io/codecs/packet_maker.h"

#include "core/audio/interleaving.h"

extern "C" {
#include <libswresample/swresample.h>
}

namespace sordino {

PacketMaker::PacketMaker(SoundCodec codec, const EncoderContext& context, Sink sink)
    : codec_(std::move(codec)), file_(context.file), sink_(std::move(sink)),
      converter_(nullptr, [](SwrContext* converter) { swr_free(&converter); })
{
    AVCodecContext& opened = *codec_.context;
    if (opened.sample_rate != context.shape.sampleRate) {
        resampler_.emplace(context.shape.sampleRate, opened.sample_rate, context.shape.channels);
    }
    if (codec_.format && !isFloatingPoint(*codec_.format)) {
        quantizer_.emplace(bitsPerSample(*codec_.format));
    }
    // The converter changes only the sample format and the interleaving, which is exact for quantised
    // samples.
    SwrContext* made = nullptr;
    check(swr_alloc_set_opts2(&made, &opened.ch_layout, opened.sample_fmt, opened.sample_rate,
                              &opened.ch_layout, AV_SAMPLE_FMT_DBL, opened.sample_rate, 0, nullptr));
    converter_.reset(made);
    check(swr_init(made));
}

void PacketMaker::describe(AVStream& stream) const
{
    check(avcodec_parameters_from_context(stream.codecpar, &codec()));
    stream.time_base = codec().time_base;
}

void PacketMaker::makeRoomForDelay()
{
    firstSent_ = codec().initial_padding;
}

void PacketMaker::write(const ExactBuffer& samples)
{
    if (!codec_.format) {
        takeForLossyCodec(samples);
    } else if (resampler_) {
        takeResampled(&samples);
    } else if (quantizer_) {
        std::vector<double> levels;
        interleave(quantizer_->levelsOf(samples), levels);
        std::ranges::transform(levels, std::back_inserter(waiting_),
                               [&](double level) { return level / quantizer_->fullScale(); });
    } else {
        takeAsTheyAre(samples);
    }
    sendFrames(false);
}

Messages PacketMaker::finish()
{
    if (resampler_) {
        takeResampled(nullptr);
    }
    sendFrames(true);
    send(nullptr);
    Messages warnings = codec_.warnings;
    appendTo(warnings, quantizer_ ? quantizer_->warnings() : Messages());
    if (clipped_ > 0) {
        warnings.push_back({MessageId::SamplesClipped, {std::to_string(clipped_)}});
    }
    return warnings;
}

void PacketMaker::takeAsTheyAre(const ExactBuffer& samples)
{
    std::vector<double> interleaved;
    interleave(samples, interleaved);
    waiting_.insert(waiting_.end(), interleaved.begin(), interleaved.end());
}

/// Far over full scale, LAME aborts and the AAC encoder never ends its search for a quantiser.
void PacketMaker::takeForLossyCodec(ExactBuffer samples)
{
    for (double& sample : samples.samples()) {
        clipped_ += std::abs(sample) > 1 ? 1 : 0;
        sample = std::clamp(sample, -1.0, 1.0);
    }
    resampler_ ? takeResampled(&samples) : takeAsTheyAre(samples);
}

/// Resamples into waiting_. A null `samples` flushes the resampler.
void PacketMaker::takeResampled(const ExactBuffer* samples)
{
    std::vector<float> resampled;
    if (samples != nullptr) {
        std::vector<float> interleaved;
        interleave(*samples, interleaved);
        resampler_->process(interleaved, resampled);
    } else {
        resampler_->finish(resampled);
    }
    waiting_.insert(waiting_.end(), resampled.begin(), resampled.end());
}

void PacketMaker::sendFrames(bool evenTheLast)
{
    constexpr int kFreeFrameSize = 1024;
    const int channels = codec().ch_layout.nb_channels;
    const Frames frameSize = codec().frame_size > 0 ? codec().frame_size : kFreeFrameSize;
    const Frames end = position_ + std::ssize(waiting_) / channels;
    Frames next = std::clamp(firstSent_, position_, end);
    while (end - next >= (evenTheLast ? 1 : frameSize)) {
        const FramePointer frame(allocated(av_frame_alloc()));
        frame->nb_samples = static_cast<int>(std::min(frameSize, end - next));
        frame->format = codec().sample_fmt;
        frame->pts = next;
        check(av_channel_layout_copy(&frame->ch_layout, &codec().ch_layout));
        check(av_frame_get_buffer(frame.get(), 0));
        const auto* source = reinterpret_cast<const std::uint8_t*>(&waiting_[(next - position_) * channels]);
        check(swr_convert(converter_.get(), frame->extended_data, frame->nb_samples, &source,
                          frame->nb_samples));
        send(frame.get());
        next += frame->nb_samples;
    }
    waiting_.erase(waiting_.begin(), waiting_.begin() + (next - position_) * channels);
    position_ = next;
}

void PacketMaker::send(const AVFrame* frame)
{
    check(avcodec_send_frame(codec_.context.get(), frame));
    const PacketPointer packet(allocated(av_packet_alloc()));
    int status = 0;
    while ((status = avcodec_receive_packet(codec_.context.get(), packet.get())) == 0) {
        sink_(*packet);
    }
    check(status == AVERROR(EAGAIN) || status == AVERROR_EOF ? 0 : status);
}

void PacketMaker::check(int status) const
{
    if (status < 0) {
        file_.fail(ffmpegReason(status));
    }
}

} // namespace sordino
