#include "core/audio/block_store.h"

#include "core/base/system/spill_file.h"

#include <atomic>
#include <cstdlib>
#include <utility>

namespace sordino {
namespace {

template <typename Sample>
class SpilledBlock final : public Block {
public:
    SpilledBlock(std::shared_ptr<SpillFile> file, const SampleBuffer<Sample>& samples)
        : Block(samples.channels(), samples.frames()), file_(std::move(file)),
          extent_(file_->write(std::as_bytes(samples.samples())))
    {
    }

    ~SpilledBlock() override { file_->release(extent_); }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        load(channel, offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        load(channel, offset, samples);
    }

private:
    template <typename Target>
    void load(int channel, Frames offset, std::span<Target> target) const
    {
        const Frames position = extent_.offset + (channel * frames() + offset) * Frames{sizeof(Sample)};
        if constexpr (std::is_same_v<Target, Sample>) {
            file_->read(position, std::as_writable_bytes(target));
        } else {
            std::vector<Sample> stored(target.size());
            file_->read(position, std::as_writable_bytes(std::span(stored)));
            std::transform(stored.begin(), stored.end(), target.begin(),
                           [](Sample sample) { return static_cast<Target>(sample); });
        }
    }

    std::shared_ptr<SpillFile> file_;
    SpillFile::Extent extent_;
};

} // namespace

struct BlockStore::State {
    std::filesystem::path folder;
    std::size_t budget = 0;
    std::atomic<std::size_t> used = 0;
    std::mutex mutex;
    std::weak_ptr<SpillFile> file; // the disk space goes back with the last block

    std::shared_ptr<SpillFile> openFile()
    {
        const std::scoped_lock lock(mutex);
        auto open = file.lock();
        if (!open) {
            file = open = std::make_shared<SpillFile>(folder);
        }
        return open;
    }
};

BlockStore::BlockStore(std::filesystem::path folder, std::size_t memoryBytes)
    : state_(std::make_shared<State>())
{
    state_->folder = std::move(folder);
    state_->budget = memoryBytes;
}

template <typename Sample>
SharedBlock BlockStore::keep(SampleBuffer<Sample> samples) const
{
    const std::size_t bytes = samples.samples().size_bytes();
    if (state_->used + bytes > state_->budget) {
        return std::make_shared<SpilledBlock<Sample>>(state_->openFile(), samples);
    }
    state_->used += bytes;
    SharedBlock block = makeMemoryBlock(std::move(samples));
    const Block* const address = block.get();
    return {address, [block = std::move(block), state = state_, bytes](const Block* /*owned*/) mutable {
                block.reset();
                state->used -= bytes;
            }};
}

template SharedBlock BlockStore::keep(AudioBuffer) const;
template SharedBlock BlockStore::keep(ExactBuffer) const;

BlockStore BlockStore::forOnePassOver(std::int64_t samples) const
{
    return std::cmp_less_equal(samples, state_->budget / sizeof(float)) ? *this
                                                                        : BlockStore(state_->folder, 0);
}

std::size_t BlockStore::bytesInMemory() const
{
    return state_->used;
}

} // namespace sordino
