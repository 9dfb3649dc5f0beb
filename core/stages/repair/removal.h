#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"
#include "core/stages/stage.h"

#include <optional>

namespace sordino {

/// What a repair takes out of a recording, worked out section by section when it is first needed.
class Removal {
public:
    struct Section {
        /// From the section's start, and up to the overlap past its end. With no frames if there is nothing.
        AudioBuffer samples;
        /// Where in the section single faults were found.
        std::vector<Frames> events = {};
    };

    /// Called from any thread.
    using Examiner = std::function<Section(const Audio& input, FrameRange section)>;

    Removal(Audio input, Frames sectionLength, Frames overlap, Examiner examiner, BlockStore store);

    const Audio& input() const { return input_; }
    std::vector<FrameRange> sections() const;

    /// Takes its share out of the input's samples from `start` on, which lie in one section.
    template <typename Sample>
    void subtract(int channel, Frames start, std::span<Sample> samples) const;

    /// Works out all of `range` on every thread, and counts the events in it.
    std::int64_t complete(FrameRange range, const Job& job) const;

private:
    struct Kept {
        std::mutex mutex;
        bool isKnown = false;
        /// Null if there is nothing.
        SharedBlock samples;
        std::vector<Frames> events;
    };

    const Kept& kept(Frames index) const;

    Audio input_;
    Frames sectionLength_;
    Frames overlap_;
    Examiner examiner_;
    BlockStore store_;
    mutable std::vector<Kept> kept_;
};

/// The input less the removal. Where that is zero, the samples are the input's bit for bit.
Audio remainderOf(const std::shared_ptr<const Removal>& removal);

/// A stage's output that is the remainder, and whose survey reports the number of events as `count`.
StageOutput countedRemainderOf(const std::shared_ptr<const Removal>& removal, const FindingKind& count);

} // namespace sordino
