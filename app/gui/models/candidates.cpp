#include "app/gui/models/candidates.h"

#include "app/gui/captions.h"
#include "app/gui/models/document.h"
#include "core/audio/silent_audio.h"
#include "core/stages/level/loudness_target.h"
#include "widgets/background_task.h"

#include <QRandomGenerator>

namespace sordino {

Candidates::Candidates(const Document& document) : document_(document), draft_(usualTreatment())
{
    connect(&document, &Document::replaced, this, &Candidates::clear);
    connect(&document, &Document::spliced, this, &Candidates::moveRanges);
    connect(&document, &Document::audioChanged, this, [this] {
        auto outdated = std::make_shared<const std::vector<Candidate>>(all_);
        for (Candidate& candidate : all_) {
            startOver(candidate);
        }
        for (const Candidate& candidate : std::vector(all_)) {
            if (candidate.treatment.range && candidate.treatment.range->empty()) {
                remove(candidate.id);
            }
        }
        emit changed();
        if (!outdated->empty()) {
            destroyInBackground(std::move(outdated));
        }
    });
}

const Candidate* Candidates::find(int id) const
{
    const auto found =
        std::find_if(all_.begin(), all_.end(), [&](const Candidate& each) { return each.id == id; });
    return found != all_.end() ? &*found : nullptr;
}

QString Candidates::nameOf(const Candidate& candidate) const
{
    if (blind_) {
        return tr("Hidden %1").arg(numberOf(candidate));
    }
    if (!candidate.customName.isEmpty()) {
        return candidate.customName;
    }
    const QString name = Captions::nameOf(candidate.treatment);
    const auto older = std::count_if(all_.begin(), all_.end(), [&](const Candidate& other) {
        return other.id < candidate.id && other.customName.isEmpty() &&
               Captions::nameOf(other.treatment) == name;
    });
    return older == 0 ? name : tr("%1 (%2)").arg(name).arg(older + 1);
}

void Candidates::setCurrent(int id)
{
    if (find(id) != nullptr && id != currentId_) {
        currentId_ = id;
        emit changed();
    }
}

void Candidates::hear(Heard heard)
{
    heard_ = heard;
    emit changed();
}

void Candidates::hearAlone(std::optional<std::size_t> step)
{
    edit(currentId_, [&](Candidate& candidate) {
        candidate.stepHeardAlone = step;
        invalidate(candidate);
    });
    hear(step ? Heard::Removed : Heard::Result);
}

const Treatment& Candidates::treatment() const
{
    const Candidate* const candidate = current();
    return candidate != nullptr ? candidate->treatment : draft_;
}

void Candidates::setTreatment(const Treatment& treatment)
{
    if (treatment == this->treatment()) {
        return;
    }
    draft_ = treatment.forAnyRecording();
    edit(currentId_, [&](Candidate& candidate) {
        // A step stays soloed while its settings change, but not if another step may now have its index.
        if (const auto step = candidate.stepHeardAlone;
            step &&
            !(treatment.steps.size() == candidate.treatment.steps.size() && treatment.steps[*step].isOn &&
              &treatment.steps[*step].stage() == &candidate.treatment.steps[*step].stage())) {
            candidate.stepHeardAlone.reset();
        }
        candidate.treatment = treatment;
        invalidate(candidate);
    });
}

void Candidates::wantLane()
{
    if (all_.empty()) {
        emit laneWanted();
    }
}

void Candidates::setReference(const std::shared_ptr<const Reference>& reference)
{
    const bool isAnother = std::exchange(reference_, reference) != reference;
    for (Candidate& candidate : all_) {
        if (isAnother && candidate.treatment.needsReference()) {
            invalidate(candidate);
        }
    }
    emit changed();
}

std::vector<NamedTreatment> Candidates::choices() const
{
    std::vector<NamedTreatment> choices;
    for (const Candidate& candidate : all_) {
        choices.push_back({candidate.treatment, candidate.customName.toStdString()});
    }
    return choices;
}

void Candidates::restore(const std::vector<NamedTreatment>& choices, std::size_t currentIndex)
{
    clear();
    for (const NamedTreatment& choice : choices) {
        const int id = add(choice.treatment, QString::fromStdString(choice.name));
        if (&choice == &choices[currentIndex]) {
            setCurrent(id);
        }
    }
}

int Candidates::add(const Treatment& treatment, const QString& customName)
{
    const int id = ++lastId_;
    all_.push_back({id, treatment, customName});
    startOver(all_.back());
    if (all_.size() == 1) {
        currentId_ = id;
    }
    emit changed();
    return id;
}

void Candidates::remove(int id)
{
    const Candidate* const candidate = find(id);
    if (candidate == nullptr) {
        return;
    }
    const auto next = all_.erase(all_.begin() + (candidate - all_.data()));
    if (id == currentId_ && !all_.empty()) {
        currentId_ = next != all_.end() ? next->id : all_.back().id;
    }
    emit invalidated(id);
    emit changed();
}

void Candidates::clear()
{
    blind_ = false;
    for (const Candidate& candidate : std::exchange(all_, {})) {
        emit invalidated(candidate.id);
    }
    emit changed();
}

void Candidates::rename(int id, const QString& name)
{
    edit(id, [&](Candidate& candidate) {
        if (name != nameOf(candidate)) {
            candidate.customName = name;
        }
    });
}

void Candidates::showRemoved(int id, bool shown)
{
    edit(id, [&](Candidate& candidate) { candidate.showsRemoved = shown; });
}

void Candidates::beginBlindTest()
{
    idsBeforeShuffle_.resize(all_.size());
    std::ranges::transform(all_, idsBeforeShuffle_.begin(), &Candidate::id);
    currentIdBeforeShuffle_ = currentId_;
    std::shuffle(all_.begin(), all_.end(), *QRandomGenerator::global());
    blind_ = true;
    currentId_ = all_.front().id;
    hear(Heard::Result);
}

void Candidates::endBlindTest()
{
    blind_ = false;
    emit changed();
}

void Candidates::abandonBlindTest()
{
    std::ranges::sort(all_, {},
                      [&](const Candidate& each) { return std::ranges::find(idsBeforeShuffle_, each.id); });
    if (find(currentIdBeforeShuffle_) != nullptr) {
        currentId_ = currentIdBeforeShuffle_;
    }
    endBlindTest();
}

void Candidates::setFigures(int id, const ResultFigures& figures, double loudnessChangeDb,
                            const std::optional<Message>& littleChange)
{
    edit(id, [&](Candidate& candidate) {
        candidate.figures = figures;
        candidate.littleChange = littleChange;
        candidate.loudnessChangeDb = loudnessChangeDb;
    });
}

void Candidates::forgetFigures()
{
    for (Candidate& candidate : all_) {
        candidate.figures.reset();
    }
    emit changed();
}

void Candidates::setTreated(int id, const TreatedAudio& treated)
{
    edit(id, [&](Candidate& candidate) {
        candidate.treated = treated;
        candidate.findings = treated.findings();
        declareGain(candidate, treated.gainDb());
        auto outdated = std::make_shared<std::vector<TreatedAudio>>(std::exchange(candidate.earlier, {}));
        if (!outdated->empty()) {
            candidate.earlier = {outdated->back()};
            destroyInBackground(std::move(outdated));
        }
    });
}

void Candidates::addChunk(int id, const RenderedPart& chunk)
{
    edit(id, [&](Candidate& candidate) {
        const FrameRange range = chunk.result.range().shifted(chunk.start);
        overwrite(candidate, chunk);
        candidate.rendered.add(range);
        candidate.modes.set(range, AutoMode::Automatic);
        for (const Passage& passage : chunk.passages) {
            candidate.modes.set(passage.range, passage.mode);
        }
    });
}

void Candidates::addPreview(int id, const RenderedPart& preview)
{
    edit(id, [&](Candidate& candidate) {
        const RangeSet open = candidate.rendered.gapsIn(preview.result.range().shifted(preview.start));
        for (const FrameRange range : open.ranges()) {
            const FrameRange own = range.shifted(-preview.start);
            overwrite(candidate, {range.start, preview.result.slice(own), preview.removed.slice(own)});
        }
    });
}

void Candidates::setDraftGain(int id, double gainDb)
{
    edit(id, [&](Candidate& candidate) {
        if (!candidate.treated) {
            declareGain(candidate, gainDb);
        }
    });
}

void Candidates::setSurveyed(int id, const std::vector<Findings>& findings)
{
    edit(id, [&](Candidate& candidate) {
        candidate.findings = findings;
        candidate.isSurveyed = true;
    });
}

void Candidates::markAllStale()
{
    for (Candidate& candidate : all_) {
        invalidate(candidate);
    }
    emit changed();
}

void Candidates::markLoudnessStale()
{
    for (Candidate& candidate : all_) {
        if (candidate.treatment.declares(kLoudnessTarget)) {
            invalidate(candidate);
        }
    }
    emit changed();
}

void Candidates::halt()
{
    for (const Candidate& candidate : std::vector(all_)) {
        if (candidate.playable.length() == 0) {
            remove(candidate.id);
        }
    }
    for (Candidate& candidate : all_) {
        candidate.halted = !candidate.isComplete();
        // An earlier result must not stay on as if it were this one.
        candidate.playable = candidate.rendered;
    }
    hear(current() != nullptr && current()->halted ? Heard::Original : heard_);
}

void Candidates::resume()
{
    for (Candidate& candidate : all_) {
        candidate.halted = false;
    }
    emit changed();
}

void Candidates::edit(int id, const std::function<void(Candidate&)>& change)
{
    if (const Candidate* const candidate = find(id)) {
        change(all_[candidate - all_.data()]);
    }
    emit changed();
}

void Candidates::overwrite(Candidate& candidate, const RenderedPart& part)
{
    candidate.result = candidate.result.overwritten(part.start, part.result);
    candidate.removed = candidate.removed.overwritten(part.start, part.removed);
    candidate.playable.add(part.result.range().shifted(part.start));
}

void Candidates::declareGain(Candidate& candidate, double gainDb)
{
    candidate.loudnessChangeDb += gainDb - std::exchange(candidate.declaredGainDb, gainDb);
}

/// Emits no signal: audioChanged() comes next, and until then the results do not fit the new audio.
void Candidates::moveRanges(const std::vector<Splice>& splices)
{
    for (Candidate& candidate : all_) {
        for (const Splice& splice : splices) {
            candidate.treatment.follow(splice);
        }
    }
}

void Candidates::invalidate(Candidate& candidate)
{
    if (candidate.treated) {
        candidate.earlier.push_back(*std::exchange(candidate.treated, std::nullopt));
    }
    candidate.findings = {};
    candidate.isSurveyed = false;
    candidate.rendered = {};
    candidate.figures.reset();
    candidate.littleChange.reset();
    candidate.halted = false;
    emit invalidated(candidate.id);
}

void Candidates::startOver(Candidate& candidate)
{
    candidate.removed = candidate.result = silenceLike(document_.audio());
    candidate.playable = {};
    candidate.modes = {};
    candidate.treated.reset();
    candidate.earlier.clear();
    invalidate(candidate);
}

} // namespace sordino
