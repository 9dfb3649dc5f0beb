#include "core/stages/stage_list.h"

// Declares the function that a stage's own file defines, and calls it. A stage then needs no header.
#define SORDINO_STAGE(function)                                                                              \
    [] {                                                                                                     \
        extern Stage function();                                                                             \
        return function();                                                                                   \
    }()

namespace sordino {
namespace {

const Stage& stageAmong(std::span<const Stage> stages, std::string_view id, MessageId complaint)
{
    const auto found = std::ranges::find(stages, id, &Stage::id);
    if (found == stages.end()) {
        throw Error(complaint,
                    {std::string(id), listOfIds(stages, [](const Stage& each) { return each.id; })});
    }
    return *found;
}

} // namespace

const std::vector<Stage>& allStages()
{
    // NOLINTBEGIN(readability-redundant-declaration): only a unity build sees the definitions too
    static const std::vector<Stage> stages{
        SORDINO_STAGE(declipStage),
        SORDINO_STAGE(healStage),
        SORDINO_STAGE(dehumStage),
        SORDINO_STAGE(declickStage),
        SORDINO_STAGE(debleedStage),

        SORDINO_STAGE(autoStage),
        SORDINO_STAGE(multiresolutionStage),
        SORDINO_STAGE(logMmseStage),
        SORDINO_STAGE(trackingStage),
        SORDINO_STAGE(subtractionStage),
        SORDINO_STAGE(wienerStage),
        SORDINO_STAGE(wienerReferenceStage),
        SORDINO_STAGE(lmsStage),
        SORDINO_STAGE(pdeSubtractionStage),
        SORDINO_STAGE(pdeDiffusionStage),
        SORDINO_STAGE(nhaStage),

        SORDINO_STAGE(mouthStage),
        SORDINO_STAGE(deplosiveStage),
        SORDINO_STAGE(breathsStage),
        SORDINO_STAGE(highPassStage),
        SORDINO_STAGE(toneStage),
        SORDINO_STAGE(deessStage),
        SORDINO_STAGE(levelStage),
        SORDINO_STAGE(compressStage),
        SORDINO_STAGE(loudnessStage),
    };
    // NOLINTEND(readability-redundant-declaration)
    return stages;
}

std::span<const Stage> allMethods()
{
    const std::vector<Stage>& stages = allStages();
    const auto first = std::ranges::find_if(stages, &Stage::isMethod);
    return {first, std::ranges::find_if_not(first, stages.end(), &Stage::isMethod)};
}

const Stage& stageById(std::string_view id)
{
    return stageAmong(allStages(), id, MessageId::UnknownStage);
}

const Stage& methodById(std::string_view id)
{
    return stageAmong(allMethods(), id, MessageId::UnknownMethod);
}

} // namespace sordino
