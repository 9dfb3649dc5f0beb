#include "core/noise/level_map.h"

#include "core/audio/silence.h"
#include "core/base/job.h"
#include "core/dsp/decibels.h"
#include "core/dsp/frame_streams.h"
#include "core/dsp/power_density.h"

#include <numeric>

namespace sordino {
namespace {

/// Long enough to resolve the partials of a voice, and short enough to resolve its syllables.
constexpr double kMapMilliseconds = 46.4;

Framing mapFraming(int sampleRate)
{
    const int length = fastSizeNear(kMapMilliseconds, sampleRate);
    return {length, length / 2};
}

/// How many rows at the front of `loudness` belong to a fade. Whatever a fade's length, the lowest level
/// keeps rising each time that the distance from the edge grows by half.
template <typename Iterator>
int fadeLength(Iterator loudness, int mostRows)
{
    constexpr float kLeastRiseDb = 1.2F;
    const auto further = [](int row) { return row + row / 2 + 1; };
    int row = 0;
    for (; further(further(row)) <= mostRows; row = further(row)) {
        const float near = *std::min_element(loudness + row, loudness + further(row));
        const float far = *std::min_element(loudness + further(row), loudness + further(further(row)));
        if (far < near + kLeastRiseDb) {
            break;
        }
    }
    return row;
}

} // namespace

std::vector<int> thirdOctaveEdges(int bins)
{
    constexpr int kNarrowest = 6;
    constexpr double kRatio = 1.26;
    std::vector<int> edges{kOffsetBins};
    while (edges.back() < bins) {
        const int next = std::max(edges.back() + kNarrowest, static_cast<int>(edges.back() * kRatio));
        edges.push_back(next + kNarrowest > bins ? bins : next);
    }
    return edges;
}

LevelMap::LevelMap(const Audio& audio, FrameRange range, std::optional<int> channel,
                   const std::stop_token& stop, Fades fades)
    : sampleRate_(audio.sampleRate()), framing_(mapFraming(sampleRate_)), bins_(framing_.bins())
{
    constexpr FrameIndex kFramesPerRead = 2 * FftBatch::kRows;
    Stft stft(framing_);
    AudioBuffer samples(channel ? 1 : audio.channels(), {});
    const FrameIndex first = ceilDivide(range.start, framing_.hop);
    const FrameIndex end = floorDivide(range.end - framing_.length, framing_.hop) + 1;
    // Each read covers a whole number of the reader's batches, so it never analyses samples that are not
    // loaded yet.
    FrameReader reader(stft, samples, end);
    power_.reserve(range.length() / framing_.hop * bins_);
    for (FrameIndex frame = first; frame < end; ++frame) {
        const FrameRange extent = framing_.extent(frame);
        if ((frame - first) % kFramesPerRead == 0) {
            throwIfStopped(stop);
            samples.reset(samples.channels(),
                          {extent.start, framing_.extent(frame + kFramesPerRead - 1).end});
            for (int index = 0; index < samples.channels(); ++index) {
                audio.readChannel(channel.value_or(index), extent.start, samples.channel(index));
            }
        }
        if (const Spectra& spectra = reader.at(frame); !holdsSilence(samples, extent)) {
            extents_.push_back(extent);
            power_.resize(power_.size() + bins_);
            spectra.meanPower(std::span(power_).last(bins_));
        }
    }
    sumBands();
    if (fades == Fades::LeaveOut) {
        dropFades();
        sumBands();
    }
}

void LevelMap::sumBands()
{
    const std::vector<int> edges = bandEdges();
    bandPower_.assign(edges.size() - 1, std::vector<double>(rows()));
    for (int index = 0; index < rows(); ++index) {
        for (std::size_t band = 0; band < bandPower_.size(); ++band) {
            const auto cells = row(index).subspan(edges[band], edges[band + 1] - edges[band]);
            bandPower_[band][index] =
                std::reduce(cells.begin(), cells.end()) / static_cast<double>(cells.size());
        }
    }
}

void LevelMap::dropFades()
{
    const std::vector<float> levels = loudness(0);
    int kept = 0;
    for (int first = 0, end = 0; first < rows(); first = end) {
        for (end = first + 1; end < rows() && extents_[end] == extents_[end - 1].shifted(framing_.hop);) {
            ++end;
        }
        const int half = (end - first) / 2;
        const int last = end - fadeLength(std::make_reverse_iterator(levels.begin() + end), half);
        for (int index = first + fadeLength(levels.begin() + first, half); index < last; ++index, ++kept) {
            if (kept != index) {
                extents_[kept] = extents_[index];
                std::copy_n(row(index).begin(), bins_, power_.begin() + kept * bins_);
            }
        }
    }
    fadeRows_ = rows() - kept;
    extents_.resize(kept);
    power_.resize(kept * bins_);
}

double LevelMap::meanSquare(int index) const
{
    return sumWithoutOffset(row(index)) / bins_;
}

double LevelMap::meanSquare() const
{
    double mean = 0;
    for (int index = 0; index < rows(); ++index) {
        mean += meanSquare(index) / rows();
    }
    return mean;
}

std::vector<std::vector<float>> LevelMap::bandLevels(int reach) const
{
    std::vector<std::vector<float>> bands;
    for (const std::vector<double>& power : bandPower_) {
        std::vector<float>& levels = bands.emplace_back(rows());
        for (int index = 0; index < rows(); ++index) {
            const int from = std::max(index - reach, 0);
            const int to = std::min(index + reach + 1, rows());
            const double mean = std::accumulate(power.begin() + from, power.begin() + to, 0.0) / (to - from);
            levels[index] = static_cast<float>(decibelsFromPower(mean));
        }
    }
    return bands;
}

std::vector<float> LevelMap::loudness(int reach) const
{
    const auto bands = bandLevels(reach);
    std::vector<float> mean(rows());
    for (const std::vector<float>& levels : bands) {
        for (int index = 0; index < rows(); ++index) {
            mean[index] += levels[index] / static_cast<float>(bands.size());
        }
    }
    return mean;
}

} // namespace sordino
