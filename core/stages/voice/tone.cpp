#include "core/dsp/decibels.h"
#include "core/dsp/frame_streams.h"
#include "core/dsp/offset.h"
#include "core/stages/voice/equaliser.h"
#include "core/stages/voice/timbre.h"

namespace sordino {
namespace {

constexpr Parameter kToneAmount{
    .id = "amount",
    .name = translatable("core", "Correction"),
    .help = translatable(
        "core",
        "How far each voice is brought into the range of natural ones. At 0 only the equaliser acts."),
    .kind = Parameter::Kind::Integer,
    .unit = translatable("core", "%"),
    .minimum = 0,
    .maximum = 100,
    .defaultValue = 100,
    .advanced = false};

struct TonePlan {
    TalkScope scope;
    Settings settings;
    Audio input;
};

/// Filters with no shift in phase. It adds only the change to its input, so what needs none stays bit for
/// bit.
class ToneFilter final : public Processor {
public:
    explicit ToneFilter(const TonePlan& plan)
        : plan_(plan), amount_(plan.settings.real(kToneAmount) / 100),
          momentLength_(momentLength(plan.scope.sampleRate())), stft_(framingOf(plan.scope.sampleRate())),
          change_(stft_.bins())
    {
        for (int bin = 0; bin < stft_.bins(); ++bin) {
            const double hz = static_cast<double>(bin) * plan.scope.sampleRate() / stft_.framing().fftSize();
            equaliser_.push_back(static_cast<float>(amplitudeFromDecibels(equaliserDbAt(plan.settings, hz))));
            const auto above = std::clamp<std::size_t>(
                std::ranges::upper_bound(kTimbreHz, hz) - kTimbreHz.begin(), 1, kTimbreHz.size() - 1);
            const double share = std::log(std::max(hz, 1.0) / kTimbreHz[above - 1]) /
                                 std::log(kTimbreHz[above] / kTimbreHz[above - 1]);
            places_.push_back({above, static_cast<float>(std::clamp(share, 0.0, 1.0))});
        }
    }

    Frames margin() const override
    {
        return stft_.framing().length + (amount_ > 0 ? (kTimbreReach + 2) * momentLength_ : 0);
    }

    void fillBeyondEnds(AudioBuffer& input) const override { continueOffset(plan_.input, input); }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const IndexRange frames = stft_.framing().touching(output.range());
        const auto momentOf = [this](FrameIndex frame) {
            return floorDivide(stft_.framing().extent(frame).centre(), momentLength_);
        };
        const IndexRange moments{momentOf(frames.start), momentOf(frames.end) + 1};
        const std::vector<TimbreGains> corrections =
            amount_ > 0 ? timbreCorrectionsOf(Voices(plan_.scope, input, stop), moments)
                        : std::vector<TimbreGains>(moments.length());
        const bool isFlat = std::ranges::all_of(equaliser_, [](float gain) { return gain == 1; });

        FrameReader reader(stft_, input, frames.end);
        FrameWriter writer(stft_, output);
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            throwIfStopped(stop);
            if (const TimbreGains& gains = corrections[momentOf(frame) - moments.start];
                !isFlat || gains != TimbreGains{}) {
                Spectra& spectra = reader.at(frame);
                spectra.apply(changeFor(gains));
                writer.add(spectra, frame);
            }
        }
        writer.finish();
        for (int channel = 0; channel < output.channels(); ++channel) {
            std::ranges::transform(input.channel(channel, output.range()), output.channel(channel),
                                   output.channel(channel).begin(), std::plus());
        }
    }

private:
    /// Where a bin lies between two of kTimbreHz.
    struct Place {
        std::size_t above;
        float share;
    };

    /// Long enough for a shelf at 40 Hz.
    static Framing framingOf(int sampleRate)
    {
        const int length = fastSizeNear(100, sampleRate);
        return {length, length / 2};
    }

    std::span<const float> changeFor(const TimbreGains& gains)
    {
        const float perDb = amount_ * std::log(10.0F) / 20;
        std::ranges::transform(places_, equaliser_, change_.begin(), [&](Place place, float fixed) {
            return fixed *
                       std::exp(perDb * std::lerp(gains[place.above - 1], gains[place.above], place.share)) -
                   1;
        });
        // A DC offset is no part of the tone.
        std::fill_n(change_.begin(), 2, 0.0F);
        return change_;
    }

    const TonePlan& plan_;
    float amount_;
    Frames momentLength_;
    Stft stft_;
    // For each bin.
    std::vector<float> equaliser_;
    std::vector<Place> places_;
    std::vector<float> change_;
};

Plan prepareTone(const StageContext& context, const Job& job)
{
    const auto plan = std::make_shared<const TonePlan>(
        TonePlan{{context, job}, context.step.settings, context.input.audio()});
    return {.makeProcessor = [plan] { return std::make_unique<ToneFilter>(*plan); }};
}

} // namespace

Stage toneStage()
{
    std::vector parameters{kToneAmount, kBeyondTalk};
    for (const EqualiserBand& band : kEqualiserBands) {
        parameters.insert(parameters.end(), {band.gain, band.hz});
    }
    parameters.push_back(kBellWidth);
    return {.id = "tone",
            .name = translatable("core", "Correct the tone"),
            .term = translatable("core", "EQ"),
            .summary = translatable(
                "core", "For a muffled, boomy, thin or harsh voice. It has an equaliser for any sound."),
            .parameters = parameters,
            .prepare = prepareTone};
}

} // namespace sordino
