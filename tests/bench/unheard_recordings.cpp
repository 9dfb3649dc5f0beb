#include "tests/bench/unheard_recordings.h"

#include "core/dsp/conform.h"
#include "tests/support/files.h"

namespace sordino::test {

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

} // namespace sordino::test
