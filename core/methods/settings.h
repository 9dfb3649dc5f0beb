#pragma once

#include "core/methods/parameter.h"

#include <vector>

namespace sordino {

struct Method;

/// A method with a valid value for each of its parameters.
class Settings {
public:
    /// Starts from the defaults.
    explicit Settings(const Method& method);

    const Method& method() const { return *method_; }
    bool has(const Parameter& parameter) const;

    double number(const Parameter& parameter) const { return values_[indexOf(parameter.id)]; }
    float real(const Parameter& parameter) const { return static_cast<float>(number(parameter)); }
    int integer(const Parameter& parameter) const { return static_cast<int>(number(parameter)); }
    bool isOn(const Parameter& parameter) const { return number(parameter) != 0; }

    /// `Enum` lists the parameter's choices in the same order.
    template <typename Enum>
    Enum choice(const Parameter& parameter) const
    {
        return static_cast<Enum>(integer(parameter));
    }

    /// These throw an Error for an unknown parameter or a wrong value, and then change nothing.
    Settings& set(const Parameter& parameter, double value);
    Settings& set(std::string_view id, std::string_view text);

    /// The defaults of another method, with this Reduction.
    Settings forMethod(const Method& method) const;

    bool operator==(const Settings&) const = default;

private:
    std::size_t indexOf(std::string_view id) const;

    const Method* method_;
    std::vector<double> values_;
};

} // namespace sordino
