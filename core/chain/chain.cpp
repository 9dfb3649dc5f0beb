#include "core/chain/chain.h"

#include "core/audio/silent_audio.h"
#include "core/base/parallel_work.h"
#include "core/chain/chain_link.h"
#include "core/dsp/fade.h"

namespace sordino {
namespace {

/// The part of `job` for one of `count` steps.
Job jobForStep(const Job& job, std::size_t index, std::size_t count)
{
    const double share = 1 / static_cast<double>(count);
    return job.step(share * static_cast<double>(index), share * static_cast<double>(index + 1));
}

/// A step that measures all of its input reads that in sections, on many threads. The steps before it keep
/// their chunks, or else they would work out those at each section's borders twice.
ChunkStorage storageFor(const Treatment& treatment, std::size_t index, const ChunkStorage& usual)
{
    const bool isMeasured =
        std::ranges::any_of(std::span(treatment.steps).subspan(index + 1), [](const Step& later) {
            return later.isOn && later.settings.stage().measuresAll;
        });
    return {usual.store, isMeasured ? Keeping::All : usual.keeping};
}

/// Works out and keeps all of `range`, and then frees the step's working memory.
void finish(const ProcessedAudio& step, FrameRange range, const Job& job)
{
    const Frames length = step.chunkLength();
    const Frames first = range.start / length;
    forEachInParallel(ceilDivide(range.end, length) - first, job, [&](std::size_t index) {
        const Frames start = (first + static_cast<Frames>(index)) * length;
        step.part(FrameRange{start, start + length}.within(range), job.stop);
    });
    step.rest();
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
                       std::uint64_t speakers)
    : start_(std::make_shared<const ChainLink>(audio, std::move(estimators), speakers)),
      storage_(std::move(storage))
{
}

const Analysis& ChainInput::analysis() const
{
    return *start_->analysis;
}

TreatedAudio runChain(const ChainInput& input, const Treatment& treatment, const Job& job)
{
    TreatedAudio treated(treatment, input.storage_);
    treated.links_ = {input.start_};
    for (std::size_t index = 0; index < treatment.steps.size(); ++index) {
        const auto& [settings, isOn] = treatment.steps[index];
        const auto before = treated.links_.back();
        if (!isOn) {
            treated.links_.push_back(before);
            continue;
        }
        const ChunkStorage storage = storageFor(treatment, index, input.storage_);
        const Job own = jobForStep(job, index, treatment.steps.size());
        // A method that is kept only to be measured runs first, so that its working memory is free by then.
        const bool runsFirst = settings.stage().isMethod && storage.keeping != input.storage_.keeping;
        const double preparedAt = runsFirst ? 0.1 : 1;
        treated.links_.push_back(before->followedBy(settings, treatment, storage, own.step(0, preparedAt)));
        if (const auto& processed = treated.links_.back()->sound.processed; runsFirst && processed) {
            finish(*processed, treated.range(), own.step(preparedAt, 1));
        }
    }
    return treated;
}

FrameRange TreatedAudio::range() const
{
    return treatment_.rangeIn(original());
}

const Analysis& TreatedAudio::inputOf(std::size_t step) const
{
    return *links_.at(step)->analysis;
}

const StageOutput& TreatedAudio::reportOf(std::size_t step) const
{
    return links_[treatment_.steps.at(step).isOn ? step + 1 : 0]->report;
}

Messages TreatedAudio::warnings() const
{
    Messages warnings;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        // Two methods may have the same to say about the noise.
        std::ranges::copy_if(reportOf(step).warnings, std::back_inserter(warnings),
                             [&](const Message& each) { return std::ranges::count(warnings, each) == 0; });
    }
    return warnings;
}

std::vector<Findings> TreatedAudio::findings() const
{
    std::vector<Findings> findings;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        findings.push_back(reportOf(step).findings);
    }
    return findings;
}

std::vector<Findings> TreatedAudio::survey(const Job& job) const
{
    std::vector<Findings> all = findings();
    for (std::size_t step = 0; step < all.size(); ++step) {
        if (const auto& surveyStep = reportOf(step).survey) {
            std::ranges::copy(surveyStep(range(), jobForStep(job, step, all.size())),
                              std::back_inserter(all[step]));
        }
    }
    return all;
}

std::vector<Passage> TreatedAudio::passagesIn(FrameRange part, const std::stop_token& stop) const
{
    part = part.within(range());
    for (const auto& link : links_) {
        if (link->report.jobs && !part.empty()) {
            return sordino::passagesIn(part, link->report.jobs->voiceOnlyIn(part, stop));
        }
    }
    return {};
}

TreatedAudio TreatedAudio::beforeSettingLevel() const
{
    TreatedAudio before = *this;
    std::vector<Step>& steps = before.treatment_.steps;
    for (std::size_t step = steps.size();
         step > 0 && (!steps[step - 1].isOn || steps[step - 1].settings.stage().setsLevel); --step) {
        steps[step - 1].isOn = false;
        std::ranges::fill(std::span(before.links_).subspan(step), links_[step - 1]);
    }
    return before;
}

double TreatedAudio::gainDb() const
{
    double sum = 0;
    for (std::size_t step = 0; step < treatment_.steps.size(); ++step) {
        sum += reportOf(step).gainDb;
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

void TreatedAudio::rest() const
{
    for (const auto& link : links_) {
        if (link->sound.processed) {
            link->sound.processed->rest();
        }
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
    const ChainLink& last = *links_.back();
    const FrameRange inRange = part.within(range());
    Audio untreated = original().slice(part);
    if (inRange.empty() || last.analysis == links_.front()->analysis) {
        return untreated;
    }
    const EdgeFades fades(range(), original().frames(), original().sampleRate());
    // Audio that a stage keeps itself is copied too, so that whoever gets it has no work left to do.
    if (last.sound.processed && !inRange.overlaps(fades.in()) && !inRange.overlaps(fades.out())) {
        return untreated.overwritten(inRange.start - part.start, treated);
    }
    AudioBuffer samples = treated.read(treated.range());
    samples.moveTo(inRange.start);
    crossfadeEdges(fades, original(), samples);
    Audio faded(untreated.sampleRate(), untreated.channels());
    faded.append(storage_.blockOf(std::move(samples)));
    return untreated.overwritten(inRange.start - part.start, faded);
}

} // namespace sordino
