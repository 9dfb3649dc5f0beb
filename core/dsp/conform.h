#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"

namespace sordino {

/// `audio` at another sample rate, with no delay. If the number of channels differs, each new channel is the
/// mean of all the old ones.
Audio conformed(const Audio& audio, int sampleRate, int channels, const BlockStore& store,
                const Job& job = {});

/// The same for a recording whose clock was off: it also becomes `stretch` times as long.
Audio stretched(const Audio& audio, int sampleRate, double stretch, const BlockStore& store,
                const Job& job = {});

/// Passes what conformed() gives to `sink` part by part, and keeps nothing.
void forEachConformed(const Audio& audio, int sampleRate, int channels, const Job& job,
                      const std::function<void(AudioBuffer)>& sink);

} // namespace sordino
