#include "core/microphones/bleed_remover.h"

#include "core/dsp/decibels.h"
#include "core/dsp/fade.h"
#include "core/dsp/frame_streams.h"

#include <numeric>

namespace sordino {
namespace {

std::vector<float> meanPowersIn(const Audio& audio, int channel, const std::vector<FrameRange>& places,
                                Stft& stft)
{
    std::vector<float> sums(stft.bins());
    std::vector<Complex> spectrum(stft.bins());
    float count = 0;
    for (const FrameRange place : places) {
        const AudioBuffer samples = audio.read(place);
        const IndexRange frames = stft.framing().touching(place.widened(-stft.framing().length));
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame, ++count) {
            stft.analyze(samples, channel, frame, spectrum);
            std::ranges::transform(spectrum, sums, sums.begin(),
                                   [](Complex bin, float sum) { return sum + std::norm(bin); });
        }
    }
    std::ranges::for_each(sums, [=](float& sum) { sum /= std::max(count, 1.0F); });
    return sums;
}

/// Moves `smoothed` towards the powers of `spectrum`, by `share` of the way.
void followPowers(std::span<const Complex> spectrum, float share, std::span<float> smoothed)
{
    for (std::size_t bin = 0; bin < smoothed.size(); ++bin) {
        smoothed[bin] += share * (std::norm(spectrum[bin]) - smoothed[bin]);
    }
}

/// The Wiener gain against `bleed`, as far down as the noise, so that a later step finds that steady. Where
/// the bleed explains most of a frame, the microphone's own talker is silent, and the gain may be harsh.
void turnDown(std::span<Complex> spectrum, std::span<const float> power, std::span<const float> bleed,
              std::span<const float> noise)
{
    constexpr float kExplainsAll = 0.6F;
    // Factors on the power of the bleed.
    constexpr float kWhileTalking = 0.7F;
    constexpr float kWhileSilent = 20;
    float heard = kTinyPower;
    float expected = 0;
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        heard += std::sqrt(std::max(power[bin] - noise[bin], 0.0F));
        expected += std::sqrt(bleed[bin]);
    }
    const float explained = std::min(expected / heard / kExplainsAll, 1.0F);
    const float overestimate = kWhileTalking + kWhileSilent * std::pow(explained, 6.0F);
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        const float own = power[bin] + kTinyPower;
        const float ratio = overestimate * bleed[bin] / own;
        const float wiener = 1 / (1 + ratio + ratio * ratio);
        spectrum[bin] *= std::min(std::max(wiener, std::sqrt(noise[bin] / own)), 1.0F);
    }
}

} // namespace

BleedModel::BleedModel(const Audio& audio, const Microphones& microphones, Talkers talkers, const Job& job)
    : sampleRate(audio.sampleRate()), microphones(microphones),
      paths(audio, microphones, std::move(talkers), job), noise(audio.channels())
{
    Stft stft(paths.shortFraming());
    for (std::size_t index = 0; index < microphones.size(); ++index) {
        for (const int channel : microphones[index].channels) {
            noise[channel] = meanPowersIn(audio, channel, paths.talkers().quietPlaces[index], stft);
        }
    }
}

AudioBuffer BleedRemover::withoutBleed(const AudioBuffer& input, FrameRange range,
                                       const std::stop_token& stop)
{
    const BleedPaths& paths = model_.paths;
    const Frames frame = stft_.framing().length;
    // Each round needs its estimate over the length of a response, and of a frame.
    const auto neededFor = [&](FrameRange wanted) {
        return FrameRange{wanted.start - fft_.size() / 2, wanted.end + paths.lead()}.widened(frame);
    };
    const FrameRange first = neededFor(range);
    const FrameRange all = neededFor(first);
    paths_.clear();
    for (auto section = floorDivide(all.start - fft_.size(), paths.sectionLength());
         section <= floorDivide(all.end + fft_.size(), paths.sectionLength()); ++section) {
        paths_[section] = paths.in(section, stop);
    }

    AudioBuffer talk = separatedByLevel(input, all);
    for (const FrameRange wanted : {first, range}) {
        throwIfStopped(stop);
        talk = suppressed(subtracted(input, talk, wanted.widened(frame)), talk, wanted);
    }
    for (std::size_t index = 0; index < model_.microphones.size(); ++index) {
        const auto reaches = [=](const auto& talker) { return talker && talker->bleed[index] > 0; };
        for (const int channel : std::ranges::any_of(paths.talkers().all, reaches)
                                     ? ChannelGroup()
                                     : model_.microphones[index].channels) {
            std::ranges::copy(input.channel(channel, range), talk.channel(channel).begin());
        }
    }
    return talk;
}

AudioBuffer BleedRemover::separatedByLevel(const AudioBuffer& input, FrameRange range)
{
    const auto& talkers = model_.paths.talkers().all;
    const int bins = stft_.bins();
    AudioBuffer output(input.channels(), range);
    const IndexRange frames = stft_.framing().touching(range);
    FrameReader reader(stft_, input, frames.end);
    FrameWriter writer(stft_, output);
    Spectra means(static_cast<int>(talkers.size()), bins);
    std::vector<std::vector<float>> weights(talkers.size(), std::vector<float>(bins));
    std::vector<float> total(bins);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        Spectra& channels = reader.at(frame);
        averageChannels(channels, model_.microphones, means);
        std::ranges::fill(total, kTinyPower);
        for (int index = 0; const auto& talker : talkers) {
            const float scale = talker ? 1 / talker->power : 0;
            const auto spectrum = means.channel(index);
            std::vector<float>& weight = weights[index++];
            for (int bin = 0; bin < bins; ++bin) {
                const float share = scale * std::norm(spectrum[bin]);
                weight[bin] = share * share;
                total[bin] += weight[bin];
            }
        }
        for (std::size_t index = 0; index < talkers.size(); ++index) {
            for (const int channel : model_.microphones[index].channels) {
                const auto spectrum = channels.channel(channel);
                for (int bin = 0; bin < bins; ++bin) {
                    spectrum[bin] *= weights[index][bin] / total[bin];
                }
            }
        }
        writer.add(channels, frame);
    }
    writer.finish();
    return output;
}

/// By overlap-add of blocks on a fixed grid. They fade into each other, since each may have other paths.
AudioBuffer BleedRemover::subtracted(const AudioBuffer& input, const AudioBuffer& talk, FrameRange range)
{
    const int size = fft_.size();
    const int lead = model_.paths.lead();
    const Framing blocks{size / 2, size / 2 - lead};
    AudioBuffer rest(input.channels(), range);
    for (int channel = 0; channel < input.channels(); ++channel) {
        std::ranges::copy(input.channel(channel, range), rest.channel(channel).begin());
    }
    std::vector<float> window(blocks.length);
    std::ranges::generate(window, [&, time = 0]() mutable {
        ++time;
        return fadeInAt(time - 1, {0, lead}) - fadeInAt(time - 1, {blocks.hop, blocks.length});
    });
    std::vector<float> samples(size);
    Spectra sources(static_cast<int>(model_.microphones.size()), fft_.bins());
    std::vector<Complex> sum(fft_.bins());
    const IndexRange indices = blocks.touching({range.start - size / 2 + lead, range.end + lead});
    for (FrameIndex block = indices.start; block < indices.end; ++block) {
        const FrameRange extent = blocks.extent(block);
        const FrameRange known = extent.within(talk.range());
        for (int index = 0; const Microphone& each : model_.microphones) {
            const auto left = talk.channel(each.channels.front(), known);
            const auto right = talk.channel(each.channels.back(), known);
            const Frames skipped = known.start - extent.start;
            std::ranges::fill(samples, 0);
            for (Frames time = 0; time < known.length(); ++time) {
                samples[lead + skipped + time] = window[skipped + time] * (left[time] + right[time]) / 2;
            }
            fft_.forward(samples, sources.channel(index++));
        }
        const FrameRange reached = FrameRange{0, size}.shifted(extent.start - lead);
        const FrameRange part = reached.within(range);
        for (int channel = 0; channel < input.channels() && !part.empty(); ++channel) {
            std::ranges::fill(sum, Complex());
            for (const BleedPath& path : pathsAt(extent.centre())) {
                const auto source =
                    sources.channel(path.from).first(path.toChannel == channel ? sum.size() : 0);
                for (std::size_t bin = 0; bin < source.size(); ++bin) {
                    sum[bin] += product(source[bin], path.response[bin]);
                }
            }
            fft_.inverse(sum, samples);
            const auto target = rest.channel(channel, part);
            std::transform(target.begin(), target.end(), samples.begin() + (part.start - reached.start),
                           target.begin(), [scale = 1 / static_cast<float>(size)](float heard, float bleed) {
                               return heard - scale * bleed;
                           });
        }
    }
    return rest;
}

AudioBuffer BleedRemover::suppressed(const AudioBuffer& rest, const AudioBuffer& talk, FrameRange range)
{
    // For each hop of 11 ms. The bleed that is left rings on like a room.
    constexpr float kRoomShare = 0.12F;
    constexpr float kDirectShare = 0.3F;
    constexpr float kOwnShare = 0.6F;
    const int bins = stft_.bins();
    AudioBuffer output(rest.channels(), range);
    const IndexRange frames = stft_.framing().touching(range);
    FrameReader talkReader(stft_, talk, frames.end);
    FrameReader restReader(stft_, rest, frames.end);
    FrameWriter writer(stft_, output);
    Spectra means(static_cast<int>(model_.microphones.size()), bins);
    std::vector<std::vector<float>> ringing(model_.microphones.size(), std::vector<float>(bins));
    std::vector<std::vector<float>> powers(rest.channels(), std::vector<float>(bins));
    std::vector<float> bleed(bins);
    for (FrameIndex frame = ceilDivide(talk.range().start, stft_.framing().hop); frame < frames.end;
         ++frame) {
        averageChannels(talkReader.at(frame), model_.microphones, means);
        for (int index = 0; index < means.channels(); ++index) {
            followPowers(means.channel(index), kRoomShare, ringing[index]);
        }
        if (frame < frames.start) {
            continue;
        }
        Spectra& channels = restReader.at(frame);
        for (int channel = 0; channel < rest.channels(); ++channel) {
            std::ranges::fill(bleed, 0);
            for (const BleedPath& path : pathsAt(stft_.framing().extent(frame).centre())) {
                const auto direct = means.channel(path.from).first(path.toChannel == channel ? bins : 0);
                for (std::size_t bin = 0; bin < direct.size(); ++bin) {
                    bleed[bin] += path.unexplained[bin] *
                                  (ringing[path.from][bin] + kDirectShare * std::norm(direct[bin]));
                }
            }
            followPowers(channels.channel(channel), kOwnShare, powers[channel]);
            turnDown(channels.channel(channel), powers[channel], bleed, model_.noise[channel]);
        }
        writer.add(channels, frame);
    }
    writer.finish();
    return output;
}

const std::vector<BleedPath>& BleedRemover::pathsAt(Frames position) const
{
    return paths_.at(floorDivide(position, model_.paths.sectionLength()));
}

} // namespace sordino
