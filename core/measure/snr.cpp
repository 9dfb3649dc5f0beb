#include "core/measure/snr.h"

#include "core/audio/stretches.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"

namespace sordino {

void Likeness::add(std::span<const float> clean, std::span<const float> other)
{
    assert(clean.size() == other.size());
    for (std::size_t index = 0; index < clean.size(); ++index) {
        const double wanted = clean[index];
        const double error = other[index] - wanted;
        cleanEnergy_ += wanted * wanted;
        errorEnergy_ += error * error;
        cleanTimesError_ += wanted * error;
    }
}

double Likeness::snrDb() const
{
    return decibelsFromPower(cleanEnergy_) - decibelsFromPower(errorEnergy_);
}

double Likeness::siSdrDb() const
{
    const double gain = fittedGain();
    const double distortion = errorEnergy_ - (gain - 1) * cleanTimesError_;
    return decibelsFromPower(gain * gain * cleanEnergy_ / std::max(distortion, double{kTinyPower}));
}

double Likeness::keptLevelDb() const
{
    return decibelsFromPower(std::pow(std::max(fittedGain(), 0.0), 2));
}

double Likeness::fittedGain() const
{
    return cleanEnergy_ > 0 ? 1 + cleanTimesError_ / cleanEnergy_ : 1;
}

Likeness likenessOf(std::span<const float> clean, std::span<const float> other)
{
    Likeness likeness;
    likeness.add(clean, other);
    return likeness;
}

Likeness likenessOf(const Audio& clean, const Audio& other, const Job& job)
{
    Likeness likeness;
    forEachStretch(clean.range(), kUsualStretch, job, [&](FrameRange stretch) {
        likeness.add(clean.read(stretch).samples(), other.read(stretch).samples());
    });
    return likeness;
}

double levelDb(std::span<const float> samples)
{
    return decibelsFromPower(dotProduct<double>(samples, samples) /
                             std::max(static_cast<double>(samples.size()), 1.0));
}

double meanPower(const Audio& audio, FrameRange range, const Job& job)
{
    double energy = 0;
    forEachStretch(range, kUsualStretch, job, [&](FrameRange stretch) {
        const AudioBuffer buffer = audio.read(stretch);
        energy += dotProduct<double>(buffer.samples(), buffer.samples());
    });
    return range.empty() ? 0 : energy / static_cast<double>(range.length() * audio.channels());
}

double segmentalSnrDb(const Audio& clean, const Audio& other, const Segmentation& segmentation,
                      const Job& job)
{
    const Frames length = std::max<Frames>(framesIn(segmentation.seconds, clean.sampleRate()), 1);
    double total = 0;
    double segments = 0;
    forEachStretch(clean.range(), length, job, [&](FrameRange segment) {
        const Likeness likeness = likenessOf(clean.read(segment).samples(), other.read(segment).samples());
        if (likeness.cleanEnergy() > 0) {
            total += std::clamp(likeness.snrDb(), segmentation.lowestDb, segmentation.highestDb);
            ++segments;
        }
    });
    return segments > 0 ? total / segments : segmentation.lowestDb;
}

} // namespace sordino
