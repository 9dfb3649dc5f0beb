#include "core/dsp/frame_streams.h"

#include <array>
#include <numeric>

namespace sordino {
namespace {

constexpr int kBatchRows = FftBatch::kRows;
/// Unused samples after each row. Rows that lie a power of two apart would push each other out of the cache.
constexpr int kRowGap = 80;

struct BatchRows {
    int first = 0;
    int count = 0;
    std::array<float*, kBatchRows> samples{};
    std::array<Complex*, kBatchRows> spectra{};
};

} // namespace

FrameBatch::FrameBatch(Stft& stft, int channels)
    : stft_(stft), spectra_(channels < kBatchRows ? kBatchRows / std::gcd(kBatchRows, channels) : 1,
                            Spectra(channels, stft.bins())),
      spare_(1, stft.bins()), samples_(kBatchRows, {0, stft.framing().fftSize() + kRowGap})
{
}

template <typename Work>
void FrameBatch::inRows(int slots, const Work& work)
{
    const int channels = spectra_.front().channels();
    for (BatchRows rows; rows.first < slots * channels; rows.first += kBatchRows) {
        rows.count = std::min(slots * channels - rows.first, kBatchRows);
        for (int row = 0; row < kBatchRows; ++row) {
            const int index = rows.first + row;
            rows.samples[row] = samples_.channel(row).data();
            rows.spectra[row] =
                (row < rows.count ? spectra_[index / channels].channel(index % channels) : spare_.channel(0))
                    .data();
        }
        work(rows, channels);
    }
}

void FrameBatch::analyze(const AudioBuffer& input, std::span<const FrameIndex> frames)
{
    inRows(static_cast<int>(frames.size()), [&](const BatchRows& rows, int channels) {
        for (int row = 0; row < rows.count; ++row) {
            stft_.cutOut(input, (rows.first + row) % channels, frames[(rows.first + row) / channels],
                         samples_.channel(row));
        }
        stft_.batchFft().forward(rows.samples.data(), rows.spectra.data(), rows.count);
    });
}

void FrameBatch::overlapAdd(std::span<const FrameIndex> frames, AudioBuffer& output)
{
    inRows(static_cast<int>(frames.size()), [&](const BatchRows& rows, int channels) {
        stft_.batchFft().inverse(rows.spectra.data(), rows.samples.data(), rows.count);
        for (int row = 0; row < rows.count; ++row) {
            stft_.addBack(samples_.channel(row), (rows.first + row) % channels,
                          frames[(rows.first + row) / channels], output);
        }
    });
}

Spectra& FrameReader::at(FrameIndex frame)
{
    if (std::ranges::find(frames_, frame) == frames_.end()) {
        frames_.assign(1, frame);
        while (std::ssize(frames_) < batch_.capacity() && frames_.back() + step_ < end_) {
            frames_.push_back(frames_.back() + step_);
        }
        batch_.analyze(input_, frames_);
    }
    return batch_[static_cast<int>((frame - frames_.front()) / step_)];
}

void FrameWriter::add(const Spectra& spectra, FrameIndex frame)
{
    batch_[static_cast<int>(frames_.size())] = spectra;
    frames_.push_back(frame);
    if (std::ssize(frames_) == batch_.capacity()) {
        finish();
    }
}

void FrameWriter::finish()
{
    batch_.overlapAdd(frames_, output_);
    frames_.clear();
}

} // namespace sordino
