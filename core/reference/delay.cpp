#include "core/reference/delay.h"

#include "core/base/pairwise.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fft.h"
#include "core/dsp/window.h"
#include "core/reference/uneven_excerpts.h"

#include <numeric>

namespace sordino {
namespace {

/// Cross-correlation with the phase transform (GCC-PHAT), summed over excerpts.
class PhaseCorrelator {
public:
    PhaseCorrelator(Frames length, Frames reach, Frames fadeLength)
        : reach_(reach + fadeLength), fade_(makeWindow(WindowShape::Hann, static_cast<int>(2 * fadeLength))),
          window_(makeWindow(WindowShape::Hann, static_cast<int>(length))),
          fft_(fastSizeAtLeast(static_cast<int>(length + 2 * reach_))), samples_(fft_.size()),
          recorded_(fft_.bins()), source_(fft_.bins()), phases_(fft_.bins())
    {
    }

    void add(const Audio& recording, const Reference& reference, const Reference::Path& path,
             FrameRange excerpt)
    {
        AudioBuffer recorded(1, excerpt);
        recording.readChannel(path.channel, excerpt.start, recorded.channel(0));
        // Under a window this smooth, a tone leaks into a few bins only.
        transformPairwise(recorded.channel(0), window_, recorded.channel(0).begin(), std::multiplies());
        transform(recorded.channel(0), reach_, recorded_);
        transform(reference.read(path, excerpt.widened(reach_)).channel(0), 0, source_);
        const auto crossAt = [&](std::size_t bin) {
            return std::complex<double>(recorded_[bin]) * std::complex<double>(std::conj(source_[bin]));
        };
        double strongest = 0;
        for (std::size_t bin = 0; bin < phases_.size(); ++bin) {
            strongest = std::max(strongest, std::norm(crossAt(bin)));
        }
        // Between the lines of a periodic noise there is only what the excerpt's edges leak, and whitening
        // that would make the edges match. So if few bins are within 70 dB of the strongest, only those
        // within 10 dB are whitened.
        constexpr double kFaint = 1e-14;
        constexpr double kLine = 1e-2;
        std::size_t filled = 0;
        for (std::size_t bin = 0; bin < phases_.size(); ++bin) {
            filled += std::norm(crossAt(bin)) > kFaint * strongest ? 1 : 0;
        }
        const double least = (4 * filled < phases_.size() ? kLine : kFaint) * strongest + kTinyPower;
        for (std::size_t bin = 0; bin < phases_.size(); ++bin) {
            phases_[bin] += Complex(crossAt(bin) / std::sqrt(std::norm(crossAt(bin)) + least));
        }
    }

    /// Adds the squared correlation at each delay to `strength`, whose middle is a delay of 0, and clears the
    /// sums.
    void finishInto(std::span<double> strength)
    {
        fft_.inverse(phases_, samples_);
        const Frames middle = std::ssize(strength) / 2;
        for (Frames index = 0; index < std::ssize(strength); ++index) {
            strength[index] += std::pow(samples_[(index - middle + fft_.size()) % fft_.size()], 2);
        }
        std::ranges::fill(phases_, Complex{});
    }

private:
    /// Fades both ends first. Otherwise the abrupt edges of the two excerpts would correlate best.
    void transform(std::span<const float> signal, Frames offset, std::span<Complex> spectrum)
    {
        std::ranges::fill(samples_, 0.0F);
        const auto placed = std::span(samples_).subspan(offset, signal.size());
        std::ranges::copy(signal, placed.begin());
        for (std::size_t index = 0; index < fade_.size() / 2; ++index) {
            placed[index] *= fade_[index];
            placed[placed.size() - 1 - index] *= fade_[index];
        }
        fft_.forward(samples_, spectrum);
    }

    Frames reach_;
    std::vector<float> fade_;
    std::vector<float> window_;
    Fft fft_;
    std::vector<float> samples_;
    std::vector<Complex> recorded_;
    std::vector<Complex> source_;
    std::vector<Complex> phases_;
};

/// The shortest delay at which `strength` has a local peak nearly as high as `best`. A periodic noise fits
/// about as well at many delays, of which the shortest is the likeliest.
Frames shortestGoodDelay(double best, std::span<const double> strength)
{
    // As a share of the highest squared correlation.
    constexpr double kAsGood = 0.7;
    const Frames middle = std::ssize(strength) / 2;
    const auto fits = [&](Frames delay) {
        const auto near = IndexRange{delay - 1, delay + 2}.shifted(middle).within({0, std::ssize(strength)});
        const double own = strength[middle + delay];
        return own >= kAsGood * best && own >= std::ranges::max(strength.subspan(near.start, near.length()));
    };
    Frames distance = 0;
    while (distance < middle && !fits(distance) && !fits(-distance)) {
        ++distance;
    }
    return fits(distance) ? distance : -distance;
}

} // namespace

Frames findDelay(const Audio& recording, const Reference& reference, const Job& job)
{
    constexpr Frames kMostExcerpts = 12;
    // Chance gives a peak of about 25 times the mean.
    constexpr double kClearPeak = 45;
    constexpr double kExcerptSeconds = 2;
    // The search goes 2% past the longest delay, since filtering on the noise's path adds a little to it.
    constexpr double kSearchedSeconds = 1.02 * kLongestDelaySeconds;

    const Frames length = std::min(framesIn(kExcerptSeconds, recording.sampleRate()), recording.frames());
    if (length == 0) {
        return 0;
    }
    const Frames reach = framesIn(kSearchedSeconds, recording.sampleRate());
    PhaseCorrelator correlator(length, reach, length / 16);
    std::vector<double> strength(2 * reach + 1);
    double done = 0;
    for (const Reference::Path& path : reference.paths) {
        for (const FrameRange excerpt : unevenExcerptsOf(recording.range(), length, kMostExcerpts)) {
            throwIfStopped(job.stop);
            correlator.add(recording, reference, path, excerpt);
        }
        correlator.finishInto(strength);
        job.advance(++done / static_cast<double>(reference.paths.size()));
    }
    const auto peak = std::ranges::max_element(strength);
    const double mean = std::reduce(strength.begin(), strength.end()) / static_cast<double>(strength.size());
    return *peak > kClearPeak * mean ? shortestGoodDelay(*peak, strength) : 0;
}

} // namespace sordino
