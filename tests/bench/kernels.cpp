// The inner loops, for each instruction set that the processor has. Takes Google Benchmark's options.

#include "core/dsp/learned/kernels.h"
#include "core/dsp/fft_batch.h"
#include "core/dsp/frame_kernels.h"
#include "core/dsp/learned/matrix_product.h"
#include "core/io/codecs/sample_kernels.h"
#include "core/stages/denoise/gain_kernels.h"
#include "tests/support/signals.h"

#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <array>

namespace sordino::test {
namespace {

constexpr int kValues = 1024;

/// Items a second are the values that `step` handles.
template <typename Step>
void repeat(benchmark::State& state, int items, const Step& step)
{
    while (state.KeepRunning()) {
        step();
        benchmark::ClobberMemory();
    }
    state.SetItemsProcessed(state.iterations() * items);
}

Samples positiveValues(int count = kValues)
{
    return sum(Samples(count, 1), uniformNoise(0.9, 1, count));
}

/// Items are transforms, half of them inverse.
void singleFfts(benchmark::State& state)
{
    Fft fft(2048);
    const Samples samples = positiveValues(fft.size());
    Samples restored(fft.size());
    std::vector<Complex> spectrum(fft.bins());
    repeat(state, 2, [&] {
        fft.forward(samples, spectrum);
        fft.inverse(spectrum, restored);
    });
}

template <int Size>
void batchedFfts(benchmark::State& state)
{
    constexpr int kRows = FftBatch::kRows;
    FftBatch fft(Size);
    Samples samples = positiveValues(2 * kRows * Size);
    std::vector<Complex> bins(kRows * fft.bins());
    std::array<float*, 2 * kRows> rows{};
    std::array<Complex*, kRows> spectra{};
    for (int row = 0; row < 2 * kRows; ++row) {
        rows[row] = &samples[row * Size];
        spectra[row / 2] = &bins[row / 2 * fft.bins()];
    }
    repeat(state, 2 * kRows, [&] {
        fft.forward(rows.data(), spectra.data());
        fft.inverse(spectra.data(), &rows[kRows]);
    });
}

void binPower(benchmark::State& state)
{
    const std::vector<Complex> spectrum(kValues, {0.5F, 0.25F});
    Samples power(kValues);
    repeat(state, kValues, [&] { kernels::addPower(spectrum, 0.5F, power.data()); });
}

void wienerGains(benchmark::State& state)
{
    const Samples power = positiveValues();
    const Samples noise(kValues, 1);
    Samples gains(kValues);
    repeat(state, kValues, [&] { kernels::wienerGains(power, noise.data(), gains.data()); });
}

void subtractionGains(benchmark::State& state)
{
    const Samples power = positiveValues();
    const Samples noise(kValues, 1);
    Samples gains(kValues);
    repeat(state, kValues, [&] { kernels::magnitudeSubtractionGains(power, noise.data(), 1, gains.data()); });
}

void logarithms(benchmark::State& state)
{
    const Samples power = positiveValues();
    Samples logs;
    repeat(state, kValues, [&] { learned::takeLog(logs = power); });
}

void samplesFromPcm16(benchmark::State& state)
{
    const std::vector<std::int16_t> levels(kValues, 1234);
    Samples samples(kValues);
    repeat(state, kValues, [&] { kernels::floatsFromPcm16(levels, samples.data()); });
}

void ditheredLevels(benchmark::State& state)
{
    const std::vector<double> samples(kValues, 0.1234);
    std::vector<double> dither(kValues);
    std::vector<std::int32_t> levels(kValues);
    repeat(state, kValues, [&] {
        kernels::fillWithDither(dither, 0);
        kernels::roundToLevels(samples, dither.data(), 32768, levels.data());
    });
}

/// One frame of a 3 by 3 convolution of the band network. Items are multiply-adds.
void networkLayer(benchmark::State& state)
{
    constexpr int kPositions = 48;
    constexpr int kChannels = 32;
    constexpr int kDepth = 9 * kChannels;
    const Samples cells = positiveValues((kPositions + 2) * 3 * kChannels);
    const Samples weights = whiteNoise(1e-6, 1, kDepth * kChannels);
    Samples sums(kPositions * kChannels);
    repeat(state, kPositions * kChannels * kDepth, [&] {
        learned::multiply(
            {cells.data(), 3 * kChannels, weights.data(), {sums.data()}, kPositions, kChannels, kDepth});
    });
}

void addForEveryTarget(const std::string& name, void (*kernel)(benchmark::State&))
{
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it
        benchmark::RegisterBenchmark((name + "/" + hwy::TargetName(target)).c_str(),
                                     [=](benchmark::State& state) {
                                         hwy::SetSupportedTargetsForTest(target);
                                         kernel(state);
                                     })
            ->MinTime(0.1);
    }
}

BENCHMARK(singleFfts)->Name("single FFT 2048")->MinTime(0.1);

} // namespace
} // namespace sordino::test

int main(int argc, char** argv)
{
    using namespace sordino::test;
    addForEveryTarget("batched FFT 2048", batchedFfts<2048>);
    addForEveryTarget("batched FFT 1800", batchedFfts<1800>);
    addForEveryTarget("bin power", binPower);
    addForEveryTarget("Wiener gains", wienerGains);
    addForEveryTarget("subtraction gains", subtractionGains);
    addForEveryTarget("logarithms", logarithms);
    addForEveryTarget("16-bit to float", samplesFromPcm16);
    addForEveryTarget("dither and round", ditheredLevels);
    addForEveryTarget("network layer", networkLayer);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
