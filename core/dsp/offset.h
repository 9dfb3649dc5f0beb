#pragma once

#include "core/audio/audio.h"

/// A DC offset is inaudible, but a step in it is a click, and in a spectrum it can outweigh all the sound.
namespace sordino {

/// The mean, or 0 if that is so small that it could come from part of a low note's period.
float offsetOf(std::span<const float> samples);

/// For each channel, from the recording's first seconds.
std::vector<float> offsetsOf(const Audio& audio);

/// Takes each channel's offset, if it has one, off the frames of `samples` that lie in `recorded`.
void subtractOffset(AudioBuffer& samples, FrameRange recorded);

/// `samples` were read from `audio`. Where they reach past its ends, this replaces the silence by the offset
/// that the recording has at that end, if it has one.
void continueOffset(const Audio& audio, AudioBuffer& samples);

} // namespace sordino
