#include "core/stages/level/room_tone.h"

#include "core/audio/excerpts.h"
#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"

#include <numeric>

namespace sordino {
namespace {

constexpr std::int64_t kBlocksPerWindow = 80; // 0.4 s

bool isQuietAndEven(std::vector<float> windows)
{
    constexpr double kLoudestLufs = -42;
    constexpr double kMostSwingDb = 10;
    std::erase(windows, 0);
    if (windows.empty()) {
        return false;
    }
    // The quantiles pass over a creak or a door.
    const double lowDb = decibelsFromPower(quantile(windows, 0.1));
    const double highDb = decibelsFromPower(quantile(windows, 0.9));
    return highDb < kLoudestLufs && highDb - lowDb < kMostSwingDb;
}

bool holdsTalkOrMusic(FrameRange place, const ContentMap& content, int sampleRate,
                      const std::stop_token& stop)
{
    const Segments segments =
        segmentsOf(content.judged(content.momentsOver(place.widened(Frames{4} * sampleRate)), stop));
    return segments.words.length() > 0 || segments.music.length() > 0;
}

} // namespace

bool isRoomTone(const LevelTrace& trace, const Analysis& input, const std::stop_token& stop)
{
    constexpr Frames kPlaces = 8;
    std::vector<float> windows(trace.powers.size() / kBlocksPerWindow);
    for (std::size_t index = 0; index < windows.size(); ++index) {
        const auto blocks = std::span(trace.powers).subspan(index * kBlocksPerWindow, kBlocksPerWindow);
        windows[index] = std::reduce(blocks.begin(), blocks.end()) / kBlocksPerWindow;
    }
    if (!isQuietAndEven(windows)) {
        return false;
    }
    // A guest may say only a few words in an hour. Those are then the loudest windows.
    const std::int64_t count = std::ssize(windows);
    return std::ranges::none_of(excerptsOf({0, count}, ceilDivide(count, kPlaces), kPlaces), [&](auto part) {
        const Frames loudest =
            std::max_element(windows.begin() + part.start, windows.begin() + part.end) - windows.begin();
        const Frames at = trace.range.start + loudest * kBlocksPerWindow * trace.blockLength;
        return holdsTalkOrMusic({at, at + 1}, *input.content(), input.audio().sampleRate(), stop);
    });
}

} // namespace sordino
