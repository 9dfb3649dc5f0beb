#include "core/dsp/decibels.h"
#include "core/dsp/gain_curve.h"
#include "core/dsp/offset.h"
#include "core/dsp/sliding.h"
#include "core/stages/level/talk_levels.h"
#include "core/stages/stage.h"

#include <numeric>

namespace sordino {
namespace {

constexpr Parameter kLevelRange{.id = "range",
                                .name = translatable("core", "By at most"),
                                .help = translatable("core", "How far a voice may be turned up or down."),
                                .unit = translatable("core", "dB"),
                                .minimum = 0,
                                .maximum = 30,
                                .defaultValue = 18,
                                .advanced = false};

constexpr Parameter kLevelEverything{
    .id = "everything",
    .name = translatable("core", "Also music and other sound"),
    .help = translatable("core",
                         "For talk over music. Off, only talk is evened out, and music keeps its dynamics."),
    .kind = Parameter::Kind::Toggle,
    .advanced = false};

constexpr FindingKind kLevelSpread{.id = "spread_db",
                                   .words = translatable("core", "levels were %1 dB apart"),
                                   .wordsForNone = translatable("core", "no talk"),
                                   .decimals = 1};

/// What the stage knows before it reads any chunk.
struct LevelPlan {
    TalkLevels levels;
    float targetDb;
    float rangeDb;
    Frames momentLength;
    std::vector<float> offsets;
};

/// Turns each voice to the level of the leading one. Gains are in dB, with one for each moment.
class Leveller final : public Processor {
public:
    explicit Leveller(const LevelPlan& plan) : plan_(plan) {}

    Frames margin() const override { return (kRampReach + 3) * plan_.momentLength; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const IndexRange moments = plan_.levels.content().momentsOver(
            output.range().widened((kTalkLevelReach + kHeldInPause + kRampReach + 2) * plan_.momentLength));
        std::vector<float> gains = gainsFor(plan_.levels.steadyIn(moments, stop));
        keepUnderFullScale(input, moments, gains);

        const auto limitRise = [](auto first, auto last) {
            std::partial_sum(first, last, first,
                             [](float before, float own) { return std::min(own, before + kMostStepDb); });
        };
        limitRise(gains.begin(), gains.end());
        limitRise(gains.rbegin(), gains.rend());
        std::ranges::transform(gains, gains.begin(), amplitudeFromDecibels);
        GainCurve{moments.start * plan_.momentLength + plan_.momentLength / 2, plan_.momentLength, gains}
            .apply(input, output, plan_.offsets);
    }

private:
    // In moments.
    /// The gain of a word extends this far around it, to cover its soft ends and the gaps between words.
    static constexpr int kHeldAroundWords = 4;
    /// How long the gain stays down in a pause beside a loud voice.
    static constexpr int kHeldInPause = 40;
    static constexpr float kMostStepDb = 4;
    static constexpr int kRampReach = static_cast<int>(2 * kLevelRange.maximum / kMostStepDb);

    /// A soft knee: differences of a few decibels are one speaker's expression, and are mostly left alone.
    static float pastKnee(float differenceDb)
    {
        constexpr float kKneeDb = 6;
        return differenceDb * std::min(std::abs(differenceDb) / kKneeDb, 1.0F);
    }

    /// A pause is never turned up.
    std::vector<float> gainsFor(const MomentLevels& levels) const
    {
        // Sound this far under the leading voice is the background, and no voice to bring up.
        constexpr float kBackgroundDb = 32;
        constexpr float kNone = std::numeric_limits<float>::infinity();
        std::vector<float> wanted(levels.size());
        std::ranges::transform(levels, wanted.begin(), [&](std::optional<float> level) {
            return level && *level > plan_.targetDb - kBackgroundDb
                       ? std::clamp(pastKnee(plan_.targetDb - *level), -plan_.rangeDb, plan_.rangeDb)
                       : kNone;
        });
        const std::vector<float> near = slidingMinimum(wanted, kHeldAroundWords);
        std::vector<float> gains = slidingMinimum(wanted, kHeldInPause);
        for (std::size_t index = 0; index < gains.size(); ++index) {
            gains[index] = wanted[index] != kNone ? wanted[index]
                           : near[index] != kNone ? near[index]
                                                  : std::min(gains[index], 0.0F);
        }
        return gains;
    }

    /// `input` covers only the moments near the output, but the others' gains cannot affect the output.
    void keepUnderFullScale(const AudioBuffer& input, IndexRange moments, std::vector<float>& gains) const
    {
        constexpr double kHighestPeakDb = -1;
        std::vector<float> peaks(gains.size());
        for (std::int64_t moment = moments.start; moment < moments.end; ++moment) {
            const FrameRange frames =
                plan_.levels.content().framesUnder({moment, moment + 1}).within(input.range());
            float& peak = peaks[moment - moments.start];
            for (int channel = 0; channel < input.channels(); ++channel) {
                // The offset is not turned up, but takes its share of the room.
                const float offset = plan_.offsets[channel];
                for (const float sample : input.channel(channel, frames)) {
                    peak = std::max(peak, std::abs(sample - offset) / std::max(1 - std::abs(offset), 0.01F));
                }
            }
        }
        std::ranges::transform(gains, slidingMaximum(peaks, 1), gains.begin(), [](float gain, float peak) {
            return std::min(
                gain, static_cast<float>(std::max(kHighestPeakDb - decibelsFromPower(peak * peak), 0.0)));
        });
    }

    const LevelPlan& plan_;
};

Plan prepareLevel(const StageContext& context, const Job& job)
{
    const TalkLevels levels(context.input, context.step.settings.isOn(kLevelEverything) ? Counted::AllSound
                                                                                        : Counted::Words);
    const auto spread = levels.spread(job);
    if (!spread) {
        return {.findings = {{&kLevelSpread, std::nullopt}}, .warnings = {{MessageId::NoTalkToLevel}}};
    }
    const auto plan = std::make_shared<const LevelPlan>(
        LevelPlan{levels, spread->leadingDb, context.step.settings.real(kLevelRange),
                  momentLength(context.input.audio().sampleRate()), offsetsOf(context.input.audio())});
    return {.makeProcessor = [plan] { return std::make_unique<Leveller>(*plan); },
            .findings = {{&kLevelSpread, spread->leadingDb - spread->quietDb}}};
}

} // namespace

Stage levelStage()
{
    return {.id = "level",
            .name = translatable("core", "Even out the level"),
            .term = translatable("core", "levelling"),
            .summary =
                translatable("core", "Brings quiet and loud voices to one level. Pauses are not turned up."),
            .parameters = {kLevelRange, kLevelEverything},
            .prepare = prepareLevel,
            .role = Role::Level};
}

} // namespace sordino
