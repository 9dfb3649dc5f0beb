#include "core/chain/treatment.h"

#include "core/base/input_limits.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/reduction_curve.h"
#include "core/stages/stage_list.h"

namespace sordino {

std::optional<std::size_t> Treatment::methodIndex() const
{
    for (const bool isOn : {true, false}) {
        for (std::size_t index = 0; index < steps.size(); ++index) {
            if (steps[index].stage().isMethod() && steps[index].isOn == isOn) {
                return index;
            }
        }
    }
    return std::nullopt;
}

const Settings* Treatment::method() const
{
    const auto index = methodIndex();
    return index ? &steps[*index].settings : nullptr;
}

bool Treatment::holds(const Stage& stage) const
{
    return std::ranges::any_of(steps, [&](const Step& step) { return &step.stage() == &stage; });
}

bool Treatment::anyStep(const std::function<bool(const Stage&)>& holds) const
{
    return std::ranges::any_of(steps, [&](const Step& step) { return step.isOn && holds(step.stage()); });
}

bool Treatment::declares(const Parameter& parameter) const
{
    return std::ranges::any_of(steps,
                               [&](const Step& step) { return step.isOn && step.settings.has(parameter); });
}

std::size_t Treatment::add(const Settings& settings)
{
    if (steps.size() >= kMaxSteps) {
        throw Error(MessageId::TooManySteps, {std::to_string(kMaxSteps)});
    }
    // Stages lie in one list in their usual order, so their addresses tell that order. Methods rank alike.
    const auto rankOf = [](const Settings& each) {
        return each.stage().isMethod() ? allMethods().data() : &each.stage();
    };
    const auto later = std::ranges::find_if(
        steps, [&](const Step& step) { return rankOf(step.settings) > rankOf(settings); });
    const auto added = steps.insert(later, {settings});
    return added - steps.begin();
}

void Treatment::set(const Settings& settings)
{
    const Stage& stage = settings.stage();
    const auto isReplaced = [&](const Step& step) {
        return stage.isMethod() ? &step.settings == method() : &step.stage() == &stage;
    };
    if (const auto found = std::ranges::find_if(steps, isReplaced); found != steps.end()) {
        *found = {settings, true, found->marks, found->skippedMicrophones};
    } else {
        add(settings);
    }
}

Treatment Treatment::withMethod(const Stage& other) const
{
    Settings settings(other);
    if (method() != nullptr) {
        settings.set(kReduction, method()->number(kReduction));
        for (const CurvePoint& point : kReductionCurve) {
            settings.set(point.offset, method()->number(point.offset));
        }
    }
    Treatment changed = *this;
    changed.set(settings);
    return changed;
}

Treatment Treatment::forAnyRecording() const
{
    Treatment general{steps};
    std::ranges::for_each(general.steps, [](Step& step) { step = {step.settings, step.isOn}; });
    return general;
}

void Treatment::follow(const Splice& splice)
{
    range = range ? std::optional(splice.moved(*range)) : std::nullopt;
    for (Step& step : steps) {
        for (auto& [name, marked] : step.marks) {
            std::vector<FrameRange> parts = marked.ranges();
            std::ranges::transform(parts, parts.begin(), [&](FrameRange each) { return splice.moved(each); });
            marked = RangeSet(parts);
        }
    }
}

Treatment usualTreatment()
{
    return {{{Settings(allMethods().front())}}};
}

} // namespace sordino
