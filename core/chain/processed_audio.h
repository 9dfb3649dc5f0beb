#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"
#include "core/stages/processor.h"

#include <atomic>

namespace sordino {

/// What becomes of a chunk of a step's output once it has been used.
enum class Keeping {
    /// It is kept, for a caller that comes back to it or changes later steps.
    All,
    /// It is dropped, so that one pass over a recording takes no room. What a later stage analyses is kept
    /// even so, since that will be read again.
    OnePass
};

struct ChunkStorage {
    BlockStore store;
    Keeping keeping;

    SharedBlock blockOf(AudioBuffer samples) const
    {
        return keeping == Keeping::All ? store.keep(std::move(samples)) : makeMemoryBlock(std::move(samples));
    }
};

class ProcessedAudio;

/// The sound at one point of a chain, of which parts may not be worked out yet.
struct LazyAudio {
    /// Reading it works out what is missing, and that cannot be cancelled.
    Audio audio;
    /// Null unless a processor makes it.
    std::shared_ptr<const ProcessedAudio> processed = {};

    /// See ProcessedAudio.
    Audio part(FrameRange range, const std::stop_token& stop, Keeping keeping = Keeping::OnePass) const;
    Audio preview(FrameRange range, const std::stop_token& stop) const;
};

/// About 6 s, or 12 s where margins would add over half to that, and at least twice the margin.
Frames chunkLengthFor(const Audio& audio, Frames margin);

/// The output of a stage's processors. It is cut on a fixed grid of chunks (Burkett et al.), each worked out
/// from its input and a margin when it is first needed. So the samples are the same for any number of threads
/// and any order. Any thread may use it.
class ProcessedAudio {
public:
    /// Chunks are also cut at the edges of `range`, so that treating a short range takes a short time. A
    /// processor that runs in order gets that range alone.
    static LazyAudio make(LazyAudio input, FrameRange range, ProcessorFactory makeProcessor,
                          ChunkStorage storage);

    Frames chunkLength() const { return chunkLength_; }

    /// True while a chunk may have to wait for all those before it.
    bool runsInOrder() const;

    /// `range` must lie in the recording. The result holds its samples. They are kept if either `keeping` or
    /// the storage says so.
    Audio part(FrameRange range, const std::stop_token& stop, Keeping keeping = Keeping::OnePass) const;

    /// Works out and keeps all of `range` on every thread. Returns how many faults start in it.
    std::int64_t complete(FrameRange range, const Job& job) const;

    /// Like part(), but processes only `range` instead of whole chunks, and caches nothing. The result can
    /// differ from part() as much as chunked processing differs from one unbroken pass.
    Audio preview(FrameRange range, const std::stop_token& stop) const;

    /// Frees the idle processors of this step and of the steps before it.
    void freeWorkingMemory() const;

private:
    class LazyBlock;

    struct Chunk {
        /// Is held while the chunk is worked out.
        std::mutex mutex;
        /// Null if a repair found nothing.
        SharedBlock samples;
        std::vector<Frames> faults;
        std::atomic<bool> isDone = false;
        /// The samples are in the store, and so within its budget of memory. Valid once it is done.
        bool isStored = false;
    };

    struct Slot {
        FrameRange range;
        /// Lives as long as any Audio holds the chunk's samples.
        std::weak_ptr<Chunk> inUse = {};
        std::shared_ptr<Chunk> kept = {};
    };

    struct Worker {
        std::unique_ptr<Processor> processor;
        /// Holds the input's chunks that the next chunk's margin overlaps.
        Audio lastInput = {};
    };

    using Chunks = std::vector<std::shared_ptr<Chunk>>;

    struct Output {
        AudioBuffer samples;
        std::vector<Frames> faults = {};
    };

    ProcessedAudio(LazyAudio input, FrameRange range, ProcessorFactory makeProcessor, ChunkStorage storage);

    IndexRange slotsOver(FrameRange range) const;
    Chunks claim(IndexRange slots) const;
    void keep(std::int64_t slot, const std::shared_ptr<Chunk>& chunk) const;
    Audio workedOut(FrameRange range, Keeping keeping, const std::stop_token& stop) const;
    Audio repaired(FrameRange range, const std::stop_token& stop) const;
    void fillInAnyOrder(IndexRange slots, const Chunks& chunks, Keeping keeping,
                        const std::stop_token& stop) const;
    void fillInOrder(IndexRange slots, const Chunks& chunks, Keeping keeping,
                     const std::stop_token& stop) const;
    void fill(Chunk& chunk, Output output, Keeping keeping) const;
    Output process(FrameRange range, const std::stop_token& stop, bool isPreview = false) const;

    LazyAudio input_;
    ProcessorFactory makeProcessor_;
    ChunkStorage storage_;
    bool isSequential_;
    /// Only for a repair.
    std::optional<Sections> sections_;
    Frames chunkLength_;
    /// Outside this, the output is the input.
    FrameRange covered_;

    /// Guards the three below.
    mutable std::mutex mutex_;
    mutable std::vector<Slot> slots_;
    mutable std::size_t keptCount_ = 0;
    mutable std::vector<std::unique_ptr<Worker>> idle_;

    /// Is held while a processor that runs in order works. It then guards every chunk.
    mutable std::mutex orderMutex_;
    /// The slot that this processor's state has reached.
    mutable std::atomic<std::int64_t> nextSlot_ = 0;
};

} // namespace sordino
