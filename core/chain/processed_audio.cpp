#include "core/chain/processed_audio.h"

#include "core/audio/sparse_block.h"
#include "core/base/flush_to_zero.h"
#include "core/base/parallel_work.h"

#include <utility>

namespace sordino {

/// One chunk, for those who read the output as plain Audio.
class ProcessedAudio::LazyBlock final : public Block {
public:
    LazyBlock(std::shared_ptr<const ProcessedAudio> whole, FrameRange range)
        : Block(whole->input_.audio.channels(), range.length()), whole_(std::move(whole)), range_(range)
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        whole_->part(range_, {}, Keeping::All).readChannel(channel, offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        whole_->part(range_, {}, Keeping::All).readChannel(channel, offset, samples);
    }

private:
    std::shared_ptr<const ProcessedAudio> whole_;
    FrameRange range_;
};

// NOLINTBEGIN(misc-no-recursion): it goes one level deeper for each earlier step
Audio LazyAudio::part(FrameRange range, const std::stop_token& stop, Keeping keeping) const
{
    return processed ? processed->part(range, stop, keeping) : audio.slice(range);
}

Audio LazyAudio::preview(FrameRange range, const std::stop_token& stop) const
{
    return processed ? processed->preview(range, stop) : audio.slice(range);
}

Frames chunkLengthFor(const Audio& audio, Frames margin)
{
    // Short enough that a changed control is soon heard, long enough that margins cost little.
    constexpr double kChunkSeconds = 6;
    constexpr Frames kMostChunkSamples = Frames{1} << 21;
    Frames usual = framesIn(kChunkSeconds, audio.sampleRate());
    if (4 * margin > usual) {
        usual *= 2;
    }
    usual = std::min(usual, kMostChunkSamples / audio.channels());
    return ceilDivide(std::max(usual, 2 * margin), Block::kFramesPerPeak) * Block::kFramesPerPeak;
}

LazyAudio ProcessedAudio::make(LazyAudio input, FrameRange range, ProcessorFactory makeProcessor,
                               ChunkStorage storage)
{
    const std::shared_ptr<const ProcessedAudio> processed(
        new ProcessedAudio(std::move(input), range, std::move(makeProcessor), std::move(storage)));
    const Audio& untreated = processed->input_.audio;
    Audio covered(untreated.sampleRate(), untreated.channels());
    for (const Slot& slot : processed->slots_) {
        covered.append(std::make_shared<LazyBlock>(processed, slot.range));
    }
    return {untreated.overwritten(processed->covered_.start, covered), processed};
}

ProcessedAudio::ProcessedAudio(LazyAudio input, FrameRange range, ProcessorFactory makeProcessor,
                               ChunkStorage storage)
    : input_(std::move(input)), makeProcessor_(std::move(makeProcessor)), storage_(std::move(storage))
{
    const Processor& first =
        *idle_.emplace_back(std::make_unique<Worker>(Worker{makeProcessor_()}))->processor;
    isSequential_ = first.runsInOrder();
    sections_ = first.sections();
    chunkLength_ = chunkLengthFor(input_.audio, sections_ ? 0 : first.margin());
    if (input_.processed) {
        // Threads whose chunks lay inside one chunk of the input would only wait for each other.
        chunkLength_ = std::max(chunkLength_, input_.processed->chunkLength());
    }
    covered_ = isSequential_ ? range : input_.audio.range();
    const Frames step = sections_ ? sections_->length : chunkLength_;
    for (Frames start = covered_.start; start < covered_.end; start = slots_.back().range.end) {
        Frames end = std::min((start / step + 1) * step, covered_.end);
        for (const Frames edge : {range.start, range.end}) {
            end = edge > start ? std::min(end, edge) : end;
        }
        slots_.push_back({{start, end}});
    }
}

bool ProcessedAudio::runsInOrder() const
{
    return isSequential_ && (storage_.keeping != Keeping::All || nextSlot_ < std::ssize(slots_));
}

Audio ProcessedAudio::part(FrameRange range, const std::stop_token& stop, Keeping keeping) const
{
    if (sections_ && !range.empty()) {
        return repaired(range, stop);
    }
    Audio result = input_.part(range.within({range.start, covered_.start}), stop, keeping);
    result.append(
        workedOut(range.within(covered_), keeping == Keeping::All ? keeping : storage_.keeping, stop));
    result.append(input_.part(range.within({covered_.end, range.end}), stop, keeping));
    return result;
}

std::int64_t ProcessedAudio::complete(FrameRange range, const Job& job) const
{
    const IndexRange slots = slotsOver(range);
    forEachInParallel(slots.length(), job, [&](std::size_t index) {
        part(slots_[slots.start + index].range, job.stop, Keeping::All);
    });
    freeWorkingMemory();
    std::int64_t count = 0;
    for (const auto& chunk : claim(slots)) {
        count += std::ranges::count_if(chunk->faults, [=](Frames start) { return range.contains(start); });
    }
    return count;
}

Audio ProcessedAudio::preview(FrameRange range, const std::stop_token& stop) const
{
    const Chunks chunks = claim(slotsOver(range));
    if (isSequential_ || sections_ ||
        std::ranges::all_of(chunks, [](const auto& chunk) { return chunk->isDone.load(); })) {
        return part(range, stop);
    }
    return {input_.audio.sampleRate(), process(range, stop, true).samples};
}

void ProcessedAudio::freeWorkingMemory() const
{
    for (const ProcessedAudio* step = this; step != nullptr; step = step->input_.processed.get()) {
        if (const std::scoped_lock lock(step->mutex_); !step->isSequential_) {
            step->idle_.clear();
        }
    }
}

IndexRange ProcessedAudio::slotsOver(FrameRange range) const
{
    // The slots' ranges never change, so they need no lock.
    const auto first = std::partition_point(slots_.begin(), slots_.end(),
                                            [&](const Slot& slot) { return slot.range.end <= range.start; });
    const auto last = std::partition_point(first, slots_.end(), [&](const Slot& slot) {
        return !range.empty() && slot.range.start < range.end;
    });
    return {first - slots_.begin(), last - slots_.begin()};
}

/// Threads that need a chunk at the same time get the same one.
ProcessedAudio::Chunks ProcessedAudio::claim(IndexRange slots) const
{
    const std::scoped_lock lock(mutex_);
    Chunks chunks;
    for (Slot& slot : std::span(slots_).subspan(slots.start, slots.length())) {
        auto& chunk = chunks.emplace_back(slot.inUse.lock());
        if (!chunk) {
            slot.inUse = chunk = std::make_shared<Chunk>();
        }
    }
    return chunks;
}

/// A chunk that was worked out for one use is copied to the store. Those who hold it go on with the original.
void ProcessedAudio::keep(std::int64_t slot, const std::shared_ptr<Chunk>& chunk) const
{
    auto stored = chunk;
    if (!chunk->isStored) {
        Audio samples(input_.audio.sampleRate(), input_.audio.channels());
        samples.append(chunk->samples);
        stored = std::make_shared<Chunk>();
        fill(*stored, {samples.read(samples.range())}, Keeping::All);
    }
    std::unique_lock lock(mutex_);
    slots_[slot].inUse = stored;
    const bool wasLast = !std::exchange(slots_[slot].kept, stored) && ++keptCount_ == slots_.size();
    lock.unlock();
    if (wasLast) {
        freeWorkingMemory();
    }
}

Audio ProcessedAudio::workedOut(FrameRange range, Keeping keeping, const std::stop_token& stop) const
{
    const IndexRange slots = slotsOver(range);
    const Chunks chunks = claim(slots);
    isSequential_ ? fillInOrder(slots, chunks, keeping, stop) : fillInAnyOrder(slots, chunks, keeping, stop);

    Audio joined(input_.audio.sampleRate(), input_.audio.channels());
    for (const auto& chunk : chunks) {
        joined.append(SharedBlock(chunk, chunk->samples.get()));
    }
    return slots.empty() ? joined : joined.slice(range.shifted(-slots_[slots.start].range.start));
}

/// What a repair removes is always kept, and so is its input: each is needed for more than one section.
Audio ProcessedAudio::repaired(FrameRange range, const std::stop_token& stop) const
{
    const IndexRange slots = slotsOver({range.start - sections_->overlap, range.end});
    const Chunks chunks = claim(slots);
    fillInAnyOrder(slots, chunks, Keeping::All, stop);
    Audio result = input_.part(range, stop, Keeping::All);
    for (std::size_t index = 0; index < chunks.size(); ++index) {
        if (const SharedBlock& samples = chunks[index]->samples) {
            Audio removed(result.sampleRate(), result.channels());
            removed.append(samples);
            const Frames start = slots_[slots.start + index].range.start - range.start;
            const FrameRange shared = removed.range().shifted(start).within(result.range());
            result = result.overwritten(
                shared.start, difference(result.slice(shared), removed.slice(shared.shifted(-start))));
        }
    }
    return result;
}

void ProcessedAudio::fillInAnyOrder(IndexRange slots, const Chunks& chunks, Keeping keeping,
                                    const std::stop_token& stop) const
{
    // Neighbouring chunks of the next step need the same chunks of this one. So a thread first fills those
    // that are not locked, and only then waits for the rest; otherwise one core would do all the work.
    for (const bool waits : {false, true}) {
        for (std::size_t index = 0; index < chunks.size(); ++index) {
            Chunk& chunk = *chunks[index];
            const auto lock =
                waits ? std::unique_lock(chunk.mutex) : std::unique_lock(chunk.mutex, std::try_to_lock);
            if (lock && !chunk.isDone) {
                fill(chunk, process(slots_[slots.start + index].range, stop), keeping);
            }
            if (lock && keeping == Keeping::All && (waits || chunk.isStored)) {
                keep(slots.start + static_cast<std::int64_t>(index), chunks[index]);
            }
        }
    }
}

void ProcessedAudio::fillInOrder(IndexRange slots, const Chunks& chunks, Keeping keeping,
                                 const std::stop_token& stop) const
{
    const std::scoped_lock lock(orderMutex_);
    for (std::int64_t wanted = slots.start; wanted < slots.end; ++wanted) {
        const Chunk& goal = *chunks[wanted - slots.start];
        if (!goal.isDone && nextSlot_ > wanted) {
            const std::scoped_lock dropping(mutex_);
            idle_.clear();
            nextSlot_ = 0;
        }
        while (!goal.isDone) {
            // If the processor throws, its state is lost with it, and a new one starts from the beginning.
            const std::int64_t slot = nextSlot_.exchange(0);
            const auto chunk = claim({slot, slot + 1}).front();
            Output output = process(slots_[slot].range, stop);
            nextSlot_ = slot + 1;
            if (!chunk->isDone) {
                fill(*chunk, std::move(output), keeping);
            }
            if (keeping == Keeping::All && slot != wanted) {
                keep(slot, chunk);
            }
        }
        if (keeping == Keeping::All) {
            keep(wanted, chunks[wanted - slots.start]);
        }
    }
}

void ProcessedAudio::fill(Chunk& chunk, Output output, Keeping keeping) const
{
    chunk.samples = sections_ ? keptSparsely(std::move(output.samples), storage_.store)
                              : ChunkStorage{storage_.store, keeping}.blockOf(std::move(output.samples));
    chunk.faults = std::move(output.faults);
    chunk.isStored = keeping == Keeping::All;
    chunk.isDone = true;
}

ProcessedAudio::Output ProcessedAudio::process(FrameRange range, const std::stop_token& stop,
                                               bool isPreview) const
{
    std::unique_ptr<Worker> worker;
    if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
        worker = std::move(idle_.back());
        idle_.pop_back();
    }
    if (!worker) {
        worker = std::make_unique<Worker>(Worker{makeProcessor_()});
    }

    const FlushToZero flushing;
    const FrameRange needed = range.widened(worker->processor->margin());
    const FrameRange recorded = needed.within(input_.audio.range());
    worker->lastInput = isPreview ? input_.preview(recorded, stop)
                                  : input_.part(recorded, stop, sections_ ? Keeping::All : Keeping::OnePass);
    AudioBuffer input = worker->lastInput.read(needed.shifted(-recorded.start));
    input.moveTo(needed.start);
    const FrameRange overlap =
        FrameRange{range.end - worker->processor->margin(), needed.end}.within(recorded);
    worker->lastInput = worker->lastInput.slice(overlap.shifted(-recorded.start));
    worker->processor->fillBeyondEnds(input);
    Output output{{input.channels(), {range.start, range.end + (sections_ ? sections_->overlap : 0)}}};
    worker->processor->process(input, output.samples, stop);
    output.faults = worker->processor->faults();

    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(worker));
    return output;
}
// NOLINTEND(misc-no-recursion)

} // namespace sordino
