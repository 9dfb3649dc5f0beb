#include "core/reference/coupling.h"

#include "core/dsp/decibels.h"
#include "core/dsp/stft.h"
#include "core/measure/snr.h"
#include "core/reference/uneven_excerpts.h"

namespace sordino {
namespace {

/// The sums over the excerpts for one frequency.
class CrossBin {
public:
    void add(std::complex<double> heard, std::complex<double> sent, double weight)
    {
        const std::complex<double> cross = heard * std::conj(sent);
        const double crossPower = std::norm(cross);
        cross_ += weight * cross;
        chance_ += weight * weight * crossPower;
        heard_ += weight * std::norm(heard);
        sent_ += weight * std::norm(sent);
        plainHeard_ += std::norm(heard);
        plainSent_ += std::norm(sent);
        if (crossPower > 0) {
            phases_ += cross / std::sqrt(crossPower);
            ++count_;
        }
    }

    /// Rayleigh's statistic: about 1 for unrelated signals, and up to the number of excerpts.
    double agreement() const { return count_ > 0 ? std::norm(phases_) / count_ : 0; }

    double heardEnergy() const { return plainHeard_; }
    double sentEnergy() const { return plainSent_; }

    /// The sent energy times the path's squared gain, less what chance may have added to that.
    double explainedEnergy() const
    {
        if (count_ == 0) {
            return 0;
        }
        const double coherence = std::norm(cross_) / (heard_ * sent_);
        return plainSent_ * std::max(std::norm(cross_) - 2 * chance_ * (1 - coherence), 0.0) /
               (sent_ * sent_);
    }

private:
    std::complex<double> cross_;
    std::complex<double> phases_;
    double chance_ = 0;
    double heard_ = 0;
    double sent_ = 0;
    double plainHeard_ = 0;
    double plainSent_ = 0;
    double count_ = 0;
};

/// Loud excerpts count less, since the wanted sound is in the way. The quietest quarter count alike, so
/// that a fade does not decide alone. Digital silence does not count.
std::vector<double> excerptWeights(const Audio& recording, int channel,
                                   const std::vector<FrameRange>& excerpts)
{
    std::vector<double> powers;
    std::vector<double> sounding;
    for (const FrameRange excerpt : excerpts) {
        std::vector<float> samples(excerpt.length());
        recording.readChannel(channel, excerpt.start, std::span(samples));
        powers.push_back(powerFromDecibels(levelDb(samples)));
        if (powers.back() > 2 * kTinyPower) {
            sounding.push_back(powers.back());
        }
    }
    std::ranges::sort(sounding);
    std::vector<double> weights(powers.size());
    std::ranges::transform(powers, weights.begin(), [&](double power) {
        return power > 2 * kTinyPower ? std::min(sounding[sounding.size() / 4] / power, 1.0) : 0;
    });
    return weights;
}

/// Broad noise agrees a little in many bins; hum agrees fully in a few.
bool agreesBeyondChance(std::span<const CrossBin> bins)
{
    constexpr double kBroad = 2;
    constexpr double kNarrow = 20;
    const auto telling = bins.subspan(kOffsetBins, bins.size() - 2 * kOffsetBins);
    double total = 0;
    double highest = 0;
    for (const CrossBin& bin : telling) {
        total += bin.agreement();
        highest = std::max(highest, bin.agreement());
    }
    return total > kBroad * static_cast<double>(telling.size()) || highest > kNarrow;
}

Coupling couplingFrom(std::span<const CrossBin> bins, int sampleRate, double excerpts)
{
    const double toDensity = 2 / (std::max(excerpts, 1.0) * sampleRate);
    PowerDensity sent;
    PowerDensity heard;
    double explained = 0;
    double whole = kTinyPower;
    for (const CrossBin& bin : bins) {
        sent.push_back(static_cast<float>(toDensity * bin.sentEnergy()));
        heard.push_back(static_cast<float>(toDensity * bin.explainedEnergy()));
        explained += bin.explainedEnergy();
        whole += bin.heardEnergy();
    }
    return {{sampleRate, {sent}}, {sampleRate, {heard}}, agreesBeyondChance(bins), explained / whole};
}

} // namespace

Coupling measureCoupling(const Audio& recording, const Reference& reference, const Reference::Path& path,
                         const std::stop_token& stop)
{
    constexpr Frames kMostExcerpts = 400;
    const int length = fastSizeNear(93, recording.sampleRate());
    const auto excerpts = unevenExcerptsOf(recording.range(), length, kMostExcerpts);
    const auto weights = excerptWeights(recording, path.channel, excerpts);

    // With a hop of 1, a frame can start anywhere.
    Stft stft({length, 1});
    std::vector<Complex> heard(stft.bins());
    std::vector<Complex> sent(stft.bins());
    std::vector<CrossBin> bins(stft.bins());
    double counted = 0;
    for (std::size_t index = 0; index < excerpts.size(); ++index) {
        throwIfStopped(stop);
        if (weights[index] == 0) {
            continue;
        }
        const FrameRange excerpt = excerpts[index];
        stft.analyze(recording.read(excerpt), path.channel, excerpt.start, heard);
        stft.analyze(reference.read(path, excerpt), 0, excerpt.start, sent);
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            bins[bin].add(heard[bin], sent[bin], weights[index]);
        }
        ++counted;
    }
    return couplingFrom(bins, recording.sampleRate(), counted);
}

} // namespace sordino
