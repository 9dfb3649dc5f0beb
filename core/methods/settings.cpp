#include "core/methods/settings.h"

#include "core/message.h"
#include "core/methods/common_parameters.h"
#include "core/methods/method.h"

namespace sordino {

Settings::Settings(const Method& method) : method_(&method)
{
    for (const Parameter& parameter : method.parameters) {
        values_.push_back(parameter.defaultValue);
    }
}

bool Settings::has(const Parameter& parameter) const
{
    return std::any_of(method_->parameters.begin(), method_->parameters.end(),
                       [&](const Parameter& each) { return each.id == parameter.id; });
}

Settings& Settings::set(const Parameter& parameter, double value)
{
    const std::size_t index = indexOf(parameter.id);
    method_->parameters[index].check(value);
    values_[index] = value;
    return *this;
}

Settings& Settings::set(std::string_view id, std::string_view text)
{
    const std::size_t index = indexOf(id);
    values_[index] = method_->parameters[index].parse(text);
    return *this;
}

Settings Settings::forMethod(const Method& method) const
{
    return Settings(method).set(kReduction, number(kReduction));
}

std::size_t Settings::indexOf(std::string_view id) const
{
    const auto& parameters = method_->parameters;
    for (std::size_t index = 0; index < parameters.size(); ++index) {
        if (parameters[index].id == id) {
            return index;
        }
    }
    throw Error(MessageId::UnknownParameter,
                {std::string(id), std::string(method_->id),
                 listOfIds(parameters, [](const Parameter& each) { return each.id; })});
}

} // namespace sordino
