#include "core/healing/box_filling.h"

#include "core/base/job.h"
#include "core/dsp/fade.h"
#include "core/dsp/rows.h"
#include "core/dsp/stft.h"

#include <numbers>
#include <random>

namespace sordino {
namespace {

constexpr int kBoxOverlap = 4;

/// The power of each cell around and in a box, and what the surroundings lead one to expect in it.
class BoxSurroundings {
public:
    /// `powers` has the frames that lie wholly in the recording, and those of the box.
    BoxSurroundings(const Rows& powers, IndexRange frames, IndexRange bins)
        : powers_(powers), frames_(frames), bins_(bins)
    {
    }

    /// The sound before and after the box, joined in a straight line.
    double fromTime(FrameIndex frame, int bin) const
    {
        constexpr int kSideFrames = 8;
        const auto before = meanOf({frames_.start - kSideFrames, frames_.start}, {bin, bin + 1});
        const auto after = meanOf({frames_.end, frames_.end + kSideFrames}, {bin, bin + 1});
        const double place =
            (static_cast<double>(frame - frames_.start) + 0.5) / static_cast<double>(frames_.length());
        return std::lerp(before.value_or(after.value_or(0)), after.value_or(before.value_or(0)), place);
    }

    /// The sound just under and over the box at that time. It tells of a syllable that starts and ends inside
    /// the box. The quieter side counts, since the disturbance may reach over the other.
    double fromFrequency(FrameIndex frame) const
    {
        const std::int64_t width = std::clamp<std::int64_t>(bins_.length(), 4, 16);
        const auto under = meanOf({frame, frame + 1}, {bins_.start - width, bins_.start});
        const auto over = meanOf({frame, frame + 1}, {bins_.end, bins_.end + width});
        return under && over ? std::min(*under, *over) : 0;
    }

    /// Smoothed in time, so that the chance peaks of noise do not stand out.
    double around(FrameIndex frame, int bin) const
    {
        return meanOf({frame - 2, frame + 3}, {bin, bin + 1}).value_or(0);
    }

private:
    std::optional<double> meanOf(IndexRange frames, IndexRange bins) const
    {
        frames = frames.within(powers_.frames());
        bins = bins.within({0, powers_.width()});
        double sum = 0;
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            for (std::int64_t bin = bins.start; bin < bins.end; ++bin) {
                sum += powers_[frame][bin];
            }
        }
        const auto count = static_cast<double>(frames.length() * bins.length());
        return count > 0 ? std::optional(sum / count) : std::nullopt;
    }

    const Rows& powers_;
    IndexRange frames_;
    IndexRange bins_;
};

Framing boxFraming(int sampleRate)
{
    constexpr double kFrameMilliseconds = 46;
    const int length = fastSizeNear(kFrameMilliseconds, sampleRate);
    return {length, length / kBoxOverlap};
}

/// Turns `spectra` into the change that heals its bins `bins`.
void changeOfFrame(Spectra& spectra, FrameIndex frame, IndexRange bins, const BoxSurroundings& surroundings,
                   std::mt19937& generator)
{
    // As a ratio of powers: 6 dB.
    constexpr double kStandsOut = 4;
    const double beside = surroundings.fromFrequency(frame);
    for (int bin = 0; bin < spectra.bins(); ++bin) {
        Complex factor = 0;
        if (bins.contains(bin)) {
            const double expected = std::max(surroundings.fromTime(frame, bin), beside);
            if (const double power = surroundings.around(frame, bin); power > kStandsOut * expected) {
                // A random turn of the phase leaves no trace of a tone. Overlapping frames then add up in
                // power and not in amplitude, which the level makes up for.
                const double turn =
                    2 * std::numbers::pi * static_cast<double>(generator()) / std::mt19937::max();
                factor = Complex(std::polar(std::sqrt(kBoxOverlap * expected / power), turn) - 1.0);
            }
        }
        for (int channel = 0; channel < spectra.channels(); ++channel) {
            spectra.channel(channel)[bin] *= factor;
        }
    }
}

} // namespace

Frames boxContext(int sampleRate)
{
    return 4 * Frames{boxFraming(sampleRate).length};
}

void fillBox(AudioBuffer& samples, FrameRange range, FrequencyBand band, int sampleRate,
             const std::stop_token& stop)
{
    Stft stft(boxFraming(sampleRate));
    const Framing& framing = stft.framing();
    const IndexRange frames = framing.touching(range);
    const IndexRange whole = framing.touching(samples.range()).widened(-kBoxOverlap);
    // A tone at the band's edge spreads over two more bins.
    const double binsPerHz = static_cast<double>(framing.fftSize()) / sampleRate;
    const IndexRange bins =
        IndexRange{std::lround(band.lowHz * binsPerHz), std::lround(band.highHz * binsPerHz) + 1}
            .widened(2)
            .within({0, stft.bins()});

    Spectra spectra(samples.channels(), stft.bins());
    Rows powers;
    powers.reshape({std::min(whole.start, frames.start), std::max(whole.end, frames.end)}, stft.bins());
    for (FrameIndex frame = powers.frames().start; frame < powers.frames().end; ++frame) {
        throwIfStopped(stop);
        stft.analyze(samples, frame, spectra);
        spectra.meanPower(powers[frame]);
    }

    const BoxSurroundings surroundings(powers, frames, bins);
    std::mt19937 generator(static_cast<unsigned>(range.start));
    AudioBuffer change(samples.channels(), range);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        stft.analyze(samples, frame, spectra);
        changeOfFrame(spectra, frame, bins, surroundings, generator);
        stft.overlapAdd(spectra, frame, change);
    }
    const EdgeFades fades(range, samples.range().end, sampleRate);
    for (int channel = 0; channel < samples.channels(); ++channel) {
        const auto target = samples.channel(channel, range);
        for (Frames index = 0; index < range.length(); ++index) {
            target[index] += fades.at(range.start + index) * change.channel(channel)[index];
        }
    }
}

} // namespace sordino
