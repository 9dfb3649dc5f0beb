#include "core/stages/repair/removal.h"

#include "core/base/flush_to_zero.h"
#include "core/base/pairwise.h"
#include "core/base/parallel_work.h"

#include <atomic>

namespace sordino {
namespace {

class RemainderBlock final : public Block {
public:
    RemainderBlock(std::shared_ptr<const Removal> removal, FrameRange section)
        : Block(removal->input().channels(), section.length()), removal_(std::move(removal)),
          start_(section.start)
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        removal_->input().readChannel(channel, start_ + offset, samples);
        removal_->subtract(channel, start_ + offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        removal_->input().readChannel(channel, start_ + offset, samples);
        removal_->subtract(channel, start_ + offset, samples);
    }

private:
    std::shared_ptr<const Removal> removal_;
    Frames start_;
};

} // namespace

Removal::Removal(Audio input, Frames sectionLength, Frames overlap, Examiner examiner, BlockStore store)
    : input_(std::move(input)), sectionLength_(sectionLength), overlap_(overlap),
      examiner_(std::move(examiner)), store_(std::move(store)),
      kept_(ceilDivide(input_.frames(), sectionLength))
{
}

std::vector<FrameRange> Removal::sections() const
{
    std::vector<FrameRange> ranges;
    for (Frames start = 0; start < input_.frames(); start += sectionLength_) {
        ranges.push_back(FrameRange{start, start + sectionLength_}.within(input_.range()));
    }
    return ranges;
}

template <typename Sample>
void Removal::subtract(int channel, Frames start, std::span<Sample> samples) const
{
    const FrameRange wanted{start, start + std::ssize(samples)};
    for (Frames index = std::max<Frames>(start - overlap_, 0) / sectionLength_;
         index <= start / sectionLength_; ++index) {
        const SharedBlock& block = kept(index).samples;
        const Frames blockStart = index * sectionLength_;
        const FrameRange shared = wanted.within({blockStart, blockStart + (block ? block->frames() : 0)});
        if (!shared.empty()) {
            std::vector<Sample> removed(shared.length());
            block->read(channel, shared.start - blockStart, std::span(removed));
            transformPairwise(samples, removed, samples.begin(), std::minus());
        }
    }
}

template void Removal::subtract(int, Frames, std::span<float>) const;
template void Removal::subtract(int, Frames, std::span<double>) const;

std::int64_t Removal::complete(FrameRange range, const Job& job) const
{
    const Frames first = range.start / sectionLength_;
    std::atomic<std::int64_t> events = 0;
    forEachInParallel(ceilDivide(range.end, sectionLength_) - first, job, [&](std::size_t step) {
        events += std::ranges::count_if(kept(first + static_cast<Frames>(step)).events,
                                        [&](Frames position) { return range.contains(position); });
    });
    return events;
}

const Removal::Kept& Removal::kept(Frames index) const
{
    Kept& entry = kept_[index];
    const std::scoped_lock lock(entry.mutex);
    if (!entry.isKnown) {
        const FlushToZero flushing;
        const FrameRange range{index * sectionLength_, (index + 1) * sectionLength_};
        Section section = examiner_(input_, range.within(input_.range()));
        entry.samples = section.samples.frames() > 0 ? store_.keep(std::move(section.samples)) : nullptr;
        entry.events = std::move(section.events);
        entry.isKnown = true;
    }
    return entry;
}

Audio remainderOf(const std::shared_ptr<const Removal>& removal)
{
    Audio remainder(removal->input().sampleRate(), removal->input().channels());
    for (const FrameRange section : removal->sections()) {
        remainder.append(std::make_shared<RemainderBlock>(removal, section));
    }
    return remainder;
}

StageOutput countedRemainderOf(const std::shared_ptr<const Removal>& removal, const FindingKind& count)
{
    return {.audio = remainderOf(removal), .survey = [removal, &count](FrameRange range, const Job& job) {
                return Findings{{&count, static_cast<double>(removal->complete(range, job))}};
            }};
}

} // namespace sordino
