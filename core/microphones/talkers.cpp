#include "core/microphones/talkers.h"

#include "core/audio/excerpts.h"
#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/dsp/frame_streams.h"
#include "core/dsp/quantile.h"
#include "core/measure/block_powers.h"

#include <numeric>
#include <utility>

namespace sordino {
namespace {

/// About 0.4 s of every microphone. A room colours single frames too much for their levels to be compared.
struct Glimpse {
    FrameRange range;
    std::vector<float> powers;
    /// A bump or a breath can be louder in a microphone than its talker is.
    std::vector<bool> isVoiced;
};

class GlimpseMeter {
public:
    explicit GlimpseMeter(int sampleRate)
        : length_(fastSizeNear(43, sampleRate)), binHz_(static_cast<double>(sampleRate) / length_),
          stft_({length_, length_}),
          band_(IndexRange{std::lround(kTalkBand.lowHz / binHz_), std::lround(kTalkBand.highHz / binHz_)}
                    .within({0, stft_.bins()})),
          fft_(fastSizeAtLeast(2 * static_cast<int>(band_.end))), magnitudes_(fft_.bins()),
          correlation_(fft_.size())
    {
    }

    std::vector<Glimpse> glimpsesOf(const Audio& audio, FrameRange excerpt)
    {
        constexpr int kFrames = 10;
        constexpr int kFewestVoiced = 3;
        AudioBuffer samples = audio.read(excerpt);
        samples.moveTo(0);
        const FrameIndex end = excerpt.length() / length_ / kFrames * kFrames;
        FrameReader reader(stft_, samples, end);
        std::vector<Glimpse> glimpses;
        for (FrameIndex first = 0; first < end; first += kFrames) {
            Glimpse glimpse{FrameRange{first * length_, (first + kFrames) * length_}.shifted(excerpt.start),
                            std::vector<float>(audio.channels()),
                            {}};
            std::vector<int> voiced(audio.channels());
            for (FrameIndex frame = first; frame < first + kFrames; ++frame) {
                for (int channel = 0; channel < audio.channels(); ++channel) {
                    const auto bins = reader.at(frame).channel(channel).subspan(band_.start, band_.length());
                    glimpse.powers[channel] += meanPowerOf(bins) / kFrames;
                    voiced[channel] += isPeriodic(bins) ? 1 : 0;
                }
            }
            std::ranges::transform(voiced, std::back_inserter(glimpse.isVoiced),
                                   [](int count) { return count >= kFewestVoiced; });
            glimpses.push_back(std::move(glimpse));
        }
        return glimpses;
    }

private:
    static float meanPowerOf(std::span<const Complex> bins)
    {
        const auto powerOf = [](Complex bin) { return std::norm(bin); };
        return std::transform_reduce(bins.begin(), bins.end(), 0.0F, std::plus(), powerOf) /
               static_cast<float>(bins.size());
    }

    /// By the autocorrelation with magnitudes in the place of powers, which no single formant rules.
    bool isPeriodic(std::span<const Complex> bins)
    {
        constexpr double kLowestPitchHz = 70;
        constexpr double kHighestPitchHz = 400;
        constexpr float kLeastCorrelation = 0.25F;
        std::ranges::transform(bins, magnitudes_.begin() + band_.start,
                               [](Complex bin) { return std::sqrt(std::norm(bin)); });
        fft_.inverse(magnitudes_, correlation_);
        const auto lagOf = [&](double hz) {
            return correlation_.begin() + std::lround(fft_.size() * binHz_ / hz);
        };
        return *std::max_element(lagOf(kHighestPitchHz), lagOf(kLowestPitchHz)) >
               kLeastCorrelation * correlation_.front();
    }

    int length_;
    double binHz_;
    Stft stft_;
    IndexRange band_;
    Fft fft_;
    std::vector<Complex> magnitudes_;
    std::vector<float> correlation_;
};

std::vector<Glimpse> sampledGlimpsesOf(const Audio& audio, const Job& job)
{
    constexpr double kExcerptSeconds = 4.4;
    constexpr Frames kMostExcerpts = 160;
    const std::vector<FrameRange> excerpts =
        excerptsOf(audio.range(), framesIn(kExcerptSeconds, audio.sampleRate()), kMostExcerpts);
    std::vector<std::vector<Glimpse>> parts(excerpts.size());
    forEachInParallel(excerpts.size(), job, [&](std::size_t index) {
        parts[index] = GlimpseMeter(audio.sampleRate()).glimpsesOf(audio, excerpts[index]);
    });
    std::vector<Glimpse> glimpses;
    std::ranges::for_each(parts, [&](auto& part) { std::ranges::move(part, std::back_inserter(glimpses)); });
    return glimpses;
}

using Glimpses = std::vector<const Glimpse*>;

float quantileOver(const Glimpses& glimpses, double share,
                   const std::function<float(const Glimpse&)>& valueOf)
{
    std::vector<float> values;
    std::ranges::transform(glimpses, std::back_inserter(values),
                           [&](const Glimpse* each) { return valueOf(*each); });
    return values.empty() ? 0 : quantile(values, share);
}

/// Gives each glimpse to the microphone that is clearly loudest in it, each measured against its own talker.
/// Those talkers' powers are then measured anew, and so on.
class TalkerSearch {
public:
    TalkerSearch(const std::vector<Glimpse>& glimpses, std::size_t microphones)
        : glimpses_(glimpses), powers_(microphones), led_(microphones)
    {
        for (std::size_t own = 0; own < microphones; ++own) {
            for (const Glimpse& each : glimpses) {
                if (each.isVoiced[own]) {
                    led_[own].push_back(&each);
                }
            }
        }
        measurePowers();
        while (true) {
            constexpr int kRounds = 3;
            for (int round = 0; round < kRounds; ++round) {
                assign();
                measurePowers();
            }
            const auto spare = microphoneWithoutTalker();
            if (!spare) {
                break;
            }
            powers_[*spare] = 0;
        }
    }

    /// 0 if it has no talker.
    float powerOf(std::size_t microphone) const { return powers_[microphone]; }
    const Glimpses& ledBy(std::size_t microphone) const { return led_[microphone]; }

private:
    static constexpr std::size_t kFewestLed = 3;

    float shareOf(const Glimpse& glimpse, std::size_t microphone) const
    {
        return powers_[microphone] > 0 ? glimpse.powers[microphone] / powers_[microphone] : 0;
    }

    void measurePowers()
    {
        for (std::size_t own = 0; own < powers_.size(); ++own) {
            if (led_[own].size() >= kFewestLed) {
                powers_[own] =
                    quantileOver(led_[own], 0.8, [=](const Glimpse& each) { return each.powers[own]; });
            }
        }
    }

    void assign()
    {
        constexpr float kQuietestWord = 0.05F; // -13 dB
        constexpr float kClearLead = 3;        // 5 dB
        std::ranges::fill(led_, Glimpses());
        undecided_.clear();
        std::vector<float> shares(powers_.size());
        for (const Glimpse& each : glimpses_) {
            for (std::size_t microphone = 0; microphone < shares.size(); ++microphone) {
                shares[microphone] = shareOf(each, microphone);
            }
            const std::size_t loudest = std::ranges::max_element(shares) - shares.begin();
            if (const float lead = std::exchange(shares[loudest], 0);
                lead > kQuietestWord && each.isVoiced[loudest]) {
                (lead > kClearLead * std::ranges::max(shares) ? led_[loudest] : undecided_).push_back(&each);
            }
        }
    }

    /// If most words are as loud in two microphones, one of them hears everybody alike.
    std::optional<std::size_t> microphoneWithoutTalker() const
    {
        const std::size_t decided =
            std::transform_reduce(led_.begin(), led_.end(), std::size_t{0}, std::plus(),
                                  [](const Glimpses& each) { return each.size(); });
        std::optional<std::size_t> found;
        double mostHeard = 0;
        for (std::size_t own = 0; own < powers_.size(); ++own) {
            const double heard = std::transform_reduce(
                glimpses_.begin(), glimpses_.end(), 0.0, std::plus(),
                [&](const Glimpse& each) { return std::sqrt(std::min(shareOf(each, own), 1.0F)); });
            if (heard > mostHeard && (undecided_.size() > decided || led_[own].size() < kFewestLed)) {
                mostHeard = heard;
                found = own;
            }
        }
        return found;
    }

    const std::vector<Glimpse>& glimpses_;
    std::vector<float> powers_;
    std::vector<Glimpses> led_;
    Glimpses undecided_;
};

Glimpses withSoundIn(std::size_t microphone, Glimpses glimpses)
{
    std::erase_if(glimpses, [=](const Glimpse* each) { return each->powers[microphone] < kSilentPower; });
    return glimpses;
}

Talker talkerOf(std::size_t own, const TalkerSearch& search, const std::vector<float>& noisePowers)
{
    constexpr float kClearlyOverNoise = 3;
    constexpr Frames kMostPlaces = 10;
    const Glimpses& led = search.ledBy(own);
    Talker talker{search.powerOf(own), std::vector<float>(noisePowers.size())};
    for (std::size_t other = 0; other < noisePowers.size(); ++other) {
        const Glimpses shared = withSoundIn(other, led);
        const float heard =
            quantileOver(shared, 0.5, [=](const Glimpse& each) { return each.powers[other]; });
        if (other != own && search.powerOf(other) > 0 && heard > kClearlyOverNoise * noisePowers[other]) {
            talker.bleed[other] = quantileOver(
                shared, 0.5, [=](const Glimpse& each) { return each.powers[other] / each.powers[own]; });
        }
    }
    for (const FrameRange pick : excerptsOf({0, std::ssize(led)}, 1, kMostPlaces)) {
        talker.soloPlaces.push_back(led[pick.start]->range.centre());
    }
    return talker;
}

} // namespace

int Talkers::count() const
{
    return static_cast<int>(std::ranges::count_if(all, [](const auto& each) { return each.has_value(); }));
}

double Talkers::worstBleed() const
{
    double worst = 0;
    for (const auto& talker : all) {
        for (std::size_t other = 0; other < all.size(); ++other) {
            if (const auto& owner = all[other]; talker && owner) {
                worst = std::max<double>(worst, talker->bleed[other] * talker->power / owner->power);
            }
        }
    }
    return worst;
}

Talkers findTalkers(const Audio& audio, const Job& job)
{
    constexpr std::size_t kMostQuietPlaces = 12;
    const std::vector<Glimpse> glimpses = sampledGlimpsesOf(audio, job);
    Glimpses all;
    std::ranges::transform(glimpses, std::back_inserter(all), [](const Glimpse& each) { return &each; });
    const std::size_t microphones = audio.channels();

    Talkers talkers;
    for (std::size_t own = 0; own < microphones; ++own) {
        Glimpses quiet = withSoundIn(own, all);
        std::ranges::sort(quiet, {}, [=](const Glimpse* each) { return each->powers[own]; });
        quiet.resize(std::min((quiet.size() + 29) / 30, kMostQuietPlaces));
        talkers.noisePowers.push_back(
            quantileOver(quiet, 0.5, [=](const Glimpse& each) { return each.powers[own]; }));
        std::ranges::transform(quiet, std::back_inserter(talkers.quietPlaces.emplace_back()),
                               &Glimpse::range);
    }
    const TalkerSearch search(glimpses, microphones);
    for (std::size_t own = 0; own < microphones; ++own) {
        talkers.all.push_back(search.powerOf(own) > 0
                                  ? std::optional(talkerOf(own, search, talkers.noisePowers))
                                  : std::nullopt);
    }
    return talkers;
}

} // namespace sordino
