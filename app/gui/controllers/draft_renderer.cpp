#include "app/gui/controllers/draft_renderer.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/dsp/fade.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

/// The first part is short, to be heard soon. It plays for longer than the next takes.
constexpr double kFirstDraftSeconds = 1;
constexpr double kFurtherDraftSeconds = 3;
constexpr double kDraftCrossfadeSeconds = 0.01;

/// Each part of a draft is made by itself, and so does not quite meet the one before.
Audio fadedInOver(const Audio& before, const Audio& part)
{
    const AudioBuffer old = before.read(before.range());
    AudioBuffer samples = part.read(part.range());
    for (int channel = 0; channel < samples.channels(); ++channel) {
        for (Frames frame = 0; frame < old.frames(); ++frame) {
            float& sample = samples.channel(channel)[frame];
            sample = std::lerp(old.channel(channel)[frame], sample, fadeInAt(frame, old.range()));
        }
    }
    return {part.sampleRate(), std::move(samples)};
}

} // namespace

DraftRenderer::DraftRenderer(const Workspace& workspace) : workspace_(workspace)
{
    connect(&workspace.candidates, &Candidates::invalidated, this, [this](int id) {
        if (id == id_ || id_ == 0) {
            startOver();
        }
    });
    // Stopping takes away all that was only drafted.
    connect(&workspace.candidates, &Candidates::changed, this, [this] {
        if (const Candidate* const current = workspace_.candidates.current();
            current == nullptr || current->halted) {
            startOver();
        }
    });
    connect(&workspace.document, &Document::audioChanged, this, [this] {
        startOver();
        if (draft_) {
            destroyInBackground(std::exchange(draft_, nullptr));
        }
    });
}

bool DraftRenderer::isNeeded() const
{
    const Candidate* const current = workspace_.candidates.current();
    return current != nullptr && !current->halted && !current->isComplete() && !current->stepHeardAlone &&
           Draft::suits(current->treatment, current->result) && !hasFailed_;
}

bool DraftRenderer::goOn(const ChainInput& input)
{
    const Candidate& current = *workspace_.candidates.current();
    if (id_ != 0 && id_ != current.id) {
        startOver();
    }
    const Frames playhead = workspace_.timeline.playhead();
    const auto framesOf = [&](double seconds) { return framesIn(seconds, current.result.sampleRate()); };
    const FrameRange ahead =
        FrameRange{playhead, playhead + framesOf(kFurtherDraftSeconds)}.within(current.result.range());
    const RangeSet missing = current.rendered.gapsIn(ahead).without(drafted_);
    if (missing.length() == 0) {
        if (id_ != 0 && draft_->isLoudnessOutdated() && !drafting_.isRunning()) {
            measureAgain(current.id);
        }
        return false;
    }
    const Frames first = missing.ranges().front().start;
    const bool isWaitedFor = first == playhead;
    // While it is being prepared, the work serves any place.
    if (!drafting_.isRunning() || (isWaitedFor && id_ != 0 && !underWay_.contains(playhead))) {
        const Frames length = framesOf(isWaitedFor ? kFirstDraftSeconds : kFurtherDraftSeconds);
        start(current, input, FrameRange{first, first + length}.within(current.result.range()));
    }
    return isWaitedFor;
}

void DraftRenderer::start(const Candidate& candidate, const ChainInput& input, FrameRange range)
{
    underWay_ = range;
    const Frames fade = framesIn(kDraftCrossfadeSeconds, candidate.result.sampleRate());
    const FrameRange joint = range.within({range.start, range.start + fade});
    const Audio before = candidate.result.slice(candidate.playable.contains(joint) ? joint : FrameRange());
    const auto work = [=, this, id = candidate.id, treatment = candidate.treatment, known = draft_,
                       isOwn = id_ != 0](const BackgroundTask::Context& context) {
        const Draft draft = isOwn ? *known : Draft(input, treatment, known.get(), {context.stop});
        const FrameRange withTail = FrameRange{range.start, range.end + fade}.within(input.audio().range());
        const Draft::Part part = draft.partIn(withTail, context.stop);
        return [this, id, range, draft,
                rendered = RenderedPart{range.start, fadedInOver(before, part.result),
                                        difference(input.audio().slice(withTail), part.beforeSettingLevel)}] {
            drafted_.add(range);
            take(id, draft);
            workspace_.candidates.addPreview(id, rendered);
        };
    };
    // The real render meets the same fault, and reports it.
    drafting_.start(work, [this](const std::exception& /*failure*/) {
        hasFailed_ = true;
        emit free();
    });
}

void DraftRenderer::measureAgain(int id)
{
    underWay_ = {};
    drafting_.start(
        [this, id, known = draft_](const BackgroundTask::Context& context) {
            return [this, id, draft = known->measuredAgain({context.stop})] { take(id, draft); };
        },
        [this](const std::exception& /*failure*/) { hasFailed_ = true; });
}

void DraftRenderer::take(int id, const Draft& draft)
{
    id_ = id;
    draft_ = std::make_shared<const Draft>(draft);
    workspace_.candidates.setDraftGain(id, draft.gainDb());
    emit free();
}

void DraftRenderer::startOver()
{
    drafting_.cancel();
    id_ = 0;
    drafted_ = {};
    hasFailed_ = false;
}

} // namespace sordino
