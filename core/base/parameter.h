#pragma once

#include "core/base/translatable.h"

#include <span>
#include <string>

namespace sordino {

struct Choice {
    std::string_view id;
    std::string_view name;
};

/// One thing that the user can set, declared once. Controls, `--set`, validation and help derive from it.
/// Every value is a double: a choice is its index, and a toggle 0 or 1.
struct Parameter {
    enum class Kind { Number, Integer, Choice, Toggle };
    enum class Scale { Linear, Logarithmic };

    /// The value of a parameter that is left to the method.
    static constexpr double kAutomatic = 0;

    /// The key in `--set` and in files. Once released it never changes.
    std::string_view id;
    /// Plain words, translatable.
    std::string_view name;
    /// One sentence, translatable, with the paper's symbol if there is one.
    std::string_view help;
    Kind kind = Kind::Number;
    /// Translatable.
    std::string_view unit = {};
    double minimum = 0;
    double maximum = 1;
    double defaultValue = 0;
    Scale scale = Scale::Linear;
    std::span<const Choice> choices = {};
    /// Also takes kAutomatic, spelled "auto". The minimum must then be above 0.
    bool canBeAutomatic = false;
    /// Advanced parameters are folded away in the window.
    bool advanced = true;
    /// The trade's word for it, if the name is another. Translatable.
    std::string_view term = {};

    /// The greatest value, for any kind.
    constexpr double highest() const
    {
        return kind == Kind::Choice ? static_cast<double>(choices.size() - 1) : maximum;
    }

    /// A copy with the id of a flag or key that stands for this parameter, so that errors show that id.
    constexpr Parameter renamed(std::string_view otherId) const
    {
        Parameter other = *this;
        other.id = otherId;
        return other;
    }

    /// A number's place on its scale, from 0 at the minimum to 1 at the maximum; and the way back.
    double placeOf(double value) const;
    double valueAt(double place) const;

    /// These throw an Error that names the parameter, the value and what is allowed.
    void check(double value) const;
    double parse(std::string_view text) const;

    /// The text that parse() reads as `value`.
    std::string text(double value) const;
};

/// For checking a number that is not a method's.
constexpr Parameter boundedNumber(std::string_view id, double minimum, double maximum)
{
    return {.id = id, .name = {}, .help = {}, .minimum = minimum, .maximum = maximum};
}

/// "a, b, c" from things that have an id.
template <typename Items, typename IdOf>
std::string listOfIds(const Items& items, IdOf idOf)
{
    std::string list;
    for (const auto& item : items) {
        list += (list.empty() ? "" : ", ") + std::string(idOf(item));
    }
    return list;
}

} // namespace sordino
