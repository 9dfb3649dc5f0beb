#include "app/gui/controllers/render_scheduler.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/audio/waveform.h"
#include "core/chain/method_report.h"
#include "core/chain/renderer.h"
#include "core/stages/level/loudness_target.h"
#include "widgets/timeline/timeline_model.h"

#include <QThread>

namespace sordino {
namespace {

constexpr double kPreviewSeconds = 1;
/// This much of a preview is rendered first, to be heard sooner. It plays for longer than the rest takes.
constexpr double kFirstPreviewSeconds = 0.35;
constexpr double kAheadOfPlayheadSeconds = 10;
constexpr double kBatchSecondsPerCore = 24;

/// The first `most` frames of `area` that are not rendered, from `focus` on and then from the start.
RangeSet missingFrames(const RangeSet& rendered, FrameRange area, Frames focus, Frames most)
{
    RangeSet missing;
    for (const FrameRange half : {FrameRange{focus, area.end}, FrameRange{area.start, focus}}) {
        const RangeSet gaps = rendered.gapsIn(half.within(area));
        for (const FrameRange gap : gaps.ranges()) {
            missing.add({gap.start, std::min(gap.end, gap.start + most - missing.length())});
        }
    }
    return missing;
}

RenderedPart renderedPartOf(const TreatedAudio& treated, Frames start, const Audio& result,
                            std::optional<std::size_t> stepHeardAlone, const std::stop_token& stop)
{
    const FrameRange range = result.range().shifted(start);
    if (stepHeardAlone) {
        return {start, result, treated.removedBy(*stepHeardAlone, range, stop)};
    }
    const bool setsLevel = treated.treatment().setsLevel();
    return {start, result,
            difference(treated.original().slice(range),
                       setsLevel ? treated.beforeSettingLevel().resultIn(range, stop) : result)};
}

Treatment stepsBeforeLoudness(Treatment treatment)
{
    std::vector<Step>& steps = treatment.steps;
    steps.erase(
        std::ranges::find_if(steps, [](const Step& each) { return each.settings.has(kLoudnessTarget); }),
        steps.end());
    return treatment;
}

/// Names do not count. Nor does a solo, which is on and off again in a moment; the export measures what it
/// writes.
Microphones mixForLoudness(Microphones microphones)
{
    std::ranges::for_each(microphones, [](Microphone& each) {
        each = {{}, each.channels, each.levelDb, each.isMuted};
    });
    return microphones;
}

} // namespace

RenderScheduler::RenderScheduler(const Workspace& workspace)
    : workspace_(workspace), drafts_(workspace), rendering_(workspace.feedback)
{
    Candidates* const candidates = &workspace.candidates;
    connect(candidates, &Candidates::changed, this, &RenderScheduler::scheduleSoon);
    connect(candidates, &Candidates::invalidated, this, [this](int id) {
        if (id == runningId_) {
            rendering_.stop();
        }
        surveying_.cancel();
    });
    connect(&workspace.timeline, &TimelineModel::sought, this, &RenderScheduler::scheduleSoon);
    connect(&drafts_, &DraftRenderer::free, this, &RenderScheduler::scheduleSoon);
    connect(&workspace.timeline, &TimelineModel::playheadMoved, this, [this] {
        if (drafts_.isNeeded()) {
            scheduleSoon();
        }
    });
    const auto forgetInput = [this] {
        input_.reset();
        hold(nullptr);
    };
    connect(&workspace.document, &Document::audioChanged, this, forgetInput);
    connect(&workspace.document, &Document::microphonesChanged, this, [this] {
        if (const Microphones now = mixForLoudness(workspace_.document.microphones());
            std::exchange(mix_, now) != now) {
            workspace_.candidates.markLoudnessStale();
        }
    });
    connect(&workspace.noise, &NoiseModel::changed, this, forgetInput);
    connect(&workspace.noise, &NoiseModel::changed, candidates, &Candidates::markAllStale);
    connect(&workspace.noise, &NoiseModel::aborted, candidates, &Candidates::halt);
}

/// One edit sends several signals, and the models agree only after the last.
void RenderScheduler::scheduleSoon()
{
    if (!std::exchange(scheduled_, true)) {
        QMetaObject::invokeMethod(this, &RenderScheduler::schedule, Qt::QueuedConnection);
    }
}

void RenderScheduler::schedule()
{
    scheduled_ = false;
    surveyNext();
    const auto batch = nextBatch();
    if (!batch || !workspace_.document.isReady()) {
        rendering_.withdraw();
        return hold(nullptr);
    }
    if (!workspace_.noise.estimate()) {
        return workspace_.noise.request();
    }
    if (drafts_.isNeeded() && drafts_.goOn(chainInputFor(workspace_.candidates.treatment())) &&
        !rendering_.isRunning()) {
        // The draft gets the processor first.
        return rendering_.announce(tr("Denoising"), [this] { workspace_.candidates.halt(); });
    }
    // Only what B needs at the playhead is worth throwing away work in progress. An analysis serves any
    // place.
    const bool underWay =
        batch->candidate->id == runningId_ &&
        (!batch->candidate->treated || runningFrames_.overlaps(batch->frames.ranges().front()));
    const bool starving = !previewFor(*batch).empty();
    if (!rendering_.isRunning() || (starving && !underWay)) {
        start(*batch);
    }
    if (batch->candidate->treated) {
        rendering_.setProgress(shareDone());
    }
}

std::optional<RenderScheduler::Batch> RenderScheduler::nextBatch() const
{
    const Candidates& candidates = workspace_.candidates;
    const TimelineModel& timeline = workspace_.timeline;
    const Frames playhead = timeline.playhead();
    const Frames most = framesIn(kBatchSecondsPerCore * QThread::idealThreadCount(), timeline.sampleRate());
    const FrameRange ahead{playhead, playhead + framesIn(kAheadOfPlayheadSeconds, timeline.sampleRate())};

    std::vector<const Candidate*> waiting;
    for (const Candidate& candidate : candidates.all()) {
        if (!candidate.halted) {
            waiting.insert(&candidate == candidates.current() ? waiting.begin() : waiting.end(), &candidate);
        }
    }
    // The selection counts as in view, because a loop comes back to its start.
    for (const FrameRange area :
         {ahead, timeline.selection().within(ahead.widened(most)), timeline.visible(), timeline.whole()}) {
        for (const Candidate* const candidate : waiting) {
            RangeSet missing =
                missingFrames(candidate->rendered, area.within(candidate->result.range()), playhead, most);
            if (missing.length() > 0) {
                return Batch{candidate, std::move(missing)};
            }
        }
    }
    return std::nullopt;
}

void RenderScheduler::start(const Batch& batch)
{
    const int id = runningId_ = batch.candidate->id;
    runningFrames_ = batch.frames;
    const auto work = [this, id, input = chainInputFor(batch.candidate->treatment),
                       treatment = batch.candidate->treatment, known = batch.candidate->treated,
                       alone = batch.candidate->stepHeardAlone, playhead = workspace_.timeline.playhead(),
                       preview = drafts_.isNeeded() ? FrameRange() : previewFor(batch),
                       frames = batch.frames](const Job& job, const BackgroundTask::Context& context) {
        std::shared_ptr<const TreatedAudio> before;
        if (!known && treatment.declares(kLoudnessTarget)) {
            before = std::make_shared<const TreatedAudio>(
                runChain(input, stepsBeforeLoudness(treatment), {job.stop}));
            context.post([this, before] { hold(before); });
        }
        // Only an analysis of everything takes long enough to show its progress.
        const TreatedAudio treated =
            known ? *known
                  : runChain(input, treatment, treatment.declares(kLoudnessTarget) ? job : Job{job.stop});
        if (!known) {
            context.post([this, id, treated] { workspace_.candidates.setTreated(id, treated); });
        }
        const Frames split = preview.start + framesIn(kFirstPreviewSeconds, treated.original().sampleRate());
        for (const FrameRange range :
             {preview.within({preview.start, split}), preview.within({split, preview.end})}) {
            if (!range.empty()) {
                const Audio result = treated.previewOf(range, job.stop);
                context.post(
                    [this, id, part = renderedPartOf(treated, range.start, result, alone, job.stop)] {
                        workspace_.candidates.addPreview(id, part);
                    });
            }
        }
        render(treated, {[&] { return playhead; }, frames}, {job.stop},
               [&](Frames start, const Audio& chunk) {
                   summarize(chunk);
                   RenderedPart part = renderedPartOf(treated, start, chunk, alone, job.stop);
                   part.passages = passagesOf(treated, chunk.range().shifted(start), job.stop);
                   context.post([this, id, part] { workspace_.candidates.addChunk(id, part); });
               });
        return [this] { schedule(); };
    };
    rendering_.start(tr("Denoising"), work, [this] { workspace_.candidates.halt(); });
}

const ChainInput& RenderScheduler::chainInputFor(const Treatment& treatment)
{
    if (input_ && treatment.declares(kLoudnessTarget) && input_->analysis().microphones() != mix_) {
        input_.reset();
    }
    if (const auto& reference = workspace_.candidates.reference();
        !input_ || reference != referenceOfInput_) {
        referenceOfInput_ = reference;
        const Document& document = workspace_.document;
        input_.emplace(std::make_shared<const Analysis>(
                           document.audio(), workspace_.noise.estimators(reference),
                           document.revision()->speakers(), mix_, document.analysis()->content()),
                       ChunkStorage{workspace_.store, Keeping::All});
    }
    return *input_;
}

void RenderScheduler::hold(std::shared_ptr<const TreatedAudio> beforeLoudness)
{
    if (auto old = std::exchange(beforeLoudness_, std::move(beforeLoudness))) {
        destroyInBackground(std::move(old));
    }
}

/// Counts, such as that of the clicks, are known once a candidate is complete.
void RenderScheduler::surveyNext()
{
    const auto& all = workspace_.candidates.all();
    const auto next = std::ranges::find_if(
        all, [](const Candidate& each) { return each.treated && each.isComplete() && !each.isSurveyed; });
    if (next != all.end() && !surveying_.isRunning()) {
        surveying_.start(
            [this, id = next->id, treated = *next->treated](const BackgroundTask::Context& context) {
                return [this, id, findings = treated.survey({context.stop})] {
                    workspace_.candidates.setSurveyed(id, findings);
                };
            });
    }
}

/// The next second of B, if the batch has it; never frames that are up to date, which are final.
FrameRange RenderScheduler::previewFor(const Batch& batch) const
{
    const Frames playhead = workspace_.timeline.playhead();
    for (const FrameRange missing : batch.frames.ranges()) {
        if (batch.candidate == workspace_.candidates.current() && missing.contains(playhead)) {
            return missing.within(
                {playhead, playhead + framesIn(kPreviewSeconds, workspace_.timeline.sampleRate())});
        }
    }
    return {};
}

double RenderScheduler::shareDone() const
{
    double sum = 0;
    for (const Candidate& candidate : workspace_.candidates.all()) {
        sum += candidate.shareRendered();
    }
    return sum / static_cast<double>(workspace_.candidates.all().size());
}

} // namespace sordino
