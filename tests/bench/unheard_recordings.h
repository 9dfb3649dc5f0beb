#pragma once

#include "core/audio/audio.h"

#include <string>

/// Recordings from Debian's packages that no network was trained on.
namespace sordino::test {

/// Of the speech and the music.
inline constexpr int kUnheardRate = 44100;

/// Six lines of Czech from the game Fish Fillets, in mono.
std::vector<Audio> unheardSpeech();

/// Ten seconds each of six pieces from the game Drascula, in stereo.
std::vector<Audio> unheardMusic();

struct Excerpt {
    std::string name;
    Audio audio;
};

/// Ten seconds or more of one Czech actor from each of `count` levels of Fish Fillets, in mono. `actor` is m
/// or v.
std::vector<Excerpt> unheardTalk(char actor, std::size_t count);

/// Over 300 excerpts of music, ringtones and sound effects, of 1 to 8 s, in mono at their own rates.
std::vector<Excerpt> unheardExcerpts();

/// More of the same kind, from other packages. They serve only to compare finished weights. No rule or recipe
/// may be set by them, so that they show more nearly what to expect on new recordings.
std::vector<Excerpt> lessWatchedExcerpts();

} // namespace sordino::test
