#include "core/base/input_limits.h"
#include "core/dsp/decibels.h"
#include "core/microphones/bleed_remover.h"
#include "core/stages/stage.h"

namespace sordino {
namespace {

constexpr Parameter kBleedReduction{
    .id = "amount",
    .name = translatable("core", "By at most"),
    .help = translatable("core", "How far the other talkers are turned down in each microphone."),
    .unit = translatable("core", "dB"),
    .minimum = 0,
    .maximum = 60,
    .defaultValue = 40,
    .advanced = false};

constexpr FindingKind kBleedBefore{.id = "bleed_db",
                                   .words = translatable("core", "bleed was at %1 dB"),
                                   .wordsForNone = translatable("core", "no bleed")};

class Debleeder final : public Processor {
public:
    /// `shares` is how much of the bleed goes from each channel.
    Debleeder(const BleedModel& model, const std::vector<float>& shares) : remover_(model), shares_(shares) {}

    Frames margin() const override { return remover_.margin(); }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        output = remover_.withoutBleed(input, output.range(), stop);
        for (int channel = 0; channel < output.channels(); ++channel) {
            const auto samples = output.channel(channel);
            std::ranges::transform(input.channel(channel, output.range()), samples, samples.begin(),
                                   [share = shares_[channel]](float before, float after) {
                                       return before + share * (after - before);
                                   });
        }
    }

private:
    BleedRemover remover_;
    const std::vector<float>& shares_;
};

Plan prepareDebleed(const StageContext& context, const Job& job)
{
    const Analysis& input = context.input;
    const Microphones microphones = input.microphones().empty()
                                        ? microphoneForEachChannel(input.audio().channels())
                                        : input.microphones();
    if (microphones.size() > kMaxMicrophones) {
        throw Error(MessageId::TooManyMicrophones, {std::to_string(kMaxMicrophones)});
    }
    // Repairs do not change who is loudest where, and the recording itself is at hand without working them
    // out.
    const bool isOnlyRepaired = std::ranges::all_of(
        input.history(), [](const auto& each) { return each.step.stage().role == Role::Repair; });
    const Audio& sampled =
        isOnlyRepaired && !input.history().empty() ? input.history().front().input->audio() : input.audio();
    const Talkers talkers = findTalkers(inMono(sampled, microphones), job.step(0, 0.6));
    if (talkers.worstBleed() == 0) {
        const bool wasAskedInVain = talkers.count() < 2 && input.microphones().empty();
        return {.dependsOnRange = false,
                .findings = {{&kBleedBefore, std::nullopt}},
                .warnings = wasAskedInVain ? Messages{{MessageId::NoTalkersToPart}} : Messages()};
    }
    std::vector<float> shares(input.audio().channels());
    for (int index = 0; const Microphone& each : microphones) {
        for (const int channel :
             context.step.skippedMicrophones.contains(index++) ? ChannelGroup() : each.channels) {
            shares[channel] =
                static_cast<float>(1 - amplitudeFromDecibels(-context.step.settings.number(kBleedReduction)));
        }
    }
    return {.makeProcessor =
                [shares, model = std::make_shared<const BleedModel>(input.audio(), microphones, talkers,
                                                                    job.step(0.6, 1))] {
                    return std::make_unique<Debleeder>(*model, shares);
                },
            .dependsOnRange = false,
            .findings = {{&kBleedBefore, decibelsFromPower(talkers.worstBleed())}}};
}

} // namespace

/// In a recording without microphones, it takes each channel for one.
Stage debleedStage()
{
    return {.id = "debleed",
            .name = translatable("core", "Remove bleed"),
            .term = translatable("core", "de-bleed"),
            .summary = translatable("core", "Takes each talker out of the other talkers’ microphones."),
            .parameters = {kBleedReduction},
            .prepare = prepareDebleed,
            .takesMicrophonesTogether = true};
}

} // namespace sordino
