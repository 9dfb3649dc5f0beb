#include "core/methods/common_parameters.h"
#include "core/methods/learned/learned_gain.h"

namespace sordino {
namespace {

// In the order of learned::Content.
constexpr std::array<Choice, 3> kContentChoices{{{"auto", translatable("core", "Anything")},
                                                 {"speech", translatable("core", "Speech")},
                                                 {"music", translatable("core", "Music")}}};

constexpr Parameter kContent{
    .id = "content",
    .name = translatable("core", "Content"),
    .help = translatable("core",
                         "What to keep. Speech takes more off the background; Music spares accompaniment."),
    .kind = Parameter::Kind::Choice,
    .choices = kContentChoices};

std::unique_ptr<Processor> makeAutoProcessor(const MethodContext& context)
{
    const learned::Hints hints{.noiseIsMarked = context.noise.isMarked(),
                               .content = context.settings.choice<learned::Content>(kContent)};
    return std::make_unique<learned::LearnedGain>(context.sampleRate, context.channels, context.noise, hints);
}

} // namespace

/// It declares nothing about its workings, so that what stands behind it is free to improve.
Method autoMethod()
{
    return {.id = "auto",
            .name = translatable("core", "Auto"),
            .summary = translatable("core", "The best choice for most recordings, speech or music."),
            .parameters = {kReduction, kContent, kLink},
            .makeProcessor = makeAutoProcessor};
}

} // namespace sordino
