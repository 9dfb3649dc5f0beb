#include "core/chain/chain.h"

#include "core/audio/silent_audio.h"
#include "core/chain/chain_link.h"
#include "core/dsp/fade.h"

namespace sordino {
namespace {

/// The share of `job`'s progress for one of `steps`. A step that sets the level must first render the steps
/// before it, and so gets most of it.
Job jobForStep(const Job& job, std::size_t index, std::span<const Step> steps)
{
    const auto effortOf = [&](std::size_t count) {
        const auto isHeavy = [](const Step& step) { return step.isOn && step.stage().setsLevel(); };
        return static_cast<double>(count + 10 * std::ranges::count_if(steps.first(count), isHeavy));
    };
    return job.step(effortOf(index) / effortOf(steps.size()), effortOf(index + 1) / effortOf(steps.size()));
}

void crossfadeEdges(const EdgeFades& fades, const Audio& original, AudioBuffer& treated)
{
    for (const FrameRange edge : {fades.in(), fades.out()}) {
        const FrameRange part = edge.within(treated.range());
        const AudioBuffer untreated = original.read(part);
        for (int channel = 0; channel < treated.channels(); ++channel) {
            const auto before = untreated.channel(channel);
            const auto after = treated.channel(channel, part);
            for (Frames index = 0; index < part.length(); ++index) {
                after[index] += (1 - fades.at(part.start + index)) * (before[index] - after[index]);
            }
        }
    }
}

} // namespace

ChainInput::ChainInput(const Audio& audio, NoiseEstimators estimators, ChunkStorage storage,
                       std::uint64_t speakers, Microphones microphones)
    : ChainInput(
          std::make_shared<const Analysis>(audio, std::move(estimators), speakers, std::move(microphones)),
          std::move(storage))
{
}

ChainInput::ChainInput(std::shared_ptr<const Analysis> recording, ChunkStorage storage)
    : start_(std::make_shared<const ChainLink>(std::move(recording))), storage_(std::move(storage))
{
}

const Analysis& ChainInput::analysis() const
{
    return *start_->analysis;
}

TreatedAudio runChain(const ChainInput& input, const Treatment& treatment, const Job& job)
{
    return {input, treatment, job};
}

TreatedAudio::TreatedAudio(ChainInput input, Treatment treatment, const Job& job)
    : input_(std::move(input)), treatment_(std::move(treatment)), links_{input_.start_}
{
    for (const Step& step : treatment_.steps) {
        const Job own = jobForStep(job, links_.size() - 1, treatment_.steps);
        links_.push_back(step.isOn ? links_.back()->followedBy(step, range(), input_.storage_, own)
                                   : links_.back());
    }
}

FrameRange TreatedAudio::range() const
{
    return treatment_.rangeIn(original());
}

const Analysis& TreatedAudio::inputOf(std::size_t step) const
{
    return *links_.at(step)->analysis;
}

const Plan& TreatedAudio::planOf(std::size_t step) const
{
    return links_[treatment_.steps.at(step).isOn ? step + 1 : 0]->plan;
}

Messages TreatedAudio::warnings() const
{
    Messages warnings;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        // Two methods may have the same to say about the noise.
        addNew(warnings, planOf(step).warnings);
    }
    return warnings;
}

std::vector<Findings> TreatedAudio::findings() const
{
    std::vector<Findings> findings;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        findings.push_back(planOf(step).findings);
    }
    return findings;
}

std::vector<Findings> TreatedAudio::survey(const Job& job) const
{
    std::vector<Findings> all = findings();
    for (std::size_t step = 0; step < all.size(); ++step) {
        if (const FindingKind* const kind = planOf(step).faultCount) {
            const ProcessedAudio& repair = *links_[step + 1]->sound.processed;
            all[step].push_back({kind, repair.complete(range(), jobForStep(job, step, treatment_.steps))});
        }
    }
    return all;
}

TreatedAudio TreatedAudio::beforeSettingLevel() const
{
    TreatedAudio before = *this;
    std::vector<Step>& steps = before.treatment_.steps;
    for (std::size_t step = steps.size();
         step > 0 && (!steps[step - 1].isOn || steps[step - 1].stage().setsLevel()); --step) {
        steps[step - 1].isOn = false;
        std::ranges::fill(std::span(before.links_).subspan(step), links_[step - 1]);
    }
    return before;
}

double TreatedAudio::gainDb() const
{
    double sum = 0;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        sum += planOf(step).gainDb;
    }
    return sum;
}

Audio TreatedAudio::resultIn(FrameRange part, const std::stop_token& stop) const
{
    return joinedToOriginal(part, links_.back()->sound.part(part.within(range()), stop));
}

Audio TreatedAudio::previewOf(FrameRange part, const std::stop_token& stop) const
{
    part = runsInOrder() ? FrameRange{} : part.within(original().range());
    return joinedToOriginal(part, links_.back()->sound.preview(part.within(range()), stop));
}

Audio TreatedAudio::removedBy(std::size_t step, FrameRange part, const std::stop_token& stop) const
{
    const FrameRange treated = part.within(range());
    Audio nothing = silenceLike(original().slice(part));
    if (treated.empty()) {
        return nothing;
    }
    return nothing.overwritten(treated.start - part.start,
                               difference(links_.at(step)->sound.part(treated, stop),
                                          links_.at(step + 1)->sound.part(treated, stop)));
}

Frames TreatedAudio::chunkLength() const
{
    const auto& processed = links_.back()->sound.processed;
    return processed ? processed->chunkLength() : chunkLengthFor(original(), 0);
}

bool TreatedAudio::runsInOrder() const
{
    return std::ranges::any_of(links_, [](const auto& link) {
        return link->sound.processed && link->sound.processed->runsInOrder();
    });
}

void TreatedAudio::freeWorkingMemory() const
{
    if (const auto& processed = links_.back()->sound.processed) {
        processed->freeWorkingMemory();
    }
}

double TreatedAudio::renderSeconds() const
{
    double seconds = 0;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        seconds += treatment_.steps[step].isOn ? links_[step + 1]->renderSeconds.load() : 0;
    }
    return seconds;
}

void TreatedAudio::addRenderSeconds(double seconds) const
{
    links_.back()->renderSeconds += seconds;
}

Audio TreatedAudio::joinedToOriginal(FrameRange part, const Audio& treated) const
{
    const FrameRange inRange = part.within(range());
    Audio untreated = original().slice(part);
    if (inRange.empty() || !links_.back()->sound.processed) {
        return untreated;
    }
    const EdgeFades fades(range(), original().frames(), original().sampleRate());
    if (!inRange.overlaps(fades.in()) && !inRange.overlaps(fades.out())) {
        return untreated.overwritten(inRange.start - part.start, treated);
    }
    AudioBuffer samples = treated.read(treated.range());
    samples.moveTo(inRange.start);
    crossfadeEdges(fades, original(), samples);
    Audio faded(untreated.sampleRate(), untreated.channels());
    faded.append(input_.storage_.blockOf(std::move(samples)));
    return untreated.overwritten(inRange.start - part.start, faded);
}

} // namespace sordino
