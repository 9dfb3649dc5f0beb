#include "core/delivery/verdict.h"

namespace sordino {

bool Judgement::passes() const
{
    if (!requirement.choices.empty()) {
        return std::ranges::count(requirement.choices, word) > 0;
    }
    const double step = std::pow(10.0, requirement.figure->decimals);
    const double shown = std::round(value.value_or(0) * step) / step;
    return value && shown >= requirement.minimum.value_or(shown) &&
           shown <= requirement.maximum.value_or(shown);
}

std::optional<double> levelOf(const Figure& wanted, const ProgrammeLevels& levels)
{
    const std::map<const Figure*, std::optional<double>> values{{&figure::kLoudness, levels.lufs},
                                                                {&figure::kTruePeak, levels.truePeakDb},
                                                                {&figure::kPeak, levels.peakDb},
                                                                {&figure::kRms, levels.rmsDb},
                                                                {&figure::kNoiseFloor, levels.noiseFloorDb},
                                                                {&figure::kHead, levels.headSeconds},
                                                                {&figure::kTail, levels.tailSeconds}};
    return values.contains(&wanted) ? values.at(&wanted) : std::nullopt;
}

Verdict verdictOn(const std::filesystem::path& path, const Recording& recording,
                  const ProgrammeLevels& levels, Destination destination)
{
    const Audio& audio = recording.audio;
    std::map<const Figure*, double> numbers{{&figure::kLength, audio.seconds()},
                                            {&figure::kSampleRate, audio.sampleRate()},
                                            {&figure::kChannels, audio.channels()}};
    std::map<const Figure*, std::string> words{{&figure::kCodec, std::string(kLossless)}};
    if (recording.info.isLossy) {
        const LossyCoding coding = lossyCodingOf(path, recording.info.track);
        numbers[&figure::kBitRate] = coding.bitRate.kilobits;
        words = {
            {&figure::kCodec, coding.codec},
            {&figure::kRateMode, std::string(coding.bitRate.isVariable ? kVariableRate : kConstantRate)}};
    } else {
        numbers[&figure::kBits] = bitsPerSample(recording.info.format);
    }

    Verdict verdict{destination};
    for (const Requirement& each : specificationOf(destination, audio.channels()).requirements) {
        verdict.judgements.push_back(
            {each, numbers.contains(each.figure) ? numbers.at(each.figure) : levelOf(*each.figure, levels),
             words[each.figure]});
    }
    return verdict;
}

std::vector<Judgement> expectedLevels(const ProgrammeLevels& levels, const Specification& specification)
{
    std::vector<Judgement> expected;
    const std::optional<LevelGoal>& goal = specification.level;
    const auto before = goal ? levelOf(*goal->figure, levels) : std::nullopt;
    for (const Figure* const each :
         {&figure::kLoudness, &figure::kRms, &figure::kTruePeak, &figure::kPeak, &figure::kNoiseFloor}) {
        const Requirement* const requirement = specification.requirementFor(*each);
        const auto level = levelOf(*each, levels);
        if (requirement != nullptr && goal && before && level) {
            const double moved = *level + goal->value - *before;
            const bool isLimited = each == &figure::kTruePeak || each == &figure::kPeak;
            expected.push_back({*requirement, isLimited ? std::min(moved, goal->ceilingDbTp) : moved});
        }
    }
    return expected;
}

} // namespace sordino
