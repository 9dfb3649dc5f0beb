#include "core/tune/tuning.h"

#include "core/measure/snr.h"
#include "core/message.h"
#include "core/methods/assumed_noise.h"
#include "core/methods/common_parameters.h"
#include "core/tune/settings_search.h"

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

Likeness likenessOfResult(RenderRequest request, const Audio& clean, std::span<const FrameRange> excerpts,
                          const Job& job)
{
    // So that the crossfades at the edges of the range are not compared.
    const Frames lead = framesIn(0.1, clean.sampleRate());
    Likeness likeness;
    for (const FrameRange excerpt : excerpts) {
        request.range = excerpt.widened(lead);
        render(
            request, {.wanted = RangeSet({excerpt})}, {.stop = job.stop, .threads = job.threads},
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

std::vector<Parameter> tunableParameters(const Method& method)
{
    std::vector<Parameter> parameters = method.parameters;
    for (const Parameter& fixed : {kReduction, kLink, kOverlap, kAssumedLevel}) {
        std::erase_if(parameters, [&](const Parameter& each) { return each.id == fixed.id; });
    }
    return parameters;
}

std::vector<Parameter> changedParameters(const Settings& before, const Settings& after)
{
    std::vector<Parameter> parameters = after.method().parameters;
    std::erase_if(parameters,
                  [&](const Parameter& each) { return before.number(each) == after.number(each); });
    return parameters;
}

Tuning tune(const RenderRequest& start, const Audio& clean, std::span<const Parameter> varied, const Job& job)
{
    const Audio& input = start.input;
    assert(clean.sampleRate() == input.sampleRate() && clean.channels() == input.channels());
    const auto excerpts =
        comparedPartsOf(start.range.value_or(input.range()).within(input.range()), input.sampleRate());
    Likeness noisy;
    for (const FrameRange excerpt : excerpts) {
        addLikeness(noisy, clean, input, 0, excerpt);
    }
    requireCleanInInput(noisy);

    std::vector<double> scores;
    const auto snrWith = [&](const Settings& settings) {
        RenderRequest request = start;
        request.settings = settings;
        return scores.emplace_back(likenessOfResult(request, clean, excerpts, job).snrDb());
    };
    const ScoredSettings best = searchSettings(start.settings, varied, snrWith, job);
    return {.settings = best.settings,
            .noisySnrDb = noisy.snrDb(),
            .startSnrDb = scores.front(),
            .snrDb = best.score,
            .trials = static_cast<int>(scores.size()),
            .compared = excerpts};
}

} // namespace sordino
