#include "core/render/treatment.h"

#include "core/io/audio_writer.h"

namespace sordino {

Preparation::Preparation(const Audio& input, const Repairs& repairs, const NoiseEstimator& estimator,
                         const BlockStore& store, const Job& job)
    : input(input), repaired(input, repairs, store, job.step(0, 0.3)),
      noise(estimator(repaired.audio(), job.step(0.3, 1)))
{
}

RenderRequest Preparation::requestFor(const Treatment& treatment,
                                      std::shared_ptr<const Reference> reference) const
{
    return {input,
            noise.track,
            treatment.settings,
            treatment.range,
            std::move(reference),
            treatment.highPassHz,
            repaired.audio() != input ? std::optional(repaired.audio()) : std::nullopt};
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
