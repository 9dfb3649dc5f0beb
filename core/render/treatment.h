#pragma once

#include "core/noise/noise_estimate.h"
#include "core/render/renderer.h"
#include "core/repair/repairs.h"

namespace sordino {

class AudioWriter;

/// All that a user chooses for one way of cleaning a recording.
struct Treatment {
    Settings settings;
    /// Treat only this part.
    std::optional<FrameRange> range = std::nullopt;
    Repairs repairs = {};
    /// 0 is off.
    double highPassHz = 0;
    /// The passages that the user has set to one of Auto's jobs.
    JobRanges chosenJobs = {};

    /// The same choices for another method, which starts from its defaults.
    Treatment withMethod(const Method& method) const
    {
        return {settings.forMethod(method), range, repairs, highPassHz, chosenJobs};
    }

    /// Without what is tied to places in this recording.
    Treatment forAnyRecording() const { return {settings, std::nullopt, repairs, highPassHz}; }

    bool operator==(const Treatment&) const = default;
};

/// Finds the noise of the audio that it is given, or knows it already. It may run on any thread.
using NoiseEstimator = std::function<NoiseEstimate(const Audio&, const Job&)>;

/// What any method can start from: the repaired recording, and the noise that is left in that.
struct Preparation {
    Preparation(const Audio& input, const Repairs& repairs, const NoiseEstimator& estimator,
                const BlockStore& store, const Job& job = {});

    /// The treatment's repairs must be those that this was made with. `reference` was measured against
    /// `input`; if the repairs have changed that, it is measured again, once.
    RenderRequest requestFor(const Treatment& treatment,
                             const std::shared_ptr<const Reference>& reference = {},
                             const Job& job = {}) const;

    Audio input;
    Repaired repaired;
    NoiseEstimate noise;

private:
    struct Remeasured;

    std::shared_ptr<const Reference> fitted(const std::shared_ptr<const Reference>& reference,
                                            const Job& job) const;

    std::shared_ptr<const Analysis> analysis_;
    std::shared_ptr<Remeasured> remeasured_;
};

enum class Product { Result, Removed };

/// Renders `part` straight into a file, with only a few chunks in memory.
void renderInto(AudioWriter& writer, const RenderRequest& request, FrameRange part, Product product,
                const Job& job);

} // namespace sordino
