#include "app/gui/models/noise_model.h"

#include "app/gui/models/document.h"
#include "core/noise/region_check.h"

namespace sordino {

NoiseModel::NoiseModel(const Document& document, Feedback& feedback)
    : document_(document), estimating_(feedback), loading_(feedback)
{
    connect(&document, &Document::replaced, this, [this] { setSideInputs({}); });
    connect(&document, &Document::regionsChanged, this, &NoiseModel::dropExternal);
    connect(&document, &Document::audioChanged, this, [this] {
        if (!sideInputs_.noise) {
            invalidate();
        }
    });
}

void NoiseModel::request()
{
    if (estimate_ || isWorking() || !document_.isReady()) {
        return;
    }
    const auto work = [this, recording = document_.analysis(), regions = document_.regions()](
                          const Job& job, const BackgroundTask::Context& /*context*/) {
        std::vector<std::optional<MessageId>> verdicts;
        for (const FrameRange region : regions) {
            const auto warning = checkRegion(recording->audio(), region, job.stop);
            verdicts.push_back(warning ? std::optional(warning->id) : std::nullopt);
        }
        return [this, verdicts, estimate = recording->noise(job)] {
            estimate_ = estimate;
            verdicts_ = verdicts;
            emit changed();
        };
    };
    estimating_.start(tr("Listening to the noise"), work, [this] { emit aborted(); });
    emit changed();
}

NoiseEstimators NoiseModel::estimators(const std::shared_ptr<const Reference>& reference) const
{
    const auto profile = [known = estimate_, whole = document_.audio(),
                          estimate = sideInputs_.profileEstimatorFor(*document_.revision())](
                             const Audio& audio, const Job& job) {
        return known && audio == whole ? *known : estimate(audio, job);
    };
    return {profile, [reference](const Audio& /*audio*/, const Job& /*job*/) { return reference; }};
}

void NoiseModel::setSideInputs(const SideInputs& sideInputs)
{
    const SideInputs before = std::exchange(sideInputs_, sideInputs);
    if (sideInputs.noise != before.noise) {
        invalidate();
    }
    if (sideInputs.referenceChannel != before.referenceChannel ||
        sideInputs.referenceFile != before.referenceFile) {
        emit referenceChosen();
    }
}

void NoiseModel::useExternal(const QString& name, const std::function<NoiseEstimate(const Job&)>& load)
{
    loading_.start(tr("Reading the noise"), [this, name, load](const Job& job,
                                                               const BackgroundTask::Context& /*context*/) {
        return [this,
                noise = std::make_shared<const OutsideNoise>(OutsideNoise{name.toStdString(), load(job)})] {
            sideInputs_.noise = noise;
            invalidate();
        };
    });
}

void NoiseModel::dropExternal()
{
    loading_.stop();
    sideInputs_.noise.reset();
    invalidate();
}

void NoiseModel::invalidate()
{
    estimating_.stop();
    estimate_ = sideInputs_.noise ? std::optional(sideInputs_.noise->estimate) : std::nullopt;
    verdicts_.clear();
    emit changed();
    // A marked region is judged at once; finding the noise unaided waits until a candidate needs it.
    if (!document_.regions().empty()) {
        request();
    }
}

} // namespace sordino
