#include "core/audio/interleaving.h"
#include "core/base/system/input_file.h"
#include "core/io/codecs/encoder.h"
#include "core/io/codecs/quantizer.h"
#include "core/io/codecs/sndfile_stream.h"
#include "core/io/metadata/chunk_metadata.h"

#include <array>
#include <cstring>

namespace sordino {
namespace {

/// 4 GiB less room for the header.
constexpr std::int64_t kMostWavBytes = 0xFFFF0000;

/// libsndfile builds the header in a buffer that cannot grow much.
constexpr std::size_t kMostHeaderChunkBytes = 16'000;

int sndfileEncoding(SampleFormat format)
{
    // In the order of SampleFormat.
    constexpr std::array kEncodings{SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24,
                                    SF_FORMAT_PCM_32, SF_FORMAT_FLOAT,  SF_FORMAT_DOUBLE};
    return kEncodings.at(static_cast<std::size_t>(format));
}

/// A plain header implies front centre (0x4) for mono, and front left and right (0x3) for stereo.
bool needsExtensibleHeader(const ChannelLayout& layout)
{
    const std::uint64_t usual = layout.channels == 1 ? 0x4 : 0x3;
    return layout.channels > 2 || layout.isAmbisonic || (layout.speakers != 0 && layout.speakers != usual);
}

/// libsndfile writes the format and the samples. It has no way to write labels, nor cues in RF64, so the
/// other chunks are added after it has finished.
class WavEncoder final : public Encoder {
public:
    explicit WavEncoder(const EncoderContext& context)
        : staged_(context.file), format_(context.target.format),
          description_(context.target.metadata.describing(context.shape.channels))
    {
        for (const Chunk& chunk : wavChunksFor(context.target.metadata, context.shape.channels)) {
            trailer_ += chunk.framed(ChunkStyle::Riff);
        }
        const SoundShape& shape = context.shape;
        const std::int64_t bytes = shape.frames * shape.channels * bitsPerSample(format_) / 8 +
                                   std::ssize(trailer_) + std::ssize(description_.broadcast);
        isRf64_ = bytes > kMostWavBytes || context.type.extension == "rf64";
        isExtensible_ = needsExtensibleHeader(description_.layout);
        const int container = isExtensible_ ? SF_FORMAT_WAVEX : SF_FORMAT_WAV;

        SF_INFO header{};
        header.samplerate = shape.sampleRate;
        header.channels = shape.channels;
        header.format = (isRf64_ ? SF_FORMAT_RF64 : container) | sndfileEncoding(format_);
        file_.reset(stream_.open(SFM_WRITE, header));
        if (!file_) {
            staged_.fail(sf_strerror(nullptr));
        }
        // The peak chunk holds the time of writing, which would make equal results differ.
        sf_command(file_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
        if (description_.layout.isAmbisonic) {
            sf_command(file_.get(), SFC_WAVEX_SET_AMBISONIC, nullptr, SF_AMBISONIC_B_FORMAT);
        }
        addBroadcastChunk();
    }

    std::optional<SampleFormat> format() const override { return format_; }

    void write(const ExactBuffer& samples) override
    {
        Frames written = 0;
        if (isFloatingPoint(format_)) {
            interleave(samples, reals_);
            written = sf_writef_double(file_.get(), reals_.data(), samples.frames());
        } else if (format_ == SampleFormat::Pcm16) {
            interleave(quantizer_.levelsOf(samples), shorts_);
            written = sf_writef_short(file_.get(), shorts_.data(), samples.frames());
        } else {
            interleave(quantizer_.levelsOf(samples), integers_);
            std::ranges::for_each(
                integers_, [shift = 32 - bitsPerSample(format_)](std::int32_t& level) { level <<= shift; });
            written = sf_writef_int(file_.get(), integers_.data(), samples.frames());
        }
        if (written != samples.frames()) {
            staged_.fail(stream_.error() ? stream_.error().message() : sf_strerror(file_.get()));
        }
    }

    Messages finish(const std::stop_token& /*stop*/) override
    {
        const int status = sf_close(file_.release());
        stream_.flush();
        if (status != SF_ERR_NO_ERROR || stream_.error()) {
            staged_.fail(stream_.error() ? stream_.error().message() : sf_error_number(status));
        }
        if (isExtensible_) {
            setSpeakers();
        }
        if (!trailer_.empty()) {
            constexpr std::int64_t kRf64SizeOffset = 20;
            const std::int64_t size = staged_.appendAligned(trailer_) - 8;
            staged_.writeAt(isRf64_ ? kRf64SizeOffset : 4, integerBytes(size, isRf64_ ? 8 : 4));
        }
        return quantizer_.warnings();
    }

private:
    /// Puts bext before the samples if it fits there, which is where some broadcast tools look.
    void addBroadcastChunk()
    {
        std::string& content = description_.broadcast;
        if (content.size() > kMostHeaderChunkBytes) {
            trailer_ += Chunk{"bext", content}.framed(ChunkStyle::Riff);
        } else if (!content.empty()) {
            // libsndfile would fill up to a multiple of four with whatever follows in memory.
            content.resize((content.size() + 3) / 4 * 4);
            SF_CHUNK_INFO chunk{{}, 4, static_cast<unsigned>(content.size()), content.data()};
            std::memcpy(chunk.id, "bext", chunk.id_size);
            sf_set_chunk(file_.get(), &chunk);
        }
    }

    /// Overwrites the channel mask. libsndfile guesses it from the number of channels, and so takes six
    /// microphones for 5.1.
    void setSpeakers()
    {
        constexpr std::int64_t kSpeakersOffset = 20;
        for (const ChunkPlace& place : chunksOf(InputFile(staged_.pathSoFar()), ChunkStyle::Riff)) {
            if (place.id == "fmt " && place.size > kSpeakersOffset) {
                staged_.writeAt(place.start + kSpeakersOffset, integerBytes(description_.layout.speakers, 4));
            }
        }
    }

    StagedFile& staged_;
    SampleFormat format_;
    Description description_;
    std::string trailer_;
    bool isRf64_ = false;
    bool isExtensible_ = false;
    SndfileStream stream_{staged_.file()};
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_{nullptr, sf_close};
    /// libsndfile's own conversion wraps past full scale, or rounds down when told to clip.
    Quantizer quantizer_{bitsPerSample(format_)};
    std::vector<std::int16_t> shorts_;
    std::vector<std::int32_t> integers_;
    std::vector<double> reals_;
};

} // namespace

std::unique_ptr<Encoder> makeWavEncoder(const EncoderContext& context)
{
    return std::make_unique<WavEncoder>(context);
}

} // namespace sordino
