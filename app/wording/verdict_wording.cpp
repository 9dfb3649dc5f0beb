#include "app/wording/verdict_wording.h"

#include "core/base/number_text.h"

namespace sordino {
namespace {

std::string wordedLimits(const Requirement& requirement, Translator translate)
{
    const auto& [figure, minimum, maximum, choices] = requirement;
    if (!choices.empty()) {
        std::string list;
        for (const std::string_view choice : choices) {
            list = list.empty()
                       ? translate(choice)
                       : filledIn(translate(translatable("wording", "%1 or %2")), {list, translate(choice)});
        }
        return list;
    }
    const std::string_view pattern = minimum == maximum ? "%1"
                                     : !maximum         ? translatable("wording", "at least %1")
                                     : !minimum         ? translatable("wording", "at most %2")
                                                        : translatable("wording", "%1 to %2");
    return filledIn(translate(pattern), {numberText(minimum.value_or(0)), numberText(maximum.value_or(0))});
}

} // namespace

std::string worded(const Judgement& judgement, Translator translate)
{
    const Figure& figure = *judgement.requirement.figure;
    const std::string unit = figure.unit.empty() ? "" : std::string(" ").append(translate(figure.unit));
    const std::string value = judgement.value           ? numberText(*judgement.value, figure.decimals) + unit
                              : !judgement.word.empty() ? translate(judgement.word)
                                                        : translate(translatable("wording", "none"));
    return filledIn(translate(judgement.passes() ? translatable("wording", "%1 %2: ok")
                                                 : translatable("wording", "%1 %2: fails, must be %3")),
                    {translate(figure.name), value, wordedLimits(judgement.requirement, translate)});
}

} // namespace sordino
