#include "core/stages/voice/timbre.h"

#include "core/content/runs.h"
#include "core/dsp/cells.h"
#include "core/dsp/decibels.h"
#include "core/dsp/sliding.h"

#include <numeric>

namespace sordino {
namespace {

/// A band's level in natural voices, against kBodyOfVoice: the median of 38 recorded speakers, and their
/// standard deviations under and over it.
struct NaturalBand {
    FrequencyBand band;
    double medianDb;
    double underDb;
    double overDb;
    /// The index of its gain in TimbreGains.
    std::size_t gain;

    double deviationsOf(double excessDb) const { return excessDb / (excessDb < 0 ? underDb : overDb); }
};

constexpr FrequencyBand kBodyOfVoice{300, 1600};
constexpr std::array<NaturalBand, 5> kNaturalBands{{{{70, 300}, -1, 4.3, 2.6, 0},
                                                    {{1600, 2500}, -14, 3.9, 3.2, 3},
                                                    {{2500, 4000}, -15, 3.4, 3.4, 4},
                                                    {{4000, 6000}, -16.5, 4.4, 3.9, 5},
                                                    {{6000, 10'000}, -19, 5.8, 5.4, 6}}};

/// The powers in kNaturalBands, and last that in kBodyOfVoice.
using Timbre = std::array<float, kNaturalBands.size() + 1>;

void addWeighted(Timbre& sum, const Timbre& other, float weight)
{
    std::ranges::transform(sum, other, sum.begin(),
                           [=](float own, float each) { return own + weight * each; });
}

double levelDbOf(const Timbre& timbre, std::size_t band)
{
    return decibelsFromPower(timbre[band]) - decibelsFromPower(timbre.back());
}

/// The gains for a speaker with this mean spectrum, over this noise.
TimbreGains correctionOf(const Timbre& speaker, const Timbre& noise)
{
    // In standard deviations. A voice up to the first is left alone. One past the second has a fault, and was
    // most likely a usual voice before that.
    constexpr double kNatural = 1.3;
    constexpr double kSurelyAFault = 2.3;
    constexpr double kShareCorrected = 0.9;
    constexpr double kMostDb = 15;
    // A band is lifted by no more than it stands over its noise, less this.
    constexpr double kKeptOverNoiseDb = 6;
    // So far under a natural voice, a codec or a telephone line has cut the band off.
    constexpr double kCutOffDb = 30;

    std::array<double, kNaturalBands.size()> excessDb{};
    std::array<double, kNaturalBands.size()> roomDb{};
    double trebleSum = 0;
    int trebleCount = 0;
    for (std::size_t band = 0; band < kNaturalBands.size(); ++band) {
        excessDb[band] = levelDbOf(speaker, band) - kNaturalBands[band].medianDb;
        roomDb[band] = std::clamp(
            std::min(decibelsFromPower(speaker[band]) - decibelsFromPower(noise[band]) - kKeptOverNoiseDb,
                     3 * (excessDb[band] + kCutOffDb)),
            0.0, kMostDb);
        if (band > 0 && roomDb[band] > 0) {
            trebleSum += kNaturalBands[band].deviationsOf(excessDb[band]);
            ++trebleCount;
        }
    }
    // The treble's bands go together in part, so their mean varies by 0.8 of what one does.
    const double treble = std::abs(trebleSum) / std::max(trebleCount, 1) / 0.8;
    TimbreGains gains{};
    for (std::size_t band = 0; band < kNaturalBands.size(); ++band) {
        const double own = std::abs(kNaturalBands[band].deviationsOf(excessDb[band]));
        const double oddness = band == 0 ? own : std::max(treble, own / 1.3);
        const double certainty = std::clamp((oddness - kNatural) / (kSurelyAFault - kNatural), 0.0, 1.0);
        gains[kNaturalBands[band].gain] = static_cast<float>(
            certainty * std::clamp(-kShareCorrected * excessDb[band], -kMostDb, roomDb[band]));
    }
    // Too much or too little bass reaches some way into the body.
    gains[1] = gains[0] / 4;
    return gains;
}

/// The spectra of a stretch's moments, from which each speaker's mean spectrum is gathered.
class SpeakerTimbres {
public:
    explicit SpeakerTimbres(const Voices& voices) : voices_(voices), moments_(voices.moments())
    {
        const int length = momentLength(voices.sampleRate());
        const Cells cells(voices.samples(), voices.range(), {length, length}, voices.sampleRate(),
                          kNaturalBands.back().band.highHz);
        for (std::int64_t moment = moments_.start; moment < moments_.end; ++moment) {
            Timbre& timbre = heard_.emplace_back();
            std::ranges::transform(kNaturalBands, timbre.begin(),
                                   [&](const NaturalBand& each) { return cells.powerIn(moment, each.band); });
            timbre.back() = cells.powerIn(moment, kBodyOfVoice);
        }
        signatures_.resize(heard_.size());
        const IndexSet phrases = bridged(voices.words(), kBetweenWords);
        for (const IndexRange phrase : phrases.ranges()) {
            for (std::int64_t moment = phrase.start; moment < phrase.end; ++moment) {
                signatures_[moment - moments_.start] =
                    signatureOf(IndexRange{moment, moment + 1}.widened(kSignatureReach).within(phrase));
            }
        }
    }

    /// The mean over the words near `word` that sound like the same speaker.
    Timbre speakerAt(std::int64_t word) const
    {
        constexpr float kAlikeDb = 9;
        const Signature& own = signatures_[word - moments_.start];
        const IndexSet near = voices_.words().within(IndexRange{word, word + 1}.widened(kSpeakerReach));
        Timbre sum{};
        float weights = 0;
        for (const IndexRange run : near.ranges()) {
            for (std::int64_t other = run.start; other < run.end; ++other) {
                const float squares = std::transform_reduce(
                    own.begin(), own.end(), signatures_[other - moments_.start].begin(), 0.0F, std::plus(),
                    [](float a, float b) { return (a - b) * (a - b); });
                const float distance = static_cast<float>(std::abs(other - word)) / (kSpeakerReach + 1);
                const float weight =
                    (1 - distance * distance) *
                    std::max(1 - squares / (kAlikeDb * kAlikeDb * float{kNaturalBands.size()}), 0.0F);
                addWeighted(sum, heard_[other - moments_.start], weight);
                weights += weight;
            }
        }
        std::ranges::for_each(sum, [=](float& each) { each /= weights; });
        return sum;
    }

    /// In each band, the lowest mean of three moments near `word`.
    Timbre noiseAt(std::int64_t word) const
    {
        const IndexRange near =
            IndexRange{word, word + 1}.widened(kSpeakerReach).within(moments_).shifted(-moments_.start);
        Timbre lowest = heard_[word - moments_.start];
        for (std::int64_t index = near.start; index + 2 < near.end; ++index) {
            for (std::size_t band = 0; band < lowest.size(); ++band) {
                lowest[band] =
                    std::min(lowest[band],
                             (heard_[index][band] + heard_[index + 1][band] + heard_[index + 2][band]) / 3);
            }
        }
        return lowest;
    }

    /// Less of a speaker than this says more of the words than of the voice.
    float trustAt(std::int64_t word) const
    {
        constexpr float kEnough = momentsIn(3);
        return std::min(
            static_cast<float>(
                voices_.words().within(IndexRange{word, word + 1}.widened(kSpeakerReach)).length()) /
                kEnough,
            1.0F);
    }

private:
    static constexpr std::int64_t kBetweenWords = momentsIn(0.25);
    static constexpr std::int64_t kSignatureReach = momentsIn(1.6);
    static constexpr std::int64_t kSpeakerReach = momentsIn(7);

    /// What tells one speaker from another: the mean level in dB of each band, against the body of the voice,
    /// in vowels. Those vary least with the words.
    using Signature = std::array<float, kNaturalBands.size()>;

    Signature signatureOf(IndexRange moments) const
    {
        const auto timbres = std::span(heard_).subspan(moments.start - moments_.start, moments.length());
        const float loudest =
            std::ranges::max(timbres, {}, [](const Timbre& each) { return each.back(); }).back();
        Timbre sum{};
        for (const Timbre& each : timbres) {
            addWeighted(sum, each, std::sqrt(each.back() / (loudest + kTinyPower)));
        }
        Signature signature{};
        for (std::size_t band = 0; band < signature.size(); ++band) {
            signature[band] = static_cast<float>(std::max(levelDbOf(sum, band), -70.0));
        }
        return signature;
    }

    const Voices& voices_;
    IndexRange moments_;
    std::vector<Timbre> heard_;
    std::vector<Signature> signatures_;
};

} // namespace

std::vector<TimbreGains> timbreCorrectionsOf(const Voices& voices, IndexRange moments)
{
    // The gains stay through a short pause, so that the room tone does not pump.
    constexpr std::int64_t kHeldInPause = momentsIn(1);
    constexpr std::int64_t kFade = 3;
    const SpeakerTimbres timbres(voices);
    const IndexRange wider = moments.widened(kFade);
    const auto words = nearestIn(voices.words(), wider, kHeldInPause);
    std::vector<TimbreGains> result(moments.length());
    for (std::int64_t moment = wider.start; moment < wider.end; ++moment) {
        const auto word = words[moment - wider.start];
        const IndexRange faded = IndexRange{moment, moment + 1}.widened(kFade);
        if (!word || !voices.isTalk(voices.extentOf(faded.widened(2)))) {
            continue;
        }
        const TimbreGains own = correctionOf(timbres.speakerAt(*word), timbres.noiseAt(*word));
        const float weight = timbres.trustAt(*word) / static_cast<float>(faded.length());
        const IndexRange touched = faded.within(moments).shifted(-moments.start);
        for (std::int64_t index = touched.start; index < touched.end; ++index) {
            std::ranges::transform(result[index], own, result[index].begin(),
                                   [=](float sum, float gain) { return sum + weight * gain; });
        }
    }
    return result;
}

} // namespace sordino
