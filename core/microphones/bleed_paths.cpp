#include "core/microphones/bleed_paths.h"

#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fade.h"
#include "core/dsp/frame_streams.h"

#include <numeric>

namespace sordino {
namespace {

constexpr int kHopsPerSection = 8;

/// 0.7 s, in which a room has nearly stopped ringing.
Framing longFramingAt(int sampleRate)
{
    const int length = 16 * fastSizeNear(43, sampleRate);
    return {length, length / 4};
}

float talkPowerOf(std::span<const Complex> spectrum, int sampleRate)
{
    const double binHz = sampleRate / 2.0 / static_cast<double>(spectrum.size() - 1);
    const IndexRange band =
        IndexRange{std::lround(kTalkBand.lowHz / binHz), std::lround(kTalkBand.highHz / binHz)}.within(
            {0, std::ssize(spectrum)});
    return std::transform_reduce(spectrum.begin() + band.start, spectrum.begin() + band.end, 0.0F,
                                 std::plus(), [](Complex bin) { return std::norm(bin); }) /
           static_cast<float>(band.length());
}

/// The sums of `values` around each of so many bins of a shorter frame. They reach further at higher
/// frequencies, where a voice gives less to measure.
std::vector<float> bandSumsOf(std::span<const float> values, int bands)
{
    const std::int64_t step = (std::ssize(values) - 1) / (bands - 1);
    std::vector<float> narrow(bands);
    for (std::int64_t band = 0; band < bands; ++band) {
        const IndexRange bins =
            IndexRange{band * step, band * step}.widened(step / 2).within({0, std::ssize(values)});
        narrow[band] = std::reduce(values.begin() + bins.start, values.begin() + bins.end, kTinyPower);
    }
    std::vector<float> sums(bands);
    for (std::int64_t band = 0; band < bands; ++band) {
        const IndexRange near = IndexRange{band, band + 1}.widened(1 + band / 32).within({0, bands});
        sums[band] = std::reduce(narrow.begin() + near.start, narrow.begin() + near.end) /
                     static_cast<float>(near.length());
    }
    return sums;
}

} // namespace

void averageChannels(const Spectra& channels, const Microphones& microphones, Spectra& means)
{
    for (int index = 0; const Microphone& each : microphones) {
        const auto first = channels.channel(each.channels.front());
        std::transform(first.begin(), first.end(), channels.channel(each.channels.back()).begin(),
                       means.channel(index++).begin(),
                       [](Complex left, Complex right) { return 0.5F * (left + right); });
    }
}

void BleedPaths::Sums::add(std::span<const Complex> x, std::span<const Complex> y, float weight)
{
    xx.resize(x.size());
    yy.resize(x.size());
    xy.resize(x.size());
    for (std::size_t bin = 0; bin < x.size(); ++bin) {
        xx[bin] += weight * std::norm(x[bin]);
        yy[bin] += weight * std::norm(y[bin]);
        xy[bin] += weight * product(y[bin], std::conj(x[bin]));
    }
    ++frames;
}

void BleedPaths::Sums::add(const Sums& other, float weight)
{
    xx.resize(std::max(xx.size(), other.xx.size()));
    yy.resize(xx.size());
    xy.resize(xx.size());
    for (std::size_t bin = 0; bin < other.xx.size(); ++bin) {
        xx[bin] += weight * other.xx[bin];
        yy[bin] += weight * other.yy[bin];
        xy[bin] += weight * other.xy[bin];
    }
    frames += weight * other.frames;
}

BleedPaths::BleedPaths(const Audio& audio, const Microphones& microphones, Talkers talkers, const Job& job)
    : audio_(audio), microphones_(microphones), talkers_(std::move(talkers)),
      framing_(longFramingAt(audio.sampleRate()))
{
    std::vector<std::int64_t> sampled;
    for (int from = 0; const auto& talker : talkers_.all) {
        for (std::size_t to = 0; talker && to < microphones.size(); ++to) {
            for (const int channel : talker->bleed[to] > 0 ? microphones[to].channels : ChannelGroup()) {
                routes_.push_back({from, channel});
            }
        }
        for (const Frames place : talker ? talker->soloPlaces : std::vector<Frames>()) {
            sampled.push_back(place / sectionLength());
        }
        ++from;
    }
    // In order, since sums of floats depend on that.
    usual_.resize(routes_.size());
    runPipeline({[&, next = sampled.begin()]() mutable -> Pipeline::Work {
                    throwIfStopped(job.stop);
                    if (next == sampled.end()) {
                        return {};
                    }
                    return [this, section = *next++] {
                        return [this, sums = measure(section)] {
                            for (std::size_t route = 0; route < sums.size(); ++route) {
                                usual_[route].add(sums[route], 1);
                            }
                        };
                    };
                }},
                job.threads);
}

Frames BleedPaths::sectionLength() const
{
    return Frames{kHopsPerSection} * framing_.hop;
}

std::vector<BleedPath> BleedPaths::in(std::int64_t section, const std::stop_token& stop) const
{
    // Talkers move, so each section counts for this share of its nearer neighbour.
    constexpr float kFading = 0.6F;
    constexpr int kReach = 6;
    constexpr float kFramesOfUsual = 5;
    std::vector<std::shared_ptr<const Section>> near;
    for (int distance = -kReach; distance <= kReach; ++distance) {
        near.push_back(sectionAt(section + distance, stop));
    }
    Fft fft(fftSize());
    std::vector<BleedPath> paths;
    for (std::size_t route = 0; route < routes_.size(); ++route) {
        Sums sums;
        sums.add(usual_[route], kFramesOfUsual / std::max(usual_[route].frames, 1.0F));
        for (int distance = -kReach; const auto& each : near) {
            sums.add(each->sums[route], std::pow(kFading, static_cast<float>(std::abs(distance++))));
        }
        if (sums.frames > 0) {
            fit(sums, fft, paths.emplace_back(routes_[route]));
        }
    }
    return paths;
}

std::shared_ptr<const BleedPaths::Section> BleedPaths::sectionAt(std::int64_t index,
                                                                 const std::stop_token& stop) const
{
    constexpr std::size_t kKeptSections = 40;
    std::unique_lock lock(mutex_);
    std::shared_ptr<Section> section = sections_[index];
    if (!section) {
        section = sections_[index] = std::make_shared<Section>();
        sectionsByAge_.push_back(index);
    }
    if (sectionsByAge_.size() > kKeptSections) {
        sections_.erase(sectionsByAge_.front());
        sectionsByAge_.pop_front();
    }
    lock.unlock();
    const std::scoped_lock working(section->mutex);
    if (section->sums.empty()) {
        throwIfStopped(stop);
        section->sums = measure(index);
    }
    return section;
}

std::vector<BleedPaths::Sums> BleedPaths::measure(std::int64_t section) const
{
    // The frames whose middles lie in the section.
    const IndexRange frames = IndexRange{0, kHopsPerSection}.shifted(section * kHopsPerSection - 2);
    const AudioBuffer samples =
        audio_.read({framing_.extent(frames.start).start, framing_.extent(frames.end - 1).end});
    Stft stft(framing_);
    FrameReader reader(stft, samples, frames.end);
    Spectra means(static_cast<int>(microphones_.size()), stft.bins());
    std::vector<Sums> sums(routes_.size());
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        const Spectra& channels = reader.at(frame);
        averageChannels(channels, microphones_, means);
        const auto solo = soloTalkerIn(means);
        for (std::size_t route = 0; solo && route < routes_.size(); ++route) {
            if (routes_[route].from == solo->first) {
                sums[route].add(means.channel(solo->first), channels.channel(routes_[route].toChannel),
                                solo->second);
            }
        }
    }
    return sums;
}

/// The talker who is alone in a frame, and the frame's weight. That is less the more the other microphones
/// hold beyond this talker's usual bleed, and steeply so: a second talker's bleed would pass for this one's.
std::optional<std::pair<int, float>> BleedPaths::soloTalkerIn(const Spectra& microphones) const
{
    constexpr float kQuietest = 0.02F;
    constexpr float kMostExcess = 2.5F;
    std::vector<float> powers;
    const Talker* lead = nullptr;
    int own = 0;
    for (int index = 0; const auto& talker : talkers_.all) {
        powers.push_back(talkPowerOf(microphones.channel(index), audio_.sampleRate()));
        if (talker &&
            powers.back() / talker->power > (lead != nullptr ? powers[own] / lead->power : kQuietest)) {
            lead = &*talker;
            own = index;
        }
        ++index;
    }
    float excess = 1;
    for (std::size_t other = 0; lead != nullptr && other < powers.size(); ++other) {
        if (lead->bleed[other] > 0) {
            excess = std::max(excess, powers[other] /
                                          (lead->bleed[other] * powers[own] + talkers_.noisePowers[other]));
        }
    }
    if (lead == nullptr || excess > kMostExcess) {
        return std::nullopt;
    }
    // All but the quietest words count alike.
    return std::pair{own, 1 / ((powers[own] + lead->power / 3) * std::pow(excess, 6.0F))};
}

void BleedPaths::fit(const Sums& sums, Fft& fft, BleedPath& path) const
{
    // Between a voice's harmonics there is little to measure, and the response is held towards 0.
    constexpr float kRegularisation = 0.003F;
    // A response that explains less of the bleed is partly chance, and is scaled down.
    constexpr float kTrustedCoherence = 0.67F;
    const int bands = shortFraming().bins();
    const int step = (fft.bins() - 1) / (bands - 1);
    const std::vector<float> talk = bandSumsOf(sums.xx, bands);
    const std::vector<float> heard = bandSumsOf(sums.yy, bands);
    std::vector<float> explained(fft.bins());
    path.response.resize(fft.bins());
    for (int bin = 0; bin < fft.bins(); ++bin) {
        const float inverse =
            1 / (sums.xx[bin] + kRegularisation * talk[(bin + step / 2) / step] / static_cast<float>(step));
        path.response[bin] = sums.xy[bin] * inverse;
        explained[bin] = std::norm(path.response[bin]) / inverse;
    }
    const std::vector<float> coherent = bandSumsOf(explained, bands);
    for (int band = 0; band < bands; ++band) {
        path.unexplained.push_back(std::max(heard[band] - coherent[band], 0.0F) / talk[band]);
    }
    for (int bin = 0; bin < fft.bins(); ++bin) {
        const int band = (bin + step / 2) / step;
        path.response[bin] *= std::min(coherent[band] / heard[band] / kTrustedCoherence, 1.0F);
    }

    // What lies outside a room's time is the fit's error, and would wrap around in a convolution.
    std::vector<float> response(fft.size());
    fft.inverse(path.response, response);
    for (int index = 0; index < fft.size(); ++index) {
        const int time = index < fft.size() / 2 ? index : index - fft.size();
        const Frames end = fft.size() / 2 - lead();
        response[index] *= (fadeInAt(time, {-lead(), -lead() / 2}) - fadeInAt(time, {end / 4, end})) /
                           static_cast<float>(fft.size());
    }
    fft.forward(response, path.response);
}

} // namespace sordino
