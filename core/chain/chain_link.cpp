#include "core/chain/chain_link.h"

namespace sordino {
namespace {

std::optional<Denoising> denoisingAfter(const Analysis& input, const Stage& stage, const StageOutput& output)
{
    std::optional<Denoising> denoising = input.denoising();
    if (stage.isMethod && !denoising) {
        denoising = {input.content()};
    }
    if (denoising) {
        denoising->keptVoiceOnly |= output.jobs && output.jobs->content == Content::VoiceOnly;
        denoising->isLevelled |= stage.setsLevel;
    }
    return denoising;
}

} // namespace

ChainLink::ChainLink(const Audio& audio, NoiseEstimators estimators, std::uint64_t speakers)
    : sound{audio}, analysis(std::make_shared<const Analysis>(audio, std::move(estimators), speakers))
{
}

ChainLink::ChainLink(const ChainLink& before, const Settings& settings, const Treatment& treatment,
                     const ChunkStorage& storage, const Job& job)
    : report(settings.stage().prepare({settings, *before.analysis, treatment.rangeIn(before.sound.audio),
                                       treatment.chosenJobs, storage.store},
                                      job)),
      sound(before.sound), analysis(before.analysis)
{
    if (report.makeProcessor) {
        sound = ProcessedAudio::make(sound, treatment.rangeIn(sound.audio), report.makeProcessor, storage);
    } else if (report.audio) {
        sound = {*report.audio};
    } else {
        return;
    }
    analysis = std::make_shared<const Analysis>(sound.audio, before.analysis,
                                                denoisingAfter(*before.analysis, settings.stage(), report));
}

std::shared_ptr<const ChainLink> ChainLink::followedBy(const Settings& settings, const Treatment& treatment,
                                                       const ChunkStorage& storage, const Job& job) const
{
    std::unique_lock lock(mutex_);
    std::erase_if(successors_, [](const Successor& each) { return each.link.expired(); });
    for (const Successor& known : successors_) {
        auto link = known.link.lock();
        if (link && known.settings == settings && link->servesBoth(known.treatment, treatment)) {
            return link;
        }
    }
    // An analysis can take seconds, and other chains need not wait for it.
    lock.unlock();
    auto link = std::make_shared<const ChainLink>(*this, settings, treatment, storage, job);
    lock.lock();
    successors_.push_back({settings, treatment, link});
    return link;
}

/// Whether they agree in all that this link has used of them, beside its settings.
bool ChainLink::servesBoth(const Treatment& one, const Treatment& other) const
{
    return (!report.makeProcessor || one.range == other.range) &&
           (!(report.jobs || report.usesChosenJobs) || one.chosenJobs == other.chosenJobs);
}

} // namespace sordino
