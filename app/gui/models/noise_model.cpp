#include "app/gui/models/noise_model.h"

#include "app/gui/models/document.h"
#include "core/noise/region_check.h"

namespace sordino {

NoiseModel::NoiseModel(const Document& document, Feedback& feedback)
    : document_(document), estimating_(feedback), loading_(feedback)
{
    connect(&document, &Document::regionsChanged, this, &NoiseModel::dropExternal);
    connect(&document, &Document::audioChanged, this, [this] {
        if (externalName_.isEmpty()) {
            invalidate();
        }
    });
}

void NoiseModel::request()
{
    if (estimate_ || isWorking() || !document_.isReady()) {
        return;
    }
    const auto work = [this, estimator = estimator(), audio = document_.audio(),
                       regions = document_.regions()](const Job& job,
                                                      const BackgroundTask::Context& /*context*/) {
        std::vector<std::optional<MessageId>> verdicts;
        for (const FrameRange region : regions) {
            const auto warning = checkRegion(audio, region, job.stop);
            verdicts.push_back(warning ? std::optional(warning->id) : std::nullopt);
        }
        return [this, verdicts, estimate = estimator(job)] {
            estimate_ = estimate;
            verdicts_ = verdicts;
            emit changed();
        };
    };
    estimating_.start(tr("Listening to the noise"), work, [this] { emit aborted(); });
    emit changed();
}

NoiseModel::Estimator NoiseModel::estimator() const
{
    return [known = estimate_, audio = document_.audio(), regions = document_.regions()](const Job& job) {
        return known ? *known : estimateNoise(audio, regions, job);
    };
}

void NoiseModel::useExternal(const QString& name, const Estimator& estimator)
{
    loading_.start(tr("Reading the noise"),
                   [this, name, estimator](const Job& job, const BackgroundTask::Context& /*context*/) {
                       return [this, name, estimate = estimator(job)] {
                           estimating_.stop();
                           externalName_ = name;
                           estimate_ = estimate;
                           verdicts_.clear();
                           emit changed();
                       };
                   });
}

void NoiseModel::dropExternal()
{
    loading_.stop();
    externalName_.clear();
    invalidate();
}

void NoiseModel::invalidate()
{
    estimating_.stop();
    estimate_.reset();
    verdicts_.clear();
    emit changed();
    // A marked region is judged at once; finding the noise unaided waits until a candidate needs it.
    if (!document_.regions().empty()) {
        request();
    }
}

} // namespace sordino
