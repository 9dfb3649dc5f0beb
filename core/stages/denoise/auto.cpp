#include "core/dsp/fade.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/learned/learned_gain.h"
#include "core/stages/denoise/method.h"
#include "core/stages/denoise/noise_bound.h"
#include "core/stages/denoise/passages.h"

namespace sordino {
namespace {

/// Gives each passage to the network of its mode. The crossfades lie inside the passages of Voice only, so
/// that it touches nothing else.
class Auto final : public Processor {
public:
    explicit Auto(const MethodContext& context)
        : map_(PassageMap::of(*context.step, context.content)), recorded_(context.content->frames()),
          fadeLength_(framesIn(kCrossfadeSeconds, context.sampleRate)),
          hints_{context.noise.isMarked(), context.settings.real(kLessRoom) / 100},
          networks_(context.sampleRate, context.channels, context.noise),
          bound_(context.sampleRate, context.channels, context.noise)
    {
    }

    Frames margin() const override
    {
        return std::max(networks_.margin(learned::voiceWeights()),
                        networks_.margin(learned::soundsWeights())) +
               bound_.margin();
    }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const std::vector<VoicePassage> passages = voicePassagesNear(output.range(), stop);
        RangeSet voiceAlone;
        for (const VoicePassage& passage : passages) {
            voiceAlone.add({passage.fadeIn.end, passage.fadeOut.start});
        }
        const RangeSet rest = voiceAlone.gapsIn(output.range());
        for (const FrameRange range : rest.ranges()) {
            keepAllSounds(input, range, output, stop);
        }
        for (const VoicePassage& passage : passages) {
            mixIn(passage, input, output, stop);
        }
    }

private:
    static constexpr double kCrossfadeSeconds = 0.2;

    struct VoicePassage {
        FrameRange fadeIn;
        FrameRange fadeOut;
    };

    std::vector<VoicePassage> voicePassagesNear(FrameRange range, const std::stop_token& stop) const
    {
        // The window is wide enough that a passage which it cuts off gets its spurious fade outside `range`.
        const RangeSet voice = map_.voiceOnlyIn(range.widened(2 * fadeLength_).within(recorded_), stop);
        std::vector<VoicePassage> passages;
        for (const FrameRange passage : voice.ranges()) {
            const Frames fade = std::min(fadeLength_, passage.length() / 2);
            if (passage.overlaps(range)) {
                passages.push_back(
                    {{passage.start, passage.start + (passage.start > recorded_.start ? fade : 0)},
                     {passage.end - (passage.end < recorded_.end ? fade : 0), passage.end}});
            }
        }
        return passages;
    }

    /// Sets `range` of `output` to the result of the network for all sounds, held to the noise profile.
    void keepAllSounds(const AudioBuffer& input, FrameRange range, AudioBuffer& output,
                       const std::stop_token& stop)
    {
        part_.reset(input.channels(), range.widened(bound_.margin()));
        networks_.process(learned::soundsWeights(), {.noiseIsMarked = hints_.noiseIsMarked}, input, part_,
                          stop);
        bound_.apply(input, part_, RangeSet({part_.range()}), stop);
        movePartTo(output, range);
    }

    /// Sets `range` of `part_` to the result of the network for voices. Where words are clean already, that
    /// is held to the noise profile, unless their room is to go.
    void keepVoices(const AudioBuffer& input, FrameRange range, const std::stop_token& stop)
    {
        const FrameRange wider = range.widened(bound_.margin());
        const RangeSet clean = hints_.lessRoom > 0 ? RangeSet() : map_.content->cleanWordsIn(wider, stop);
        const bool isBounded = clean.length() > 0;
        part_.reset(input.channels(), isBounded ? wider : range);
        networks_.process(learned::voiceWeights(), hints_, input, part_, stop);
        if (isBounded) {
            bound_.apply(input, part_, clean, stop);
        }
    }

    void mixIn(const VoicePassage& passage, const AudioBuffer& input, AudioBuffer& output,
               const std::stop_token& stop)
    {
        const FrameRange range = FrameRange{passage.fadeIn.start, passage.fadeOut.end}.within(output.range());
        keepVoices(input, range, stop);
        for (const FrameRange fade : {passage.fadeIn, passage.fadeOut}) {
            if (fade.overlaps(range)) {
                crossfade(passage, fade.within(range), output);
            }
        }
        movePartTo(output, range);
    }

    /// Mixes what All sounds made of `range` into the voice's part.
    void crossfade(const VoicePassage& passage, FrameRange range, const AudioBuffer& allSounds)
    {
        for (int channel = 0; channel < part_.channels(); ++channel) {
            const auto voice = part_.channel(channel, range);
            const auto other = allSounds.channel(channel, range);
            for (Frames index = 0; index < range.length(); ++index) {
                const Frames position = range.start + index;
                const float share = fadeInAt(position, passage.fadeIn) - fadeInAt(position, passage.fadeOut);
                voice[index] = other[index] + share * (voice[index] - other[index]);
            }
        }
    }

    void movePartTo(AudioBuffer& output, FrameRange range)
    {
        if (part_.range() == output.range() && range == output.range()) {
            return std::swap(part_, output);
        }
        for (int channel = 0; channel < output.channels(); ++channel) {
            std::ranges::copy(part_.channel(channel, range), output.channel(channel, range).begin());
        }
    }

    PassageMap map_;
    FrameRange recorded_;
    Frames fadeLength_;
    learned::Hints hints_;
    learned::LearnedGain networks_;
    NoiseBound bound_;
    AudioBuffer part_;
};

} // namespace

/// It exposes no parameter of its internals, so that the model behind it can change.
Stage autoStage()
{
    Stage stage =
        methodStage({.id = "auto",
                     .name = translatable("core", "Auto"),
                     .summary = translatable("core", "The best choice for most recordings, speech or music."),
                     .parameters = {kReduction, kAutoMode, kLink, kLessRoom},
                     .makeProcessor = makeProcessorOf<Auto>,
                     .modelVersion = 13});
    stage.prepare = [asMethod = stage.prepare](const StageContext& context, const Job& job) {
        Plan plan = asMethod(context, job);
        if (plan.makeProcessor && context.step.settings.choice<AutoMode>(kAutoMode) == AutoMode::Automatic) {
            // Every chunk needs this, and here all threads can share the work.
            context.input.content()->take({job.stop, {}, job.threads});
        }
        return plan;
    };
    return stage;
}

} // namespace sordino
