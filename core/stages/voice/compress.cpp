#include "core/content/runs.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/gain_curve.h"
#include "core/dsp/offset.h"
#include "core/dsp/peak_magnitude.h"
#include "core/dsp/sliding.h"
#include "core/stages/voice/voices.h"

#include <numeric>

namespace sordino {
namespace {

constexpr Parameter kCompressionRatio{
    .id = "ratio",
    .name = translatable("core", "Ratio"),
    .help = translatable("core", "How many dB a loud syllable must rise to come out 1 dB louder."),
    .minimum = 1,
    .maximum = 10,
    .defaultValue = 3,
    .advanced = false};

struct CompressorPlan {
    TalkScope scope;
    float ratio;
    std::vector<float> offsets;
};

/// Lowers the peaks of loud syllables, and lifts the words by as much as they lose in all. Pauses keep their
/// level. Levels and gains are in dB, with one for each block.
class Compressor final : public Processor {
public:
    explicit Compressor(const CompressorPlan& plan)
        : plan_(plan), momentLength_(momentLength(plan.scope.sampleRate())),
          blockLength_(momentLength_ / kBlocksPerMoment)
    {
    }

    Frames margin() const override
    {
        return (kTalkLevelReach + kMakeUpReach + 2 * kAroundWords + kReleaseMoments + 2) * momentLength_;
    }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const Voices voices(plan_.scope, input, stop);
        const FrameRange wanted =
            output.range().widened((kMakeUpReach + kAroundWords + kReleaseMoments) * momentLength_);
        const IndexRange blocks{floorDivide(wanted.start, blockLength_),
                                ceilDivide(wanted.end, blockLength_)};
        const Blocks measured = measure(voices, blocks);
        std::vector<float> gains = reductionsOf(measured);
        addMakeUp(measured, gains);
        for (std::int64_t index = 0; index < blocks.length(); ++index) {
            const bool isTalk = voices.isTalk(extentOf(blocks.start + index).widened(blockLength_));
            gains[index] = isTalk ? static_cast<float>(amplitudeFromDecibels(gains[index])) : 1;
        }
        GainCurve{blocks.start * blockLength_ + blockLength_ / 2, blockLength_, gains}.apply(input, output,
                                                                                             plan_.offsets);
    }

private:
    static constexpr int kBlocksPerMoment = 10;
    // In moments.
    static constexpr int kAroundWords = 3;
    static constexpr int kMakeUpReach = 40;
    static constexpr int kReleaseMoments = 8;

    struct Blocks {
        /// The highest sample within a pitch period.
        std::vector<float> peaksDb;
        /// The same against the speaker's level. Far under 0 where there is no word.
        std::vector<float> overSpeakerDb;
        std::vector<float> powers;
    };

    FrameRange extentOf(std::int64_t block) const
    {
        return {block * blockLength_, (block + 1) * blockLength_};
    }

    Blocks measure(const Voices& voices, IndexRange blocks) const
    {
        constexpr int kHeldBlocks = 2;
        constexpr float kNoWordDb = -100;
        std::vector<float> peaks(blocks.length());
        std::vector<float> powers(blocks.length());
        for (std::int64_t index = 0; index < blocks.length(); ++index) {
            for (int channel = 0; channel < voices.samples().channels(); ++channel) {
                const auto samples =
                    voices.samples().channel(channel, extentOf(blocks.start + index).within(voices.range()));
                peaks[index] = std::max(peaks[index], peakMagnitude<float>(samples));
                powers[index] += dotProduct<float, float>(samples, samples);
            }
        }
        Blocks result{slidingMaximum(peaks, kHeldBlocks), {}, powers};
        const IndexSet words = widened(voices.words(), kAroundWords, voices.moments());
        for (std::int64_t block = blocks.start; float& peak : result.peaksDb) {
            const Frames position = extentOf(block++).centre();
            const std::int64_t moment = voices.momentAt(position);
            peak = static_cast<float>(decibelsFromPower(peak * peak));
            result.overSpeakerDb.push_back(
                words.contains({moment, moment + 1})
                    ? peak - static_cast<float>(decibelsFromPower(voices.speakerPowerAt(position)))
                    : kNoWordDb);
        }
        return result;
    }

    /// With a soft knee. The gain falls ahead of each peak, so none overshoots.
    std::vector<float> reductionsOf(const Blocks& blocks) const
    {
        constexpr float kThresholdDb = 7;
        constexpr float kKneeDb = 8;
        constexpr float kMostDb = 20;
        constexpr float kAttackDbPerBlock = 2;
        constexpr float kReleaseDbPerBlock = kMostDb / (kReleaseMoments * kBlocksPerMoment);
        std::vector<float> gains;
        for (const float level : blocks.overSpeakerDb) {
            const float over = level - kThresholdDb;
            const float inKnee = std::clamp(over + kKneeDb / 2, 0.0F, kKneeDb);
            gains.push_back(
                -std::min((1 - 1 / plan_.ratio) * std::max(over, inKnee * inKnee / (2 * kKneeDb)), kMostDb));
        }
        const auto limitRise = [](auto first, auto last, float step) {
            std::partial_sum(first, last, first,
                             [=](float before, float own) { return std::min(own, before + step); });
        };
        limitRise(gains.begin(), gains.end(), kReleaseDbPerBlock);
        limitRise(gains.rbegin(), gains.rend(), kAttackDbPerBlock);
        return gains;
    }

    static void addMakeUp(const Blocks& blocks, std::vector<float>& gains)
    {
        // Against the speaker: sound under the first is a pause, and sound over the second gets all of the
        // make-up.
        constexpr float kPauseDb = -12;
        constexpr float kWordDb = 0;
        constexpr float kHighestPeakDb = -1;
        constexpr std::int64_t kReach = std::int64_t{kMakeUpReach} * kBlocksPerMoment;
        const IndexRange all{0, std::ssize(gains)};
        std::vector<double> before{0};
        std::vector<double> after{0};
        for (std::int64_t index = 0; index < all.end; ++index) {
            before.push_back(before.back() + blocks.powers[index]);
            after.push_back(after.back() + blocks.powers[index] * powerFromDecibels(gains[index]));
        }
        std::vector<float> makeUp(gains.size());
        for (std::int64_t index = 0; index < all.end; ++index) {
            const IndexRange near = IndexRange{index, index + 1}.widened(kReach).within(all);
            const double lostDb = decibelsFromPower(before[near.end] - before[near.start]) -
                                  decibelsFromPower(after[near.end] - after[near.start]);
            const float share =
                std::clamp((blocks.overSpeakerDb[index] - kPauseDb) / (kWordDb - kPauseDb), 0.0F, 1.0F);
            makeUp[index] = share * static_cast<float>(lostDb);
        }
        makeUp = sliding(makeUp, kBlocksPerMoment / 2, [](std::span<const float> near) {
            return std::reduce(near.begin(), near.end()) / static_cast<float>(near.size());
        });
        for (std::int64_t index = 0; index < all.end; ++index) {
            gains[index] = std::min(gains[index] + makeUp[index],
                                    std::max(kHighestPeakDb - blocks.peaksDb[index], 0.0F));
        }
    }

    const CompressorPlan& plan_;
    Frames momentLength_;
    Frames blockLength_;
};

Plan prepareCompress(const StageContext& context, const Job& job)
{
    const auto plan = std::make_shared<const CompressorPlan>(CompressorPlan{
        {context, job}, context.step.settings.real(kCompressionRatio), offsetsOf(context.input.audio())});
    return {.makeProcessor = [plan] { return std::make_unique<Compressor>(*plan); }};
}

} // namespace

Stage compressStage()
{
    return {.id = "compress",
            .name = translatable("core", "Compress"),
            .term = translatable("core", "compression"),
            .summary = translatable(
                "core", "Brings loud and soft syllables closer together. Pauses are not turned up."),
            .parameters = {kCompressionRatio, kBeyondTalk},
            .prepare = prepareCompress,
            .role = Role::Level};
}

} // namespace sordino
