#include "app/gui/controllers/render_scheduler.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/audio/block_store.h"
#include "core/audio/waveform.h"
#include "widgets/timeline/timeline_model.h"

#include <QElapsedTimer>
#include <QThread>

namespace sordino {
namespace {

constexpr double kPreviewSeconds = 1;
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

} // namespace

RenderScheduler::RenderScheduler(const Workspace& workspace)
    : workspace_(workspace), rendering_(workspace.feedback)
{
    Candidates* const candidates = &workspace.candidates;
    connect(candidates, &Candidates::changed, this, &RenderScheduler::scheduleSoon);
    connect(candidates, &Candidates::invalidated, this, [this](int id) {
        if (id == runningId_) {
            rendering_.stop();
        }
        counting_.cancel();
    });
    connect(&workspace.timeline, &TimelineModel::sought, this, &RenderScheduler::scheduleSoon);
    const auto forgetPreparations = [this] { preparations_.clear(); };
    connect(&workspace.document, &Document::audioChanged, this, forgetPreparations);
    connect(&workspace.noise, &NoiseModel::changed, this, forgetPreparations);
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
    gatherFindings();
    const auto batch = nextBatch();
    if (!batch) {
        return;
    }
    if (!workspace_.noise.estimate()) {
        return workspace_.noise.request();
    }
    // Only what B needs at the playhead is worth throwing away work in progress.
    const bool underWay =
        batch->candidate->id == runningId_ && runningFrames_.overlaps(batch->frames.ranges().front());
    const bool starving = !previewFor(*batch).empty();
    if (!rendering_.isRunning() || (starving && !underWay)) {
        start(*batch);
    }
    rendering_.setProgress(shareDone());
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
    const Treatment& treatment = batch.candidate->treatment;
    const Frames playhead = workspace_.timeline.playhead();
    const auto work = [this, id, treatment, playhead, preview = previewFor(batch), frames = batch.frames,
                       known = preparationFor(treatment.repairs), audio = workspace_.document.audio(),
                       estimator = workspace_.noise.estimator(),
                       reference = workspace_.candidates.reference(),
                       store = workspace_.store](const Job& job, const BackgroundTask::Context& context) {
        const auto prepared = known ? known
                                    : std::make_shared<const Preparation>(audio, treatment.repairs, estimator,
                                                                          store, Job{job.stop});
        if (!known) {
            context.post([this, treatment, prepared] { remember(treatment.repairs, prepared); });
        }
        const RenderRequest request = prepared->requestFor(treatment, reference, {job.stop});
        if (!preview.empty()) {
            context.post([this, id, preview, part = renderPreview(request, preview, job.stop)] {
                workspace_.candidates.addPreview(id, preview.start, part);
            });
        }
        QElapsedTimer clock;
        clock.start();
        render(request, {[&] { return playhead; }, frames, &store}, {job.stop},
               [&](Frames start, const Audio& chunk) {
                   summarize(chunk);
                   const double seconds = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
                   clock.restart();
                   context.post([this, id, start, chunk, seconds,
                                 passages = passagesOf(request, chunk.range().shifted(start), job.stop)] {
                       workspace_.candidates.addChunk(id, start, chunk, passages, seconds);
                   });
               });
        return [this] { schedule(); };
    };
    rendering_.start(tr("Denoising"), work, [this] { workspace_.candidates.halt(); });
}

std::shared_ptr<const Preparation> RenderScheduler::preparationFor(const Repairs& repairs) const
{
    const auto found = std::ranges::find(preparations_, repairs, &Prepared::repairs);
    return found != preparations_.end() ? found->preparation : nullptr;
}

void RenderScheduler::remember(const Repairs& repairs, const std::shared_ptr<const Preparation>& preparation)
{
    std::erase_if(preparations_, [this](const Prepared& each) {
        return std::ranges::none_of(workspace_.candidates.all(), [&](const Candidate& candidate) {
            return candidate.treatment.repairs == each.repairs;
        });
    });
    preparations_.push_back({repairs, preparation});
}

/// The hum is known once a candidate is prepared, and the clicks once it is complete.
void RenderScheduler::gatherFindings()
{
    for (const Candidate& candidate : workspace_.candidates.all()) {
        const Treatment& treatment = candidate.treatment;
        const auto prepared = preparationFor(treatment.repairs);
        if (!prepared) {
            continue;
        }
        if (treatment.repairs.humHz && !candidate.findings.humHz) {
            workspace_.candidates.setFindings(candidate.id, {prepared->repaired.humHz().value_or(0)});
        }
        if (treatment.repairs.clickSensitivity && !candidate.findings.clicks && candidate.isComplete() &&
            !counting_.isRunning()) {
            counting_.start([this, prepared, id = candidate.id, hum = candidate.findings.humHz,
                             range = treatment.range.value_or(candidate.result.range())](
                                const BackgroundTask::Context& context) {
                return [this, id, hum, clicks = prepared->repaired.complete(range, {context.stop})] {
                    workspace_.candidates.setFindings(id, {hum, clicks});
                };
            });
        }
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
