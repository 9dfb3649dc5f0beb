#include "core/chain/comparing.h"

#include "core/chain/renderer.h"
#include "core/stages/stage_list.h"

#include <set>

namespace sordino {

std::vector<const Stage*> usualComparison(bool withReference)
{
    const std::set<std::string_view> usual{"auto", "multiresolution", "log-mmse", "subtraction", "wiener"};
    std::vector<const Stage*> methods;
    for (const Stage& method : allMethods()) {
        if (method.needsReference() ? withReference : usual.contains(method.id)) {
            methods.push_back(&method);
        }
    }
    return methods;
}

ResultFigures figuresOf(const TreatedAudio& treated, const Audio& result, const std::optional<Audio>& clean,
                        const Job& job)
{
    const Treatment& treatment = treated.treatment();
    ResultFigures figures;
    if (const auto step = treatment.methodIndex(); step && treatment.steps[*step].isOn) {
        const Analysis& given = treated.inputOf(*step);
        figures = estimatedFigures(
            {given.audio(), treated.outputOf(*step), given.noise(job), treatment.range}, job);
    }
    if (clean) {
        const FrameRange range = treated.range();
        const Audio judged = treatment.setsLevel() ? render(treated.beforeSettingLevel(), job) : result;
        measureSnrs(clean->slice(range), treated.original().slice(range), judged.slice(range), figures, job);
    }
    figures.renderSeconds = treated.renderSeconds();
    return figures;
}

} // namespace sordino
