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
    const FrameRange wanted{start, start + std::ssize(samples)};
    for (const Piece& piece : piecesIn(wanted)) {
        const FrameRange shared = piece.range.within(wanted);
        piece.block->read(channel, piece.offset + shared.start - piece.range.start,
                          samples.subspan(shared.start - start, shared.length()));
    }
}

template void Audio::read(FrameRange, AudioBuffer&) const;
template void Audio::read(FrameRange, ExactBuffer&) const;
template void Audio::readChannel(int, Frames, std::span<float>) const;
template void Audio::readChannel(int, Frames, std::span<double>) const;

std::span<const Audio::Piece> Audio::piecesIn(FrameRange range) const
{
    if (range.empty()) {
        return {};
    }
    const auto first = std::partition_point(pieces_.begin(), pieces_.end(),
                                            [&](const Piece& each) { return each.range.end <= range.start; });
    const auto last = std::partition_point(first, pieces_.end(),
                                           [&](const Piece& each) { return each.range.start < range.end; });
    return {first, last};
}

Audio Audio::slice(FrameRange range) const
{
    Audio part(sampleRate_, channels_);
    for (const Piece& piece : piecesIn(range)) {
        const FrameRange shared = piece.range.within(range);
        part.appendPiece(piece.block, piece.offset + shared.start - piece.range.start, shared.length());
    }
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
    const Frames length = block->frames();
    appendPiece(std::move(block), 0, length);
}

void Audio::append(const Audio& other)
{
    // A copy, because `other` may be this recording.
    for (const Piece& piece : std::vector(other.pieces_)) {
        appendPiece(piece.block, piece.offset, piece.range.length());
    }
}

void Audio::appendPiece(std::shared_ptr<const Block> block, Frames offset, Frames length)
{
    assert(block->channels() == channels_);
    if (length == 0) {
        return;
    }
    if (!pieces_.empty()) {
        Piece& last = pieces_.back();
        if (last.block == block && last.offset + last.range.length() == offset) {
            last.range.end += length;
            return;
        }
    }
    pieces_.push_back({{frames(), frames() + length}, std::move(block), offset});
}

Audio difference(const Audio& original, const Audio& result)
{
    Audio removed(original.sampleRate(), original.channels());
    for (const Audio::Piece& piece : result.piecesIn(result.range())) {
        removed.append(
            std::make_shared<DifferenceBlock>(original.slice(piece.range), result.slice(piece.range)));
    }
    return removed;
}

} // namespace sordino
