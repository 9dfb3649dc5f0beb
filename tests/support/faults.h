#pragma once

#include "tests/support/signals.h"

namespace sordino::test {

/// Eleven harmonics that fall by 6 dB an octave, with an RMS of 1. The frequency swings by `driftHz` to each
/// side once in six seconds.
Samples driftingHum(double hz, double driftHz, double seconds, int sampleRate);

enum class ClickKind { Impulse, Burst, Ringing };

/// At random times, with peaks of two to eight times `size`. An impulse has up to three samples, a burst is
/// noise that dies within a millisecond, and ringing is a damped tone of 2 to 7 kHz.
Samples clickTrain(ClickKind kind, double perSecond, double size, double seconds, int sampleRate,
                   unsigned seed = 1);

Samples clippedTo(float lowest, float highest, Samples samples);

/// Clipped so that `share` of its samples are.
Samples withShareClipped(double share, const Samples& sound);

/// In a room whose echo has the power of the direct sound, and falls by 60 dB in `decaySeconds`.
Samples inEchoingRoom(const Samples& sound, double decaySeconds, int sampleRate, unsigned seed = 1);

/// Noise under 30 Hz, with an RMS of 1.
Samples rumble(double seconds, int sampleRate, unsigned seed = 1);

/// With silence in `holes`.
Samples withHoles(Samples sound, const std::vector<FrameRange>& holes);

/// One hole in each second, where that is loudest.
std::vector<FrameRange> holesInLoudParts(const Samples& sound, double holeSeconds, int sampleRate);

/// Adds hum and clicks to the noise, in each channel as strongly as that has noise and with its sign, and
/// clips the sum, so that every repair has work to do.
Mix withEveryFault(const Mix& mix);

/// Silences all channels for 6 ms, every quarter of a second.
Mix withDropouts(const Mix& mix);

} // namespace sordino::test
