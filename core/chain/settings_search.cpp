#include "core/chain/settings_search.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace sordino {
namespace {

/// A smaller gain is not worth moving away from the value that the user had.
constexpr double kLeastGainDb = 0.01;

/// As shares of a parameter's range. The first comes twice, since one value's best depends on the others.
constexpr std::array kSearchSteps{1.0 / 8, 1.0 / 8, 1.0 / 16, 1.0 / 32, 1.0 / 64};

bool isNumeric(const Parameter& parameter)
{
    return parameter.kind == Parameter::Kind::Number || parameter.kind == Parameter::Kind::Integer;
}

/// Rounded to three digits, as a person would type it.
double valueAtPlace(const Parameter& parameter, double place)
{
    double value = parameter.valueAt(place);
    if (value != 0) {
        const double decimals = 2 - std::floor(std::log10(std::abs(value)));
        const double shift = std::pow(10.0, std::abs(decimals));
        value = decimals > 0 ? std::round(value * shift) / shift : std::round(value / shift) * shift;
    }
    value = parameter.kind == Parameter::Kind::Integer ? std::round(value) : value;
    return std::clamp(value, parameter.minimum, parameter.maximum);
}

/// The value a step away, or at least the next whole number.
double valueBeside(const Parameter& parameter, double value, double step)
{
    const double beside = valueAtPlace(parameter, parameter.placeOf(value) + step);
    if (parameter.kind == Parameter::Kind::Integer && beside == value) {
        return std::clamp(value + std::copysign(1, step), parameter.minimum, parameter.maximum);
    }
    return beside;
}

bool keepIfBetter(ScoredSettings& best, const ScoredSettings& other)
{
    const bool better = other.score >= best.score + kLeastGainDb;
    if (better) {
        best = other;
    }
    return better;
}

class CompassSearch {
public:
    CompassSearch(std::span<const Parameter> varied, const SettingsScore& score, const Job& job)
        : varied_(varied), score_(score), job_(job)
    {
    }

    ScoredSettings run(const Settings& start)
    {
        ScoredSettings best = scored(start);
        double done = 0;
        for (std::size_t round = 0; round < kSearchSteps.size(); ++round) {
            // Numbers first, so that the current choices are tuned before others are compared with them.
            for (const bool numeric : {true, false}) {
                for (const Parameter& parameter : varied_) {
                    if (isNumeric(parameter) == numeric) {
                        improve(best, parameter, round);
                        job_.advance(++done / static_cast<double>(kSearchSteps.size() * varied_.size()));
                    }
                }
            }
        }
        return best;
    }

private:
    void improve(ScoredSettings& best, const Parameter& parameter, std::size_t round)
    {
        if (isNumeric(parameter)) {
            keepIfBetter(best, walked(best, parameter, kSearchSteps.at(round)));
        } else if (round == 0 || round + 2 == kSearchSteps.size()) {
            tryEveryChoice(best, parameter, round == 0);
        }
    }

    ScoredSettings scored(const Settings& settings)
    {
        const auto known = std::ranges::find(tried_, settings, &ScoredSettings::settings);
        if (known != tried_.end()) {
            return *known;
        }
        throwIfStopped(job_.stop);
        return tried_.emplace_back(ScoredSettings{settings, score_(settings)});
    }

    ScoredSettings scoredWith(Settings settings, const Parameter& parameter, double value)
    {
        return scored(settings.set(parameter, value));
    }

    /// Steps in the direction that helps, for as long as it does.
    ScoredSettings walked(ScoredSettings here, const Parameter& parameter, double step)
    {
        if (parameter.canBeAutomatic && here.settings.number(parameter) == Parameter::kAutomatic) {
            here = bestAcrossRange(here.settings, parameter);
        }
        for (const double signedStep : {step, -step}) {
            const auto next = [&] {
                return valueBeside(parameter, here.settings.number(parameter), signedStep);
            };
            while (keepIfBetter(here, scoredWith(here.settings, parameter, next()))) {
            }
        }
        return here;
    }

    /// "Automatic" has no neighbours to step to.
    ScoredSettings bestAcrossRange(const Settings& settings, const Parameter& parameter)
    {
        ScoredSettings best = scoredWith(settings, parameter, valueAtPlace(parameter, 0.5));
        for (const double place : {0.25, 0.75}) {
            keepIfBetter(best, scoredWith(settings, parameter, valueAtPlace(parameter, place)));
        }
        return best;
    }

    /// A choice may win only with other numeric values, so the basic numbers can be tuned for each one.
    void tryEveryChoice(ScoredSettings& best, const Parameter& parameter, bool adaptMainNumbers)
    {
        const Settings before = best.settings;
        for (int choice = 0; choice <= parameter.highest(); ++choice) {
            ScoredSettings other = scoredWith(before, parameter, choice);
            for (const Parameter& number : varied_) {
                if (adaptMainNumbers && isNumeric(number) && !number.advanced) {
                    keepIfBetter(other, walked(other, number, kSearchSteps.front()));
                }
            }
            keepIfBetter(best, other);
        }
    }

    std::span<const Parameter> varied_;
    const SettingsScore& score_;
    const Job& job_;
    std::vector<ScoredSettings> tried_;
};

} // namespace

ScoredSettings searchSettings(const Settings& start, std::span<const Parameter> varied,
                              const SettingsScore& score, const Job& job)
{
    return CompassSearch(varied, score, job).run(start);
}

} // namespace sordino
