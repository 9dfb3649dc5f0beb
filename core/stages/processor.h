#pragma once

#include "core/audio/audio_buffer.h"

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

namespace sordino {

/// The grid of a repair, which looks for faults in one section at a time. It may depend on the sample rate
/// and the settings, but not on the sound, since all microphones share one.
struct Sections {
    Frames length;
    /// How far past its end a section's faults can reach.
    Frames overlap;
};

/// A stage at work on one thread: it turns a chunk of input into a chunk of output, with no shift in time.
/// The chain does the rest: cutting, threads, keeping results, ranges and progress.
class Processor {
public:
    virtual ~Processor() = default;

    /// How far the input must reach beyond the output on each side, for no seam to be heard between chunks.
    virtual Frames margin() const = 0;

    /// True if state carries over from chunk to chunk. One processor then gets every chunk, in order.
    virtual bool runsInOrder() const { return false; }

    /// A repair's chunks are these sections. Its output is what is to be subtracted from the input, and goes
    /// on through the overlap, so all other samples stay bit for bit and take no room.
    virtual std::optional<Sections> sections() const { return std::nullopt; }
    /// Where the faults start that the last call of process() found.
    virtual std::vector<Frames> faults() const { return {}; }

    /// May replace the silence that `input` holds beyond the ends of the recording.
    virtual void fillBeyondEnds(AudioBuffer& /*input*/) const {}

    /// Fills `output`, which arrives silent. `input` covers its range widened by margin().
    /// Should call throwIfStopped() every few milliseconds.
    virtual void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) = 0;
};

/// Is called for each thread, from that thread, and outlives the processors that it makes.
using ProcessorFactory = std::function<std::unique_ptr<Processor>()>;

} // namespace sordino
