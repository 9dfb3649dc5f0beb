#include "core/document/test_mix.h"

#include "core/audio/stretches.h"
#include "core/dsp/conform.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/io/load_recording.h"
#include "core/measure/snr.h"
#include "core/measure/test_noises.h"
#include "core/measure/test_sounds.h"

#include <numbers>

namespace sordino {
namespace {

constexpr double kGeneratedRms = 0.1;
constexpr double kGeneratedPeak = kGeneratedRms * std::numbers::sqrt2;

/// Signals are generated in memory, so one that is longer than this repeats.
constexpr double kMostGeneratedSamples = 1 << 23;

template <synth::Samples (*Make)(double, double, int, unsigned)>
synth::Samples withoutFrequency(double /*hz*/, double seconds, int sampleRate, unsigned seed)
{
    return Make(kGeneratedRms, seconds, sampleRate, seed);
}

constexpr std::array<Generator, 8> kGenerators{{
    {"melody", translatable("core", "Plucked melody"), false, 0, withoutFrequency<synth::pluckedMelody>},
    {"sine", translatable("core", "Sine"), false, 440,
     [](double hz, double seconds, int rate, unsigned) {
         return synth::tone(hz, kGeneratedPeak, seconds, rate);
     }},
    {"chord", translatable("core", "Chord"), false, 500,
     [](double hz, double seconds, int rate, unsigned) {
         return synth::majorChord(hz, kGeneratedPeak / std::numbers::sqrt3, seconds, rate);
     }},
    {"tones", translatable("core", "Random tones"), false, 0,
     [](double, double seconds, int rate, unsigned seed) {
         return synth::randomTones(0.5, kGeneratedPeak, seconds, rate, seed);
     }},
    {"white", translatable("core", "White noise"), true, 0, withoutFrequency<synth::whiteNoise>},
    {"pink", translatable("core", "Pink noise"), true, 0, withoutFrequency<synth::pinkNoise>},
    {"brown", translatable("core", "Brown noise"), true, 0, withoutFrequency<synth::brownNoise>},
    {"hum", translatable("core", "Mains hum"), true, 50,
     [](double hz, double seconds, int rate, unsigned seed) {
         return synth::mainsHum(hz, kGeneratedRms, seconds, rate, seed);
     }},
}};

/// The first `frames` of `audio` played over and over.
Audio repeatedTo(const Audio& audio, Frames frames, const BlockStore& store)
{
    // Very short audio is first made into one block, or the list of pieces would be huge.
    Audio unit = audio;
    if (audio.frames() < kUsualStretch) {
        AudioBuffer block(audio.channels(), {0, ceilDivide(kUsualStretch, audio.frames()) * audio.frames()});
        for (int channel = 0; channel < audio.channels(); ++channel) {
            for (Frames start = 0; start < block.frames(); start += audio.frames()) {
                audio.readChannel(channel, 0, block.channel(channel, audio.range().shifted(start)));
            }
        }
        unit = Audio(audio.sampleRate(), audio.channels());
        unit.append(store.keep(std::move(block)));
    }
    Audio repeated(audio.sampleRate(), audio.channels());
    while (repeated.frames() < frames) {
        repeated.append(unit);
    }
    return repeated.slice({0, frames});
}

Audio generate(const GeneratedSignal& signal, Frames frames, int sampleRate, unsigned seed,
               const BlockStore& store)
{
    const Generator& generator = signal.checked(sampleRate);
    // In whole seconds, so that tones of whole frequencies repeat without a click.
    const double seconds =
        std::min(secondsIn(frames, sampleRate), std::floor(kMostGeneratedSamples / sampleRate));
    const synth::Samples samples =
        generator.make(signal.hz.value_or(generator.usualHz), seconds, sampleRate, seed);
    return repeatedTo(synth::audioOf(sampleRate, {samples}), frames, store);
}

class Mixer {
public:
    Mixer(const MixRecipe& recipe, const BlockStore& store, const Job& job) : recipe_(recipe), store_(store)
    {
        const auto* const generatedSound = std::get_if<GeneratedSignal>(&recipe.sound);
        sound_ =
            generatedSound != nullptr
                ? generate(*generatedSound, std::max<Frames>(framesIn(recipe.seconds, recipe.sampleRate), 1),
                           recipe.sampleRate, recipe.seed, store)
                : load(recipe.sound, job.step(0, 0.4));
        const int rate = sound_.sampleRate();
        whole_ = sound_.range().widened(framesIn(recipe.pauseSeconds, rate));

        // The noise gets another seed, or white noise mixed onto white noise would be the same signal twice.
        const auto* const generatedNoise = std::get_if<GeneratedSignal>(&recipe.noise);
        const Audio noise = generatedNoise != nullptr
                                ? generate(*generatedNoise, whole_.length(), rate, ~recipe.seed, store)
                                : load(recipe.noise, job.step(0.4, 0.7));
        noise_ = conformed(noise, rate, sound_.channels(), store, job.step(0.7, 1));
        if (noise_.frames() == 0) {
            throw Error(MessageId::NoSound, {nameOf(recipe.noise)});
        }
        noise_ = repeatedTo(noise_, whole_.length(), store);
    }

    TestMix mix(const Job& job) const
    {
        const double soundPower = meanPower(sound_, sound_.range(), job.step(0, 0.2));
        const double noisePower = noisePowerUnderTheSound(job.step(0.2, 0.4));
        if (!recipe_.factor && soundPower == 0) {
            throw Error(MessageId::CleanFileSilent, {nameOf(recipe_.sound)});
        }
        if (!recipe_.factor && noisePower == 0) {
            throw Error(MessageId::CleanFileSilent, {nameOf(recipe_.noise)});
        }
        const double factor =
            recipe_.factor.value_or(std::sqrt(soundPower / noisePower / powerFromDecibels(recipe_.snrDb)));
        const double snrDb = decibelsFromPower(soundPower) - decibelsFromPower(factor * factor * noisePower);

        const Audio empty(sound_.sampleRate(), sound_.channels());
        TestMix mix{empty, empty, empty, factor, snrDb, warnings_};
        forEachStretch(whole_, kUsualStretch, job.step(0.4, 1), [&](FrameRange stretch) {
            AudioBuffer clean = sound_.read(stretch);
            AudioBuffer noise = noiseDuring(stretch, static_cast<float>(factor));
            AudioBuffer noisy = clean;
            std::ranges::transform(clean.samples(), noise.samples(), noisy.samples().begin(), std::plus());
            mix.clean.append(store_.keep(std::move(clean)));
            mix.noise.append(store_.keep(std::move(noise)));
            mix.noisy.append(store_.keep(std::move(noisy)));
        });
        return mix;
    }

private:
    static std::string nameOf(const MixIngredient& ingredient)
    {
        const auto* const generated = std::get_if<GeneratedSignal>(&ingredient);
        return generated != nullptr ? generated->id : std::get<std::filesystem::path>(ingredient).string();
    }

    Audio load(const MixIngredient& file, const Job& job)
    {
        const Recording recording = loadRecording(std::get<std::filesystem::path>(file), store_, job);
        appendTo(warnings_, recording.warnings);
        return recording.audio;
    }

    /// `stretch` is in the sound's frames.
    AudioBuffer noiseDuring(FrameRange stretch, float factor) const
    {
        const int rate = noise_.sampleRate();
        AudioBuffer noise = noise_.read(stretch.shifted(-whole_.start));
        for (Frames second = noise.range().start / rate; second * rate < noise.range().end; ++second) {
            const FrameRange part = FrameRange{second * rate, (second + 1) * rate}.within(noise.range());
            const float level = recipe_.varying ? synth::varyingLevelAt(part.start, rate, recipe_.seed) : 1;
            for (int channel = 0; channel < noise.channels(); ++channel) {
                for (float& sample : noise.channel(channel, part)) {
                    sample *= factor * level;
                }
            }
        }
        return noise;
    }

    double noisePowerUnderTheSound(const Job& job) const
    {
        double energy = 0;
        forEachStretch(sound_.range(), kUsualStretch, job, [&](FrameRange stretch) {
            const AudioBuffer noise = noiseDuring(stretch, 1);
            energy += dotProduct<double>(noise.samples(), noise.samples());
        });
        return energy / static_cast<double>(sound_.frames() * sound_.channels());
    }

    const MixRecipe& recipe_;
    const BlockStore& store_;
    Messages warnings_;
    Audio sound_;
    Audio noise_;
    FrameRange whole_; // the sound and its pauses
};

} // namespace

std::span<const Generator> allGenerators()
{
    return kGenerators;
}

const Generator& GeneratedSignal::checked(int sampleRate) const
{
    const auto* const found = std::ranges::find(kGenerators, id, &Generator::id);
    if (found == kGenerators.end() || (hz && found->usualHz == 0)) {
        const auto usage = [](const Generator& each) {
            return std::string(each.id) + (each.usualHz > 0 ? "[:HZ]" : "");
        };
        throw Error(MessageId::UnknownChoice,
                    {"signal", hz ? id + ":HZ" : id, listOfIds(kGenerators, usage)});
    }
    if (hz) {
        boundedNumber(found->id, 1, sampleRate / 2.0).check(*hz);
    }
    return *found;
}

TestMix makeTestMix(const MixRecipe& recipe, const BlockStore& store, const Job& job)
{
    return Mixer(recipe, store, job.step(0, 0.5)).mix(job.step(0.5, 1));
}

} // namespace sordino
