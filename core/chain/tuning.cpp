#include "core/chain/tuning.h"

#include "core/base/message.h"
#include "core/chain/renderer.h"
#include "core/chain/settings_search.h"
#include "core/measure/snr.h"
#include "core/stages/denoise/assumed_noise.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/reduction_curve.h"

namespace sordino {
namespace {

std::vector<FrameRange> comparedPartsOf(FrameRange whole, int sampleRate)
{
    constexpr Frames kExcerpts = 3;
    const Frames length = framesIn(8, sampleRate);
    if (whole.length() <= kExcerpts * length) {
        return {whole};
    }
    std::vector<FrameRange> excerpts;
    for (Frames index = 0; index < kExcerpts; ++index) {
        const Frames start = whole.start + whole.length() * (2 * index + 1) / (2 * kExcerpts) - length / 2;
        excerpts.push_back({start, start + length});
    }
    return excerpts;
}

/// `other` begins at `start` of the recording.
void addLikeness(Likeness& likeness, const Audio& clean, const Audio& other, Frames start, FrameRange range)
{
    const FrameRange part = other.range().shifted(start).within(range);
    likeness.add(clean.read(part).samples(), other.read(part.shifted(-start)).samples());
}

Likeness likenessOfResult(const ChainInput& recording, Treatment treatment, const Audio& clean,
                          std::span<const FrameRange> excerpts, const Job& job)
{
    // So that the crossfades at the edges of the range are not compared.
    const Frames lead = framesIn(0.1, clean.sampleRate());
    const Job quiet{.stop = job.stop, .threads = job.threads};
    Likeness likeness;
    for (const FrameRange excerpt : excerpts) {
        treatment.range = excerpt.widened(lead);
        render(
            runChain(recording, treatment, quiet), {.wanted = RangeSet({excerpt})}, quiet,
            [&](Frames start, const Audio& chunk) { addLikeness(likeness, clean, chunk, start, excerpt); });
    }
    return likeness;
}

/// With a reference that is shifted, scaled or of something else, the least error would come from
/// removing the sound.
void requireCleanInInput(const Likeness& input)
{
    constexpr double kMostLevelErrorDb = 3;
    if (input.cleanEnergy() == 0) {
        throw Error(MessageId::CleanSilentWhereCompared);
    }
    if (std::abs(input.keptLevelDb()) > kMostLevelErrorDb || input.errorEnergy() == 0) {
        throw Error(input.errorEnergy() == 0 ? MessageId::CleanIsTheRecording
                                             : MessageId::CleanNotInRecording);
    }
}

} // namespace

std::vector<Parameter> tunableParameters(const Stage& method)
{
    std::vector<Parameter> parameters = method.parameters;
    for (const Parameter& fixed : {kReduction, kLink, kOverlap, kAssumedLevel}) {
        std::erase_if(parameters, [&](const Parameter& each) { return each.id == fixed.id; });
    }
    std::erase_if(parameters, isOfReductionCurve);
    return parameters;
}

std::vector<Parameter> changedParameters(const Settings& before, const Settings& after)
{
    std::vector<Parameter> parameters = after.stage().parameters;
    std::erase_if(parameters,
                  [&](const Parameter& each) { return before.number(each) == after.number(each); });
    return parameters;
}

Tuning tune(const ChainInput& recording, Treatment start, const Audio& clean,
            std::span<const Parameter> varied, const Job& job)
{
    const Audio& input = recording.audio();
    assert(clean.sampleRate() == input.sampleRate() && clean.channels() == input.channels());
    std::erase_if(start.steps, [](const Step& step) { return step.stage().setsLevel(); });
    const auto excerpts = comparedPartsOf(start.rangeIn(input), input.sampleRate());
    Likeness noisy;
    for (const FrameRange excerpt : excerpts) {
        addLikeness(noisy, clean, input, 0, excerpt);
    }
    requireCleanInInput(noisy);

    // While this lives, the trials share the work of the steps before the method.
    const TreatedAudio prepared = runChain(recording, start, job.step(0, 0.04));
    std::vector<double> scores;
    const auto snrWith = [&](const Settings& settings) {
        Treatment trial = start;
        trial.set(settings);
        return scores.emplace_back(likenessOfResult(recording, trial, clean, excerpts, job).snrDb());
    };
    const ScoredSettings best = searchSettings(*start.method(), varied, snrWith, job.step(0.04, 1));
    return {.settings = best.settings,
            .noisySnrDb = noisy.snrDb(),
            .startSnrDb = scores.front(),
            .snrDb = best.score,
            .trials = static_cast<int>(scores.size()),
            .compared = excerpts,
            .warnings = prepared.warnings()};
}

} // namespace sordino
