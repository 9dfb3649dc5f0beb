#include "core/repair/hum.h"

#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/fade.h"
#include "core/measure/excerpts.h"
#include "core/parallel_work.h"
#include "core/repair/hum_model.h"
#include "core/repair/repairs.h"

namespace sordino {
namespace {

constexpr double kHumSectionSeconds = 10;
constexpr double kHumContextSeconds = 2.5;
constexpr double kHumOverlapSeconds = 0.5;
constexpr int kSearchedHarmonics = 12;
constexpr double kHighestBuzzHz = 8000;
constexpr double kFastest = 1.022;

struct Hearing {
    double nominalHz = 0;
    FrameRange where = {};
    double hz = 0;
    /// 0 if what was heard is not hum.
    double evidence = 0;
};

int lowBandFactor(double nominalHz, int harmonics, int sampleRate)
{
    return LowBand::factorFor(1.03 * nominalHz * std::max(harmonics, kSearchedHarmonics), sampleRate);
}

/// A held note is steady too, but seldom for so long, on just these frequencies, and in several at once.
/// `usualHz` is the mains' frequency, or the one that the user gave.
double evidenceOfHum(const HumModel& model, const LowBand& band, double usualHz, bool isExpected)
{
    constexpr double kFaintestDb = -45;
    constexpr double kMostMainsError = 0.014;
    // A tape or a disc that runs off speed moves its hum onto the notes of a bass, so more is asked there.
    constexpr double kMostSpeedError = 0.033;
    constexpr double kPlainSteadiness = 0.25;
    std::vector<int> harmonics;
    std::vector<int> plainHarmonics;
    double evidence = 0;
    double power = 0;
    for (const HumModel::Tone& tone : model.tones()) {
        if (tone.steadiness > 0.1 && std::ranges::count(harmonics, tone.harmonic) == 0) {
            harmonics.push_back(tone.harmonic);
        }
        if (tone.steadiness > kPlainSteadiness && std::ranges::count(plainHarmonics, tone.harmonic) == 0) {
            plainHarmonics.push_back(tone.harmonic);
        }
        evidence += tone.steadiness;
        power += tone.power;
    }
    double whole = 0;
    for (const std::vector<float>& samples : band.channels) {
        whole += dotProduct<double, float>(samples, samples) / static_cast<double>(samples.size());
    }
    const bool hasPlainLowTone = std::ranges::any_of(plainHarmonics, [](int each) { return each <= 3; });
    const double error = std::abs(model.meanHz() / usualHz - 1);
    const bool isMains = (error < kMostMainsError && (harmonics.size() >= 3 || hasPlainLowTone)) ||
                         (error < kMostSpeedError && plainHarmonics.size() >= 3);
    return (isMains && power > powerFromDecibels(kFaintestDb) * whole) || (isExpected && !harmonics.empty())
               ? evidence
               : 0;
}

/// A model follows its hum only within 2% of its nominal frequency, so those to each side are tried too.
Hearing listenFor(double usualHz, bool isExpected, const Audio& audio, FrameRange where)
{
    constexpr double kWellInside = 0.01;
    const LowBand band(audio, where,
                       lowBandFactor(kFastest * usualHz, kSearchedHarmonics, audio.sampleRate()));
    Hearing best;
    for (const double speed : {1.0, 2 - kFastest, kFastest}) {
        const HumModel model(band, speed * usualHz, kSearchedHarmonics);
        if (const double evidence = evidenceOfHum(model, band, usualHz, isExpected);
            evidence > best.evidence) {
            best = {speed * usualHz, where, model.meanHz(), evidence};
        }
        if (best.evidence > 0 && std::abs(best.hz / best.nominalHz - 1) < kWellInside && speed == 1) {
            break;
        }
    }
    return best;
}

int highestHarmonicIn(const Audio& audio, const Hearing& hearing)
{
    const auto most = static_cast<int>(kHighestBuzzHz / hearing.nominalHz);
    const LowBand band(audio, hearing.where, lowBandFactor(hearing.nominalHz, most, audio.sampleRate()));
    int highest = kSearchedHarmonics;
    for (const HumModel::Tone& tone : HumModel(band, hearing.nominalHz, most).tones()) {
        // Some more, for those that are louder elsewhere.
        highest = std::max(highest, tone.harmonic + tone.harmonic / 4);
    }
    return std::min(highest, most);
}

/// Sections overlap and fade into each other, since each has a model of its own.
Removal::Section humIn(const Audio& audio, FrameRange section, const Hum& hum, int factor, Frames overlap)
{
    const Frames context = framesIn(kHumContextSeconds, audio.sampleRate()) / factor * factor;
    const FrameRange examined = section.widened(context);
    const LowBand band(audio, examined, factor);
    const HumModel model(band, hum.nominalHz, hum.harmonics);
    const FrameRange fadeIn{section.start, section.start + (section.start > 0 ? overlap : 0)};
    const FrameRange fadeOut{section.end, section.end + overlap};

    AudioBuffer samples;
    for (int channel = 0; channel < audio.channels(); ++channel) {
        const std::vector<float> low = model.wave(channel);
        if (low.empty()) {
            continue;
        }
        if (samples.frames() == 0) {
            samples.reset(audio.channels(), {section.start, fadeOut.end});
        }
        const std::vector<float> wave = band.restored(low);
        const auto target = samples.channel(channel);
        for (Frames position = section.start; position < fadeOut.end; ++position) {
            target[position - section.start] =
                wave[position - examined.start] * (fadeInAt(position, fadeIn) - fadeInAt(position, fadeOut));
        }
    }
    return {std::move(samples)};
}

} // namespace

std::optional<Hum> findHum(const Audio& audio, double hz, const Job& job)
{
    constexpr Frames kMostPlaces = 24;
    kHumFrequency.check(hz);
    const bool isGiven = hz != Parameter::kAutomatic;
    const std::vector<double> frequencies = isGiven ? std::vector{hz} : std::vector{50.0, 60.0};
    const std::vector<FrameRange> places =
        excerptsOf(audio.range(), framesIn(kHumSectionSeconds + 2 * kHumContextSeconds, audio.sampleRate()),
                   kMostPlaces);
    std::vector<Hearing> hearings(places.size() * frequencies.size());
    forEachInParallel(hearings.size(), job.step(0, 0.8), [&](std::size_t index) {
        hearings[index] =
            listenFor(frequencies[index / places.size()], isGiven, audio, places[index % places.size()]);
    });
    const auto best = std::ranges::max_element(hearings, {}, &Hearing::evidence);
    if (best == hearings.end() || best->evidence == 0) {
        return std::nullopt;
    }
    return Hum{best->nominalHz, best->hz, highestHarmonicIn(audio, *best)};
}

std::shared_ptr<const Removal> humRemoval(const Audio& audio, const Hum& hum, const BlockStore& store)
{
    const int factor = lowBandFactor(hum.nominalHz, hum.harmonics, audio.sampleRate());
    const Frames overlap = framesIn(kHumOverlapSeconds, audio.sampleRate());
    return std::make_shared<const Removal>(
        audio, framesIn(kHumSectionSeconds, audio.sampleRate()) / factor * factor, overlap,
        [=](const Audio& input, FrameRange section) { return humIn(input, section, hum, factor, overlap); },
        store);
}

} // namespace sordino
