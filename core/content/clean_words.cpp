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

/// 0 if nobody talks.
float meanTalkPowerOf(std::span<const Moment> moments)
{
    float sum = 0;
    for (const Moment& each : moments) {
        sum += each.isSpoken() ? each.talkPower : 0;
    }
    return sum /
           static_cast<float>(std::max<std::ptrdiff_t>(std::ranges::count_if(moments, &Moment::isSpoken), 1));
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
    IndexSet clean;
    IndexSet loud;
    for (std::int64_t index = 0; index < all.end; ++index) {
        const IndexRange own{index, index + 1};
        const IndexRange near = own.widened(kSurroundings).within(all);
        const float talk = meanTalkPowerOf(moments.subspan(near.start, near.length()));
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
