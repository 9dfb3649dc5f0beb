#include "core/content/clean_words.h"

#include <algorithm>

namespace sordino {
namespace {

/// A consonant or a breath may lie this far outside the moments that sound like talk.
constexpr std::int64_t kBesideWords = momentsIn(0.2);
/// The content network mistakes a voice's own sounds for background too, but seldom for so long.
constexpr std::int64_t kShortestDisturbance = momentsIn(0.2);
constexpr std::int64_t kSurroundings = kCleanWordsReach - kShortestDisturbance - kBesideWords;

bool isLaughter(const Moment& moment)
{
    return moment.audience > 0.5F;
}

/// The power of all that is neither talk nor laughter.
float strangePowerOf(const Moment& moment)
{
    return isLaughter(moment) ? 0 : moment.backgroundPower();
}

/// The sum of the talk's power, and the count of spoken moments, before each moment and after the last.
std::vector<std::pair<double, int>> talkBefore(std::span<const Moment> moments)
{
    std::vector<std::pair<double, int>> sums{{0, 0}};
    for (const Moment& each : moments) {
        const auto [power, count] = sums.back();
        sums.push_back(each.isSpoken() ? std::pair(power + each.talkPower, count + 1)
                                       : std::pair(power, count));
    }
    return sums;
}

} // namespace

IndexSet cleanWordsAmong(std::span<const Moment> moments)
{
    constexpr float kFaintOfTalk = 5e-4F; // -33 dB
    constexpr float kLoudOfTalk = 0.03F;  // -15 dB
    constexpr double kLeastShareFaint = 0.8;

    const IndexRange all{0, std::ssize(moments)};
    std::vector<float> strange(moments.size());
    std::ranges::transform(moments, strange.begin(), strangePowerOf);
    const auto sums = talkBefore(moments);
    IndexSet clean;
    IndexSet loud;
    for (std::int64_t index = 0; index < all.end; ++index) {
        const IndexRange own{index, index + 1};
        const IndexRange near = own.widened(kSurroundings).within(all);
        const auto talk = static_cast<float>((sums[near.end].first - sums[near.start].first) /
                                             std::max(sums[near.end].second - sums[near.start].second, 1));
        const auto faint = std::count_if(strange.begin() + near.start, strange.begin() + near.end,
                                         [=](float power) { return power < kFaintOfTalk * talk; });
        if (strange[index] > kLoudOfTalk * talk) {
            loud.add(own);
        }
        if ((moments[index].isSpoken() || isLaughter(moments[index])) &&
            static_cast<double>(faint) >= kLeastShareFaint * static_cast<double>(near.length())) {
            clean.add(own.widened(kBesideWords).within(all));
        }
    }
    IndexSet disturbed;
    for (const IndexRange run : loud.ranges()) {
        if (run.length() >= kShortestDisturbance) {
            disturbed.add(run.widened(kBesideWords));
        }
    }
    return clean.without(disturbed);
}

} // namespace sordino
