#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"

#include <optional>

// Measures that need no clean signal, only a pause.

namespace sordino {

struct LoudAndPause {
    FrameRange loud;
    FrameRange pause;
};

/// The loudest and the quietest half second; a quarter of the recording each, if that is less.
/// In a longer pause it is the middle, away from the sound on either side.
LoudAndPause findLoudAndPause(const Audio& audio, const Job& job = {});

/// What Shipton (2017, section 2.7) calls SNR. It ignores damage to the sound, so a plain noise gate scores
/// best.
double loudOverPauseDb(const Audio& audio, const LoudAndPause& passages);

/// How far the level in `part` has fallen, as a mean over the thirds of an octave that are loud enough to be
/// heard there. So less hiss counts even beside a loud note. None if `before` is digitally silent there.
std::optional<double> bandDropDb(const Audio& before, const Audio& after, FrameRange part);

/// How much more musical noise the pauses have in `result` than in `noisy`: the rise in the log kurtosis of
/// each bin's power over time, as a mean from 100 Hz to 7 kHz. 0 is noise that is only quieter, and over 1 is
/// typical of plain subtraction. None if the pauses are too short, or digitally silent in `noisy`. Only the
/// first 30 s of pauses are read.
std::optional<double> musicalNoise(const Audio& noisy, const Audio& result,
                                   const std::vector<FrameRange>& pauses, const std::stop_token& stop = {});

} // namespace sordino
