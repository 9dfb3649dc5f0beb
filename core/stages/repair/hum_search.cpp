#include "core/stages/repair/hum_search.h"

#include "core/audio/excerpts.h"
#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/stages/repair/hum_model.h"

namespace sordino {
namespace {

constexpr int kSearchedHarmonics = 12;
constexpr double kHighestBuzzHz = 8000;
/// For recordings that run off speed, frequencies 2.2% above and below the usual one are tried too.
constexpr double kSpeedStep = 1.022;

struct HumCandidate {
    double nominalHz = 0;
    FrameRange where = {};
    double hz = 0;
    /// 0 if what was found is not hum.
    double evidence = 0;
    double shareOfPower = 0;
    /// The power of the tones, and that of the whole low band in its quietest moment.
    double power = 0;
    double leastPowerHeard = 0;
    bool isHeardAlone = false;
};

/// The power in each `seconds` of the recorded part of `band`, summed over `channels`, which are at its rate.
std::vector<float> blockPowersOf(const std::vector<std::vector<float>>& channels, const LowBand& band,
                                 double seconds)
{
    const Frames length = std::llround(seconds * band.rate);
    std::vector<float> powers(band.recorded.length() / length);
    for (const std::vector<float>& samples : channels) {
        for (Frames block = 0; block < std::ssize(powers) && !samples.empty(); ++block) {
            const auto part = std::span(samples).subspan(band.recorded.start + block * length, length);
            powers[block] +=
                static_cast<float>(dotProduct<double, float>(part, part) / static_cast<double>(length));
        }
    }
    return powers;
}

/// Whether the tones go on through a second in which all other sound rests.
bool isHeardAlone(const HumModel& model, const LowBand& band)
{
    constexpr float kRestingShare = 0.003F; // -25 dB
    std::vector<std::vector<float>> tones;
    std::vector<std::vector<float>> others = band.channels;
    for (std::vector<float>& samples : others) {
        const std::vector<float>& wave = tones.emplace_back(model.wave(static_cast<int>(tones.size())));
        std::transform(samples.begin(), samples.begin() + std::ssize(wave), wave.begin(), samples.begin(),
                       std::minus());
    }
    const std::vector<float> tonePowers = blockPowersOf(tones, band, 1);
    const std::vector<float> otherPowers = blockPowersOf(others, band, 1);
    for (std::size_t block = 0; block < tonePowers.size(); ++block) {
        if (tonePowers[block] > std::ranges::max(tonePowers) / 2 &&
            otherPowers[block] < kRestingShare * std::ranges::max(otherPowers)) {
            return true;
        }
    }
    return false;
}

double powerOf(std::span<const HumModel::Tone> tones)
{
    double power = 0;
    for (const HumModel::Tone& tone : tones) {
        power += tone.power;
    }
    return power;
}

/// The power of the model's tones against that of all in the band.
double shareOfPowerIn(const LowBand& band, std::span<const HumModel::Tone> tones)
{
    double whole = 0;
    for (const std::vector<float>& samples : band.channels) {
        whole += dotProduct<double, float>(samples, samples) / static_cast<double>(samples.size());
    }
    return powerOf(tones) / std::max(whole, double{kTinyPower});
}

/// A held note is steady too, but seldom for so long, on just these frequencies, and in several at once.
/// `usualHz` is the mains' frequency, or the one that the user gave.
double evidenceOfHum(const HumModel& model, const LowBand& band, double usualHz, bool isExpected)
{
    constexpr double kFaintestDb = -45;
    constexpr double kMostMainsError = 0.014;
    // Off-speed hum from a tape or a disc can coincide with bass notes, so it needs more steady harmonics.
    constexpr double kMostSpeedError = 0.033;
    constexpr double kPlainSteadiness = 0.25;
    std::vector<int> harmonics;
    std::vector<int> plainHarmonics;
    double evidence = 0;
    const std::vector<HumModel::Tone> tones = model.tones();
    for (const HumModel::Tone& tone : tones) {
        if (tone.steadiness > 0.1 && std::ranges::count(harmonics, tone.harmonic) == 0) {
            harmonics.push_back(tone.harmonic);
        }
        if (tone.steadiness > kPlainSteadiness && std::ranges::count(plainHarmonics, tone.harmonic) == 0) {
            plainHarmonics.push_back(tone.harmonic);
        }
        evidence += tone.steadiness;
    }
    const bool hasPlainLowTone = std::ranges::any_of(plainHarmonics, [](int each) { return each <= 3; });
    const double error = std::abs(model.meanHz() / usualHz - 1);
    const bool isMains = (error < kMostMainsError && (harmonics.size() >= 3 || hasPlainLowTone)) ||
                         (error < kMostSpeedError && plainHarmonics.size() >= 3);
    return (isMains && shareOfPowerIn(band, tones) > powerFromDecibels(kFaintestDb)) ||
                   (isExpected && !harmonics.empty())
               ? evidence
               : 0;
}

/// A model follows its hum only within 2% of its nominal frequency, so those to each side are tried too.
HumCandidate bestCandidateNear(double usualHz, bool isExpected, const Audio& audio, FrameRange where)
{
    constexpr double kWellInside = 0.01;
    const LowBand band(audio, where,
                       lowBandFactor(kSpeedStep * usualHz, kSearchedHarmonics, audio.sampleRate()));
    HumCandidate best;
    for (const double speed : {1.0, 2 - kSpeedStep, kSpeedStep}) {
        const HumModel model(band, speed * usualHz, kSearchedHarmonics);
        if (const double evidence = evidenceOfHum(model, band, usualHz, isExpected);
            evidence > best.evidence) {
            const std::vector<HumModel::Tone> tones = model.tones();
            best = {speed * usualHz, where, model.meanHz(), evidence, shareOfPowerIn(band, tones),
                    powerOf(tones)};
            best.isHeardAlone = !isOnMains(best.hz) && isHeardAlone(model, band);
        }
        if (best.evidence > 0 && std::abs(best.hz / best.nominalHz - 1) < kWellInside && speed == 1) {
            break;
        }
    }
    constexpr double kBlockSeconds = 0.25;
    const std::vector<float> moments = blockPowersOf(band.channels, band, kBlockSeconds);
    best.leastPowerHeard = moments.empty() ? best.power : std::ranges::min(moments);
    return best;
}

bool agree(const HumCandidate& one, const HumCandidate& other)
{
    constexpr double kMostDrift = 0.005;
    return one.evidence > 0 && other.evidence > 0 && std::abs(one.hz / other.hz - 1) < kMostDrift;
}

/// Off the mains' frequency, a tone may be the hum on a tape that runs off speed, or a held note. The note is
/// missing where the recording is quiet, and never sounds without the music.
bool isHeldNote(const HumCandidate& candidate, std::span<const HumCandidate> all)
{
    constexpr double kMissingShare = 0.05;
    const auto lacksIt = [&](const HumCandidate& each) {
        return each.leastPowerHeard < kMissingShare * candidate.power;
    };
    const auto hasItAlone = [&](const HumCandidate& each) {
        return agree(each, candidate) && each.isHeardAlone;
    };
    return !isOnMains(candidate.hz) && std::ranges::any_of(all, lacksIt) &&
           std::ranges::none_of(all, hasItAlone);
}

int highestHarmonicIn(const Audio& audio, const HumCandidate& candidate)
{
    const auto most = static_cast<int>(kHighestBuzzHz / candidate.nominalHz);
    const LowBand band(audio, candidate.where, lowBandFactor(candidate.nominalHz, most, audio.sampleRate()));
    int highest = kSearchedHarmonics;
    for (const HumModel::Tone& tone : HumModel(band, candidate.nominalHz, most).tones()) {
        // A quarter more, for harmonics that show only in other parts of the recording.
        highest = std::max(highest, tone.harmonic + tone.harmonic / 4);
    }
    return std::min(highest, most);
}

} // namespace

bool isOnMains(double hz)
{
    // The mains keep within 0.2 Hz. The nearest notes lie 2% and 3% away.
    constexpr double kMostError = 0.005;
    return std::min(std::abs(hz / 50 - 1), std::abs(hz / 60 - 1)) < kMostError;
}

int lowBandFactor(double nominalHz, int harmonics, int sampleRate)
{
    return LowBand::factorFor(1.03 * nominalHz * std::max(harmonics, kSearchedHarmonics), sampleRate);
}

std::optional<Hum> findHum(const Audio& audio, std::optional<double> hz, int mostPlaces, const Job& job)
{
    const bool isGiven = hz.has_value();
    const std::vector<double> frequencies = isGiven ? std::vector{*hz} : std::vector{50.0, 60.0};
    const std::vector<FrameRange> places = excerptsOf(
        audio.range(), framesIn(kHumSectionSeconds + 2 * kHumContextSeconds, audio.sampleRate()), mostPlaces);
    std::vector<HumCandidate> candidates(places.size() * frequencies.size());
    forEachInParallel(candidates.size(), job.step(0, 0.8), [&](std::size_t index) {
        candidates[index] = bestCandidateNear(frequencies[index / places.size()], isGiven, audio,
                                              places[index % places.size()]);
    });
    const std::vector<HumCandidate> found = candidates;
    std::erase_if(candidates, [&](const HumCandidate& each) { return !isGiven && isHeldNote(each, found); });
    const auto best = std::ranges::max_element(candidates, {}, &HumCandidate::evidence);
    if (best == candidates.end() || best->evidence == 0) {
        return std::nullopt;
    }
    const auto agreeing =
        std::ranges::count_if(candidates, [&](const HumCandidate& each) { return agree(each, *best); });
    return Hum{best->nominalHz,
               best->hz,
               highestHarmonicIn(audio, *best),
               best->where,
               static_cast<double>(agreeing) / static_cast<double>(places.size()),
               best->evidence,
               best->shareOfPower};
}

} // namespace sordino
