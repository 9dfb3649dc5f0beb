#include "core/audio/audio.h"

#include "core/audio/block.h"

#include <functional>

namespace sordino {
namespace {

/// Subtracts as it is read, and so takes no storage.
class DifferenceBlock final : public Block {
public:
    DifferenceBlock(Audio minuend, Audio subtrahend)
        : Block(minuend.channels(), minuend.frames()), minuend_(std::move(minuend)),
          subtrahend_(std::move(subtrahend))
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        subtract(channel, offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        subtract(channel, offset, samples);
    }

private:
    template <typename Sample>
    void subtract(int channel, Frames offset, std::span<Sample> samples) const
    {
        std::vector<Sample> other(samples.size());
        minuend_.readChannel(channel, offset, samples);
        subtrahend_.readChannel(channel, offset, std::span(other));
        std::transform(samples.begin(), samples.end(), other.begin(), samples.begin(), std::minus());
    }

    Audio minuend_;
    Audio subtrahend_;
};

} // namespace

Audio::Audio(int sampleRate, AudioBuffer samples) : Audio(sampleRate, samples.channels())
{
    append(makeMemoryBlock(std::move(samples)));
}

AudioBuffer Audio::read(FrameRange range) const
{
    AudioBuffer buffer;
    read(range, buffer);
    return buffer;
}

template <typename Sample>
void Audio::read(FrameRange range, SampleBuffer<Sample>& buffer) const
{
    this->range().contains(range) ? buffer.reshape(channels_, range) : buffer.reset(channels_, range);
    for (int channel = 0; channel < channels_; ++channel) {
        readChannel(channel, range.start, buffer.channel(channel));
    }
}

template <typename Sample>
void Audio::readChannel(int channel, Frames start, std::span<Sample> samples) const
{
    pieces_.forEachPiece({start, start + std::ssize(samples)}, [&](const Piece& piece) {
        piece.block->read(channel, piece.offset,
                          samples.subspan(piece.range.start - start, piece.range.length()));
    });
}

template void Audio::read(FrameRange, AudioBuffer&) const;
template void Audio::read(FrameRange, ExactBuffer&) const;
template void Audio::readChannel(int, Frames, std::span<float>) const;
template void Audio::readChannel(int, Frames, std::span<double>) const;

std::vector<Piece> Audio::piecesIn(FrameRange range) const
{
    std::vector<Piece> pieces;
    pieces_.forEachPiece(range, [&](const Piece& piece) {
        if (!pieces.empty() && pieces.back().block == piece.block &&
            pieces.back().offset + pieces.back().range.length() == piece.offset) {
            pieces.back().range.end = piece.range.end;
        } else {
            pieces.push_back(piece);
        }
    });
    return pieces;
}

Audio Audio::slice(FrameRange range) const
{
    Audio part(sampleRate_, channels_);
    part.pieces_ = pieces_.slice(range);
    return part;
}

Audio Audio::overwritten(Frames start, const Audio& part) const
{
    Audio joined = slice({0, start});
    joined.append(part);
    joined.append(slice({start + part.frames(), frames()}));
    return joined;
}

void Audio::append(std::shared_ptr<const Block> block)
{
    assert(block->channels() == channels_);
    const Frames length = block->frames();
    pieces_ = pieces_.followedBy({std::move(block), 0, length});
}

void Audio::append(const Audio& other)
{
    assert(other.channels_ == channels_ || other.frames() == 0);
    pieces_ = pieces_.followedBy(other.pieces_);
}

bool Audio::operator==(const Audio& other) const
{
    return sampleRate_ == other.sampleRate_ && channels_ == other.channels_ && frames() == other.frames() &&
           (pieces_.isCopyOf(other.pieces_) || piecesIn(range()) == other.piecesIn(range()));
}

Audio difference(const Audio& original, const Audio& result)
{
    Audio removed(original.sampleRate(), original.channels());
    for (const Piece& piece : result.piecesIn(result.range())) {
        removed.append(
            std::make_shared<DifferenceBlock>(original.slice(piece.range), result.slice(piece.range)));
    }
    return removed;
}

} // namespace sordino
