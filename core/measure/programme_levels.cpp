#include "core/measure/programme_levels.h"

#include "core/dsp/decibels.h"
#include "core/measure/block_powers.h"
#include "core/measure/level_trace.h"
#include "core/measure/loudness.h"

#include <numeric>

namespace sordino {
namespace {

constexpr double kLevelBlockSeconds = 0.01;

double meanOfBlocks(std::span<const float> powers)
{
    return std::reduce(powers.begin(), powers.end(), 0.0) / static_cast<double>(powers.size());
}

bool isSilentBlock(float power)
{
    return power < kSilentPower;
}

/// Half seconds with digital silence in them count only inside `withSilence`.
std::optional<double> quietestPower(std::span<const float> powers, IndexRange withSilence)
{
    constexpr std::int64_t kBlocksPerStep = 5;
    const std::int64_t length =
        std::min<std::int64_t>(std::llround(0.5 / kLevelBlockSeconds), std::ssize(powers));
    std::optional<double> least;
    for (IndexRange window{0, length}; window.end <= std::ssize(powers);
         window = window.shifted(kBlocksPerStep)) {
        const auto blocks = powers.subspan(window.start, length);
        if (withSilence.contains(window) || std::ranges::none_of(blocks, isSilentBlock)) {
            const double power = std::max<double>(meanOfBlocks(blocks), kSilentPower);
            least = std::min(least.value_or(power), power);
        }
    }
    return least;
}

IndexRange soundingBlocks(std::span<const float> powers)
{
    constexpr double kUnderMeanDb = -25;
    constexpr double kOverFloor = 10;
    const double mean = meanOfBlocks(powers);
    const double least = std::max(mean * powerFromDecibels(kUnderMeanDb),
                                  std::min(kOverFloor * quietestPower(powers, {}).value_or(0), mean / 2));
    const auto isSound = [=](float power) { return power >= least; };
    return {std::ranges::find_if(powers, isSound) - powers.begin(),
            powers.rend() - std::find_if(powers.rbegin(), powers.rend(), isSound)};
}

} // namespace

ProgrammeLevels programmeLevelsOf(const Audio& audio, std::uint64_t speakers, const Job& job)
{
    ProgrammeLevels levels{.peakDb = peakDb(audio, job.step(0, 0.1)), .sounding = audio.range()};
    if (!levels.peakDb) {
        return levels;
    }
    const LevelTrace trace(audio, audio.range(), speakers, job.step(0.1, 0.9));
    levels.lufs = trace.lufsWith();
    levels.truePeakDb = std::max(20 * std::log10(double{std::ranges::max(trace.peaks)}), *levels.peakDb);

    const Frames length = framesIn(kLevelBlockSeconds, audio.sampleRate());
    const std::vector<float> powers = blockPowers(audio, audio.range(), length, job.step(0.9, 1));
    const IndexRange sounding = soundingBlocks(powers);
    const auto roomToneIn = [&](std::span<const float> blocks) {
        return secondsIn((std::ssize(blocks) - std::ranges::count_if(blocks, isSilentBlock)) * length,
                         audio.sampleRate());
    };
    levels.rmsDb = decibelsFromPower(meanOfBlocks(powers));
    if (const auto floor = quietestPower(powers, sounding)) {
        levels.noiseFloorDb = decibelsFromPower(*floor);
    }
    levels.sounding = FrameRange{sounding.start * length, sounding.end * length}.within(audio.range());
    levels.headSeconds = roomToneIn(std::span(powers).first(sounding.start));
    levels.tailSeconds = roomToneIn(std::span(powers).subspan(sounding.end));
    return levels;
}

} // namespace sordino
