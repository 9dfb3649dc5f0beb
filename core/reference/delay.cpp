#include "core/reference/delay.h"

#include "core/dsp/decibels.h"
#include "core/dsp/fft.h"
#include "core/dsp/window.h"
#include "core/reference/uneven_excerpts.h"

#include <numeric>

namespace sordino {
namespace {

class PhaseCorrelator {
public:
    PhaseCorrelator(Frames length, Frames reach, Frames fadeLength)
        : reach_(reach + fadeLength), fade_(makeWindow(WindowShape::Hann, static_cast<int>(2 * fadeLength))),
          fft_(fastSizeAtLeast(static_cast<int>(length + 2 * reach_))), samples_(fft_.size()),
          heard_(fft_.bins()), sent_(fft_.bins()), phases_(fft_.bins())
    {
    }

    void add(const Audio& recording, const Reference& reference, const Reference::Path& path,
             FrameRange excerpt)
    {
        AudioBuffer heard(1, excerpt);
        recording.readChannel(path.channel, excerpt.start, heard.channel(0));
        transform(heard.channel(0), reach_, heard_);
        transform(reference.read(path, excerpt.widened(reach_)).channel(0), 0, sent_);
        for (std::size_t bin = 0; bin < phases_.size(); ++bin) {
            const auto cross =
                std::complex<double>(heard_[bin]) * std::complex<double>(std::conj(sent_[bin]));
            phases_[bin] += Complex(cross / std::sqrt(std::norm(cross) + kTinyPower));
        }
    }

    /// Adds the squared correlation at each delay, with 0 in the middle, and starts anew.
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
    /// The ends are faded, or the cuts would be what matches best.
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
    Fft fft_;
    std::vector<float> samples_;
    std::vector<Complex> heard_;
    std::vector<Complex> sent_;
    std::vector<Complex> phases_;
};

} // namespace

Frames findDelay(const Audio& recording, const Reference& reference, const Job& job)
{
    constexpr Frames kMostExcerpts = 12;
    // Chance gives a peak of about 25 times the mean.
    constexpr double kClearPeak = 45;

    const Frames length = std::min(framesIn(2, recording.sampleRate()), recording.frames());
    if (length == 0) {
        return 0;
    }
    // A little more, for the filtering on the noise's way.
    const Frames reach = framesIn(1.02 * kLongestDelaySeconds, recording.sampleRate());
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
    return *peak > kClearPeak * mean ? peak - strength.begin() - reach : 0;
}

} // namespace sordino
