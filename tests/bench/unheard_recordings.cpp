#include "tests/bench/unheard_recordings.h"

#include "core/dsp/conform.h"
#include "core/measure/samples.h"
#include "core/measure/snr.h"
#include "tests/support/files.h"

#include <numeric>
#include <regex>
#include <set>

namespace sordino::test {
namespace {

/// A DC offset is no part of the sound, and removing it is no harm.
synth::Samples withoutOffset(const synth::Samples& samples)
{
    const double mean =
        std::reduce(samples.begin(), samples.end(), 0.0) / static_cast<double>(samples.size());
    return synth::sum(samples, synth::Samples(samples.size(), static_cast<float>(-mean)));
}

/// Up to three from each file under `folder` whose path holds `pattern`.
void addExcerpts(const std::filesystem::path& folder, const std::string& pattern,
                 std::vector<Excerpt>& excerpts)
{
    constexpr double kExcerptSeconds = 8;
    constexpr double kSilentDb = -80;
    const std::regex wanted(pattern + R"([^/]*\.(ogg|wav)$)");
    const std::set<std::filesystem::path> paths(std::filesystem::recursive_directory_iterator(folder), {});
    for (const std::filesystem::path& path : paths) {
        if (!std::regex_search(path.string(), wanted)) {
            continue;
        }
        const Audio audio = load(path);
        const Frames length = std::min(framesIn(kExcerptSeconds, audio.sampleRate()), audio.frames());
        const Frames count = audio.seconds() < 1 ? 0 : audio.frames() < 4 * length ? 1 : 3;
        for (Frames index = 0; index < count; ++index) {
            const Frames start = (audio.frames() - length) * (2 * index + 1) / (2 * count);
            const synth::Samples samples = withoutOffset(synth::samplesOf(audio, {start, start + length}));
            const auto isTwin = [&](const Excerpt& other) {
                return other.audio.frames() == length &&
                       synth::samplesOf(other.audio, {0, 1}).front() == samples.front() &&
                       synth::samplesOf(other.audio) == samples;
            };
            if (levelDb(samples) < kSilentDb || std::ranges::any_of(excerpts, isTwin)) {
                continue;
            }
            excerpts.push_back({folder.filename().string() + '/' + path.stem().string() + " at " +
                                    std::to_string(start / audio.sampleRate()) + " s",
                                synth::audioOf(audio.sampleRate(), {samples})});
        }
    }
}

} // namespace

std::vector<Audio> unheardSpeech()
{
    const std::filesystem::path folder = "/usr/share/games/fillets-ng/sound";
    std::vector<Audio> lines;
    for (const char* name : {"rush/cs/m-hraje", "hanoi/cs/v-restartovat", "hole/cs/v-bojim",
                             "hole/cs/v-neber", "hanoi/cs/m-rekurzivni", "hanoi/cs/m-restartuj"}) {
        lines.push_back(
            conformed(load(folder / (std::string(name) + ".ogg")), kUnheardRate, 1, BlockStore()));
    }
    return lines;
}

std::vector<Audio> unheardMusic()
{
    std::vector<Audio> pieces;
    for (const int track : {1, 2, 10, 11, 13, 14}) {
        pieces.push_back(load("/usr/share/scummvm/drascula/audio/track" + std::to_string(track) + ".ogg")
                             .slice({30 * kUnheardRate, 40 * kUnheardRate}));
    }
    return pieces;
}

std::vector<Excerpt> unheardTalk(char actor, std::size_t count)
{
    using Paths = std::set<std::filesystem::path>;
    const std::regex spoken(std::string("/cs/[^/]*-") + actor + "-");
    std::vector<Excerpt> talk;
    for (const auto& level :
         Paths(std::filesystem::directory_iterator("/usr/share/games/fillets-ng/sound"), {})) {
        Audio lines(kUnheardRate, 1);
        for (const auto& path : Paths(std::filesystem::recursive_directory_iterator(level), {})) {
            if (talk.size() < count && lines.seconds() < 10 && std::regex_search(path.string(), spoken)) {
                lines.append(conformed(load(path), kUnheardRate, 1, BlockStore()));
                lines.append(synth::audioOf(kUnheardRate, {synth::silence(0.3, kUnheardRate)}));
            }
        }
        if (lines.seconds() >= 10) {
            talk.push_back({"fillets-ng/" + level.filename().string() + ", " + actor, lines});
        }
    }
    return talk;
}

std::vector<Excerpt> unheardExcerpts()
{
    std::vector<Excerpt> excerpts;
    addExcerpts("/usr/share/scummvm/drascula", "/audio/", excerpts);
    // Its effects are marked with an x. The other files among them are lines of dialogue.
    addExcerpts("/usr/share/games/fillets-ng", "/(music/|en/[^/]*-x-)", excerpts);
    addExcerpts("/usr/share/games/colobot", "/(music|sounds)/", excerpts);
    addExcerpts("/usr/share/games/supertux2", "/sounds/", excerpts);
    addExcerpts("/usr/share/sounds/lomiri", "/(ringtones|notifications)/", excerpts);
    addExcerpts("/usr/share/games/supertux2", "/music/.*", excerpts);
    for (const char* const game : {"etr", "frozen-bubble", "pingus", "xmoto"}) {
        addExcerpts(std::filesystem::path("/usr/share/games") / game, "/", excerpts);
    }
    return excerpts;
}

std::vector<Excerpt> lessWatchedExcerpts()
{
    std::vector<Excerpt> excerpts;
    for (const char* const game : {"starfighter", "games/lugaru", "games/dink", "games/chromium-bsu"}) {
        addExcerpts(std::filesystem::path("/usr/share") / game, "/", excerpts);
    }
    addExcerpts("/usr/share/sounds", "/(Oxygen-|deepin/stereo/)", excerpts);
    addExcerpts("/usr/share/games/neverball", "/bgm/", excerpts);
    return excerpts;
}

} // namespace sordino::test
