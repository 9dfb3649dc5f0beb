#pragma once

#include "core/measure/samples.h"

#include <string>

namespace sordino::test {

inline constexpr int kTakeRate = 22050;

/// In mono, with an RMS of 1 and no silence at its ends.
struct Sound {
    std::string name;
    synth::Samples samples;
};

/// What whole takes are made of. All is from Debian's packages, and no network was trained on any of it.
struct TakeMaterial {
    /// Nothing may be tuned on the material that is held back. It shares only two actors with the rest.
    explicit TakeMaterial(bool isHeldBack);

    /// The lines of each speaker.
    std::vector<std::vector<Sound>> speakers;
    std::vector<Sound> steadyPlaces;
    std::vector<Sound> changingPlaces;
    /// Keys, steps, barks and passing vehicles: each has some single sounds that come again and again.
    std::vector<std::vector<Sound>> events;
    std::vector<Sound> music;
    std::vector<Sound> clips;
    std::vector<Sound> nature;
};

} // namespace sordino::test
