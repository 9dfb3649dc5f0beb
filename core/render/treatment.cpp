#include "core/render/treatment.h"

#include "core/io/audio_writer.h"
#include "core/reference/reference.h"
#include "core/render/analysis.h"

namespace sordino {

struct Preparation::Remeasured {
    std::mutex mutex;
    std::shared_ptr<const Reference> given;
    std::shared_ptr<const Reference> result;
};

Preparation::Preparation(const Audio& input, const Repairs& repairs, const NoiseEstimator& estimator,
                         const BlockStore& store, const Job& job)
    : input(input), repaired(input, repairs, store, job.step(0, 0.3)),
      noise(estimator(repaired.audio(), job.step(0.3, 1))),
      analysis_(std::make_shared<const Analysis>(input)), remeasured_(std::make_shared<Remeasured>())
{
}

RenderRequest Preparation::requestFor(const Treatment& treatment,
                                      const std::shared_ptr<const Reference>& reference, const Job& job) const
{
    return {input,
            noise.track,
            treatment.settings,
            treatment.range,
            treatment.settings.method().needsReference ? fitted(reference, job) : nullptr,
            treatment.highPassHz,
            repaired.audio() != input ? std::optional(repaired.audio()) : std::nullopt,
            treatment.chosenJobs,
            analysis_};
}

std::shared_ptr<const Reference> Preparation::fitted(const std::shared_ptr<const Reference>& reference,
                                                     const Job& job) const
{
    if (!reference || reference->paths.empty() || repaired.audio() == input) {
        return reference;
    }
    const std::scoped_lock lock(remeasured_->mutex);
    if (remeasured_->given != reference) {
        remeasured_->result =
            std::make_shared<const Reference>(measuredAgain(*reference, repaired.audio(), job));
        remeasured_->given = reference;
    }
    return remeasured_->result;
}

void renderInto(AudioWriter& writer, const RenderRequest& request, FrameRange part, Product product,
                const Job& job)
{
    render(request, {.wanted = RangeSet({part})}, job, [&](Frames start, const Audio& chunk) {
        const FrameRange wanted = chunk.range().shifted(start).within(part);
        const Audio result = chunk.slice(wanted.shifted(-start));
        writer.append(product == Product::Removed ? difference(request.input.slice(wanted), result) : result);
    });
}

} // namespace sordino
