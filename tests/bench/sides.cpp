// How well the gaps between tracks are found on generated record sides. With a side's number and a path, it
// writes that side as a WAV file.

#include "core/dsp/conform.h"
#include "core/dsp/decibels.h"
#include "core/pauses/track_gaps.h"
#include "tests/bench/run_bench.h"
#include "tests/support/faults.h"
#include "tests/support/files.h"

#include <cstdio>
#include <random>
#include <set>

namespace sordino::test {
namespace {

constexpr int kSideRate = 16000;
constexpr unsigned kSidesOfEachKind = 40;

/// Each from one game, whose pieces share a composer and a sound, as those of an album do.
using Album = std::vector<Samples>;

Album albumFrom(const std::string& folder)
{
    constexpr std::size_t kMostPieces = 10;
    constexpr Frames kShortestSeconds = 50;
    constexpr Frames kLongestSeconds = 150;
    Album album;
    for (const auto& path : std::set<std::filesystem::path>(
             std::filesystem::recursive_directory_iterator("/usr/share/" + folder), {})) {
        if (path.extension() != ".ogg" || file_size(path) < 400'000 || album.size() == kMostPieces) {
            continue;
        }
        if (const Audio whole = load(path); whole.frames() > kShortestSeconds * whole.sampleRate()) {
            album.push_back(samplesOf(conformed(whole.slice({0, kLongestSeconds * whole.sampleRate()}),
                                                kSideRate, 1, BlockStore())));
        }
    }
    return album;
}

struct Side {
    Samples samples;
    /// From where one track has nearly died away to where the next begins.
    std::vector<FrameRange> gaps = {};
    int rests = 0;
};

class SideMaker {
public:
    explicit SideMaker(unsigned seed) : seed_(seed), random_(seed) {}

    Side make(Album album)
    {
        std::ranges::shuffle(album, random_);
        album.resize(std::min<std::size_t>(album.size(), 4 + random_() % 3));
        side_.samples = silence(between(2, 6), kSideRate);
        for (const Samples& piece : album) {
            addTrack(piece);
        }
        side_.gaps.pop_back();
        const double seconds = secondsIn(std::ssize(side_.samples), kSideRate);
        const double surface = 0.1 * amplitudeFromDecibels(between(-48, -28));
        side_.samples = sum(sum(side_.samples, pinkNoise(surface, seconds, kSideRate, seed_)),
                            scaled(rumble(seconds, kSideRate, seed_), 3 * surface));
        side_.samples = sum(side_.samples, clickTrain(ClickKind::Burst, between(1, 25), 4 * surface, seconds,
                                                      kSideRate, seed_));
        side_.samples =
            sum(side_.samples, clickTrain(ClickKind::Ringing, 0.3, 0.05, seconds, kSideRate, seed_ + 1));
        return side_;
    }

private:
    double between(double lowest, double highest)
    {
        return std::uniform_real_distribution(lowest, highest)(random_);
    }
    Frames framesBetween(double lowest, double highest)
    {
        return framesIn(between(lowest, highest), kSideRate);
    }

    /// Over its last `length` frames, by 50 dB.
    static void dieAway(std::span<float> sound, Frames length)
    {
        for (Frames index = 0; float& sample : sound.last(length)) {
            sample *= static_cast<float>(
                amplitudeFromDecibels(-50.0 * static_cast<double>(index++) / static_cast<double>(length)));
        }
    }

    void addTrack(const Samples& piece)
    {
        // The pieces' own silence at the start would make the gaps longer than they are meant to be.
        const auto start = std::ranges::find_if(piece, [](float each) { return std::abs(each) > 0.01F; });
        Samples track = withRms({start, start + std::min(framesBetween(60, 150), piece.end() - start)},
                                0.1 * amplitudeFromDecibels(between(-8, 2)));
        if (between(0, 1) < 0.4) {
            const auto rest = track.begin() + framesBetween(20, secondsIn(std::ssize(track), kSideRate) - 20);
            dieAway({track.begin(), rest}, framesBetween(0.1, 0.8));
            track.insert(rest, framesBetween(0.4, 2), 0.0F);
            ++side_.rests;
        }
        const Frames ending = between(0, 1) < 0.5 ? framesBetween(4, 12) : framesBetween(0.2, 1.5);
        dieAway(track, ending);
        const Frames end = std::ssize(side_.samples) + std::ssize(track);
        side_.samples = joined({side_.samples, track, silence(between(1.5, 5), kSideRate)});
        side_.gaps.push_back({end - ending / 2, std::ssize(side_.samples) + kSideRate / 10});
    }

    unsigned seed_;
    std::mt19937 random_;
    Side side_;
};

std::vector<Album> albumsFor(bool isSecondSet)
{
    if (isSecondSet) {
        return {albumFrom("games/etr/music"), albumFrom("games/fillets-ng/music"),
                albumFrom("games/xmoto/Textures/Musics")};
    }
    return {albumFrom("scummvm/drascula"), albumFrom("games/supertux2/music/antarctic"),
            albumFrom("games/supertux2/music/forest")};
}

void printSides(bool isSecondSet)
{
    const std::vector<Album> albums = albumsFor(isSecondSet);
    int gaps = 0;
    int found = 0;
    int rests = 0;
    int falseSplits = 0;
    for (unsigned index = 0; index < kSidesOfEachKind; ++index) {
        const unsigned number = index + (isSecondSet ? kSidesOfEachKind : 0);
        const Side side = SideMaker(number).make(albums[number % albums.size()]);
        std::vector<Frames> starts = trackStartsIn(audioOf(kSideRate, {side.samples}));
        starts.erase(starts.begin());
        for (const FrameRange gap : side.gaps) {
            const bool isFound = std::erase_if(starts, [&](Frames start) { return gap.contains(start); }) > 0;
            found += isFound ? 1 : 0;
            if (!isFound) {
                std::printf("Side %u: missed the gap that ends at %.1f s\n", number,
                            secondsIn(gap.end, kSideRate));
            }
        }
        for (const Frames start : starts) {
            std::printf("Side %u: a false split at %.1f s\n", number, secondsIn(start, kSideRate));
        }
        gaps += static_cast<int>(side.gaps.size());
        rests += side.rests;
        falseSplits += static_cast<int>(starts.size());
    }
    std::printf("%u sides %s: %d of %d gaps found (%.1f%%), and %d false splits, with %d rests put in\n\n",
                kSidesOfEachKind, isSecondSet ? "of the second set" : "of the first set", found, gaps,
                100.0 * found / gaps, falseSplits, rests);
}

} // namespace
} // namespace sordino::test

int main(int count, char** words)
{
    using namespace sordino::test;
    return runBench([&] {
        if (count == 3) {
            const auto number = static_cast<unsigned>(std::stoul(words[1]));
            const std::vector<Album> albums = albumsFor(number >= kSidesOfEachKind);
            saveWav(words[2],
                    audioOf(kSideRate, {SideMaker(number).make(albums[number % albums.size()]).samples}));
            return;
        }
        printSides(false);
        printSides(true);
    });
}
