#include "core/audio/waveform.h"

#include "core/audio/block.h"

namespace sordino {
namespace {

class Columns {
public:
    Columns(FrameRange range, int count) : range_(range), peaks_(count) {}

    void addSamples(const Audio& audio, int channel)
    {
        const FrameRange present = range_.within(audio.range());
        std::vector<float> samples;
        for (std::size_t column = 0; column < peaks_.size(); ++column) {
            const FrameRange part = FrameRange{startOf(column), startOf(column + 1)}.within(present);
            samples.resize(part.length());
            audio.readChannel(channel, part.start, std::span(samples));
            for (const float sample : samples) {
                peaks_[column].add(sample);
            }
        }
    }

    void addSummary(const Piece& piece, int channel)
    {
        const FrameRange shown = piece.range;
        const Frames blockStart = piece.range.start - piece.offset;
        const std::span<const Peak> summary = piece.block->peaks(channel);
        const Frames end = ceilDivide(shown.end - blockStart, Block::kFramesPerPeak);
        for (Frames index = (shown.start - blockStart) / Block::kFramesPerPeak; index < end; ++index) {
            const Frames centre = blockStart + index * Block::kFramesPerPeak + Block::kFramesPerPeak / 2;
            const Frames position = std::clamp(centre, shown.start, shown.end - 1);
            peaks_[(position - range_.start) * std::ssize(peaks_) / range_.length()].add(summary[index]);
        }
    }

    std::vector<Peak> take() { return std::move(peaks_); }

private:
    Frames startOf(std::size_t column) const
    {
        return range_.start + ceilDivide(static_cast<Frames>(column) * range_.length(), std::ssize(peaks_));
    }

    FrameRange range_;
    std::vector<Peak> peaks_;
};

} // namespace

std::vector<Peak> waveform(const Audio& audio, int channel, FrameRange range, int columns)
{
    Columns result(range, columns);
    if (range.length() < 2 * Block::kFramesPerPeak * columns) {
        result.addSamples(audio, channel);
    } else if (columns > 0) {
        for (const Piece& piece : audio.piecesIn(range)) {
            result.addSummary(piece, channel);
        }
    }
    return result.take();
}

void summarize(const Audio& audio)
{
    for (const Piece& piece : audio.piecesIn(audio.range())) {
        piece.block->peaks(0);
    }
}

} // namespace sordino
