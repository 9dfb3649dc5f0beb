#pragma once

#include "core/chain/method_report.h"
#include "core/chain/renderer.h"
#include "core/reference/reference.h"
#include "core/stages/stage_list.h"
#include "tests/support/signals.h"

namespace sordino::test {

/// A chain of one step, on a recording whose noise is already known.
struct StepRequest {
    Audio input;
    NoiseTrack noise;
    Settings settings;
    std::optional<FrameRange> range = std::nullopt;
    std::shared_ptr<const Reference> reference = {};
    ModeRanges chosenModes = {};

    ChainInput chainInput() const;
    Treatment treatment() const;
    TreatedAudio run(const Job& job = {}) const { return runChain(chainInput(), treatment(), job); }
};

/// What a user would ask for: the mix's first second marked as noise, and its noise as the reference
/// for a method that needs one.
StepRequest requestFor(const Mix& mix, const Settings& settings);

/// The same with other regions, or with none for one click.
StepRequest requestFor(const Mix& mix, const Settings& settings, const std::vector<FrameRange>& regions);

std::shared_ptr<const Reference> referenceFor(const Audio& recording, const Audio& noise);

/// With the mix's first second marked as noise, and its noise as the reference.
ChainInput chainInputFor(const Mix& mix, Keeping keeping = Keeping::All);

/// Steps at their defaults.
Treatment chainOf(std::initializer_list<std::string_view> ids);

Audio rendered(const StepRequest& request, int threads = 0);

inline Audio denoise(const Mix& mix, const Settings& settings)
{
    return rendered(requestFor(mix, settings));
}

/// For a stage that needs no noise profile.
inline TreatedAudio withStep(const Audio& audio, const Settings& settings)
{
    return StepRequest{audio, {}, settings}.run();
}

/// The result of a mono chain's one step, from a single call of its processor on all of the recording.
Samples inOnePiece(const TreatedAudio& treated);

/// The value of the first step's first finding.
std::optional<double> findingOf(const TreatedAudio& treated);

} // namespace sordino::test
