#include "core/chain/chain_link.h"

#include "core/chain/each_microphone.h"

namespace sordino {

ChainLink::ChainLink(std::shared_ptr<const Analysis> recording)
    : sound{recording->audio()}, analysis(std::move(recording))
{
}

ChainLink::ChainLink(const ChainLink& before, const Step& step, FrameRange range, const ChunkStorage& storage,
                     const Job& job)
    : plan(planFor({step, *before.analysis, range}, job)), sound(before.sound), analysis(before.analysis)
{
    if (plan.makeProcessor) {
        sound = ProcessedAudio::make(sound, plan.dependsOnRange ? range : sound.audio.range(),
                                     plan.makeProcessor, storage);
        analysis = std::make_shared<const Analysis>(
            sound.audio, Analysis::Origin{step, before.analysis,
                                          std::bind_front(&ProcessedAudio::complete, sound.processed)});
    }
}

std::shared_ptr<const ChainLink> ChainLink::followedBy(const Step& step, FrameRange range,
                                                       const ChunkStorage& storage, const Job& job) const
{
    std::unique_lock lock(mutex_);
    std::erase_if(successors_, [](const Successor& each) { return each.link.expired(); });
    for (const Successor& known : successors_) {
        auto link = known.link.lock();
        if (link && known.step == step && (known.range == range || !link->plan.dependsOnRange)) {
            return link;
        }
    }
    // An analysis can take seconds, and other chains need not wait for it.
    lock.unlock();
    auto link = std::make_shared<const ChainLink>(*this, step, range, storage, job);
    lock.lock();
    successors_.push_back({step, range, link});
    return link;
}

} // namespace sordino
