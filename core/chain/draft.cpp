#include "core/chain/draft.h"

#include "core/audio/excerpts.h"
#include "core/base/flush_to_zero.h"
#include "core/chain/each_microphone.h"
#include "core/dsp/decibels.h"
#include "core/dsp/gain_curve.h"
#include "core/measure/block_powers.h"
#include "core/stages/level/limiter.h"
#include "core/stages/level/loudness_target.h"

#include <numeric>

namespace sordino {
namespace {

/// A shorter recording is treated whole about as quickly as its draft is made.
constexpr double kShortestDraftedSeconds = 40;
/// Filters ring, and the limiter releases, for no longer than this.
constexpr double kSettlingSeconds = 0.25;

/// Excerpts from all over `range` in a row. Like a measure of loudness, it leaves out the quiet ones.
Audio loudSampleOf(const Audio& audio, FrameRange range, const std::stop_token& stop)
{
    constexpr double kExcerptSeconds = 1.6;
    constexpr Frames kMostExamined = 96;
    constexpr Frames kMostTaken = 10;
    constexpr double kGateShare = 0.1;
    const std::vector<FrameRange> examined =
        excerptsOf(range, framesIn(kExcerptSeconds, audio.sampleRate()), kMostExamined);
    std::vector<float> powers(examined.size());
    std::ranges::transform(examined, powers.begin(), [&](FrameRange excerpt) {
        return blockPowers(audio, excerpt, excerpt.length(), {stop, {}, 1}, Emphasis::Treble).front();
    });
    std::vector<float> sorted = powers;
    std::ranges::sort(sorted);
    // The loudest is left out of the mean, since it may hold a wild sample.
    const double gate =
        kGateShare * std::reduce(sorted.begin(), sorted.end() - 1, 0.0) / static_cast<double>(sorted.size());
    std::vector<FrameRange> loud;
    for (std::size_t index = 0; index < examined.size(); ++index) {
        if (powers[index] >= gate) {
            loud.push_back(examined[index]);
        }
    }
    Audio sample(audio.sampleRate(), audio.channels());
    for (const FrameRange pick : excerptsOf({0, std::ssize(loud)}, 1, kMostTaken)) {
        sample.append(audio.slice(loud[pick.start]));
    }
    return sample;
}

AudioBuffer processedBy(Processor& processor, const Audio& sound, FrameRange range,
                        const std::stop_token& stop)
{
    const FlushToZero flushing;
    const auto sections = processor.sections();
    // A repair's output fades in and out over its overlap.
    const Frames overlap = sections ? sections->overlap : 0;
    const FrameRange own{std::max<Frames>(range.start - overlap, 0), range.end};
    AudioBuffer input = sound.read(own.widened(processor.margin()));
    processor.fillBeyondEnds(input);
    AudioBuffer output(sound.channels(), {own.start, own.end + overlap});
    processor.process(input, output, stop);
    if (!sections) {
        return output;
    }
    AudioBuffer repaired(sound.channels(), range);
    for (int channel = 0; channel < sound.channels(); ++channel) {
        std::ranges::transform(input.channel(channel, range), output.channel(channel, range),
                               repaired.channel(channel).begin(), std::minus());
    }
    return repaired;
}

} // namespace

bool Draft::suits(const Treatment& treatment, const Audio& audio)
{
    return treatment.setsLevel() && !treatment.needsReference() &&
           secondsIn(treatment.rangeIn(audio).length(), audio.sampleRate()) >= kShortestDraftedSeconds;
}

Draft::Draft(ChainInput input, Treatment treatment, const Draft* earlier, const Job& job)
    : input_(std::move(input)), treatment_(std::move(treatment)), plans_(treatment_.steps.size())
{
    if (earlier != nullptr && earlier->input_.audio() == input_.audio()) {
        lufs_ = earlier->lufs_;
        isLoudnessOutdated_ = lufs_.has_value();
    }
    const bool sharesPlans = earlier != nullptr && &earlier->input_.analysis() == &input_.analysis() &&
                             earlier->treatment_.range == treatment_.range;
    const auto known = sharesPlans ? std::span(earlier->treatment_.steps) : std::span<const Step>();
    for (std::size_t index = 0; index < plans_.size(); ++index) {
        const Step& step = treatment_.steps[index];
        if (const auto same = std::ranges::find(known, step); sharesPlans && same != known.end()) {
            plans_[index] = earlier->plans_[same - known.begin()];
        } else if (step.isOn && !step.settings.has(kLoudnessTarget)) {
            plans_[index] = planFor({step, input_.analysis(), treatment_.rangeIn(input_.audio())}, job);
        }
    }
    if (!lufs_) {
        measure(job);
    }
}

Draft Draft::measuredAgain(const Job& job) const
{
    Draft measured = *this;
    measured.measure(job);
    return measured;
}

double Draft::gainDb() const
{
    const auto index = loudnessIndex();
    return index && lufs_ ? treatment_.steps[*index].settings.number(kLoudnessTarget) - *lufs_ : 0;
}

Draft::Part Draft::partIn(FrameRange range, const std::stop_token& stop) const
{
    const Audio& original = input_.audio();
    const FrameRange treated = treatment_.rangeIn(original);
    const Frames settling = framesIn(kSettlingSeconds, original.sampleRate());
    // Steps that set the level are cheap, and each treats all that the later ones look at. The others treat
    // little more than `range`, so later steps find the untreated sound around it.
    std::vector<std::unique_ptr<Processor>> processors;
    Frames levelsReach = 0;
    for (std::size_t index = 0; index < plans_.size(); ++index) {
        const auto& made =
            processors.emplace_back(plans_[index].makeProcessor ? plans_[index].makeProcessor() : nullptr);
        levelsReach += made && treatment_.steps[index].stage().setsLevel() ? made->margin() : 0;
    }
    Part part{original, original};
    for (std::size_t index = 0; index < plans_.size(); ++index) {
        const bool setsLevel = treatment_.steps[index].stage().setsLevel();
        levelsReach -= processors[index] && setsLevel ? processors[index]->margin() : 0;
        const FrameRange own = range.widened(settling + (setsLevel ? levelsReach : 0)).within(treated);
        if (own.empty() || (!processors[index] && index != loudnessIndex())) {
            continue;
        }
        part.result = part.result.overwritten(
            own.start, {original.sampleRate(), processors[index]
                                                   ? processedBy(*processors[index], part.result, own, stop)
                                                   : atLoudness(part.result, own, stop)});
        part.beforeSettingLevel = setsLevel ? part.beforeSettingLevel : part.result;
    }
    return {part.result.slice(range), part.beforeSettingLevel.slice(range)};
}

std::optional<std::size_t> Draft::loudnessIndex() const
{
    const std::vector<Step>& steps = treatment_.steps;
    const auto last = std::find_if(steps.rbegin(), steps.rend(), [](const Step& each) {
        return each.isOn && each.settings.has(kLoudnessTarget);
    });
    return last != steps.rend() ? std::optional<std::size_t>(steps.rend() - last - 1) : std::nullopt;
}

void Draft::measure(const Job& job)
{
    isLoudnessOutdated_ = false;
    const auto index = loudnessIndex();
    if (!index) {
        return;
    }
    Treatment toLoudness{{treatment_.steps.begin(), treatment_.steps.begin() + *index + 1}};
    std::ranges::for_each(toLoudness.steps, [](Step& step) { step.marks = {}; });
    const Analysis& whole = input_.analysis();
    const ChainInput sample(loudSampleOf(whole.audio(), treatment_.rangeIn(whole.audio()), job.stop), {},
                            {input_.store(), Keeping::All}, whole.speakers(), whole.microphones());
    lufs_ = toLoudness.steps.back().settings.number(kLoudnessTarget) -
            runChain(sample, toLoudness, job).planOf(*index).gainDb;
}

AudioBuffer Draft::atLoudness(const Audio& sound, FrameRange range, const std::stop_token& stop) const
{
    const Analysis& whole = input_.analysis();
    const LevelTrace trace(mixOf(sound.slice(range), whole.microphones()), {0, range.length()},
                           whole.speakers(), {stop, {}, 1});
    const double ceiling = treatment_.steps[loudnessIndex().value_or(0)].settings.number(kCeiling);
    AudioBuffer samples = sound.read(range);
    GainCurve{range.start, trace.blockLength, limitedGains(trace, gainDb(), amplitudeFromDecibels(ceiling))}
        .apply(samples, samples);
    return samples;
}

} // namespace sordino
