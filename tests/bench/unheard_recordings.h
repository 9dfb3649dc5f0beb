#pragma once

#include "core/audio/audio.h"

/// Recordings from Debian's packages that the model was not trained on, at 44.1 kHz.
namespace sordino::test {

inline constexpr int kUnheardRate = 44100;

/// Six lines of Czech from the game Fish Fillets, in mono.
std::vector<Audio> unheardSpeech();

/// Ten seconds each of six pieces from the game Drascula, in stereo.
std::vector<Audio> unheardMusic();

} // namespace sordino::test
