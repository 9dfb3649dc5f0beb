#pragma once

#include "core/dsp/stft.h"
#include "core/microphones/microphone.h"
#include "core/microphones/talkers.h"

#include <deque>
#include <map>
#include <mutex>

namespace sordino {

/// How one talker reaches one channel of another's microphone, for a few seconds.
struct BleedPath {
    /// The talker's microphone.
    int from;
    int toChannel;
    /// The room's response from the talker's own microphone, as an unscaled spectrum of
    /// BleedPaths::fftSize().
    std::vector<Complex> response = {};
    /// For each bin of BleedPaths::shortFraming(): the bleed's power that the response does not explain, over
    /// the talker's power.
    std::vector<float> unexplained = {};
};

/// Follows the paths between microphones through a recording. Each is fitted by least squares in frames that
/// are longer than a room rings, where its talker speaks alone. Any thread may use it, and the answers are
/// the same in any order.
class BleedPaths {
public:
    BleedPaths(const Audio& audio, const Microphones& microphones, Talkers talkers, const Job& job);

    const Talkers& talkers() const { return talkers_; }
    int fftSize() const { return framing_.length; }
    /// A response starts this early, for microphones that are not lined up exactly. It is half of fftSize()
    /// long.
    int lead() const { return framing_.length / 32; }
    Framing shortFraming() const { return {framing_.length / 16, framing_.length / 64}; }
    /// Of a section, for which the paths are taken to stand still.
    Frames sectionLength() const;

    std::vector<BleedPath> in(std::int64_t section, const std::stop_token& stop) const;

private:
    /// Weighted sums over frames, of a talker's spectrum x and another channel's spectrum y.
    struct Sums {
        std::vector<float> xx;
        std::vector<float> yy;
        std::vector<Complex> xy;
        float frames = 0;

        void add(std::span<const Complex> x, std::span<const Complex> y, float weight);
        void add(const Sums& other, float weight);
    };

    struct Section {
        std::mutex mutex;
        /// One for each of routes_.
        std::vector<Sums> sums;
    };

    std::shared_ptr<const Section> sectionAt(std::int64_t index, const std::stop_token& stop) const;
    std::vector<Sums> measure(std::int64_t section) const;
    std::optional<std::pair<int, float>> soloTalkerIn(const Spectra& microphones) const;
    void fit(const Sums& sums, Fft& fft, BleedPath& path) const;

    Audio audio_;
    Microphones microphones_;
    Talkers talkers_;
    Framing framing_;
    std::vector<BleedPath> routes_;
    /// From all over the recording, for where a talker has not spoken alone for a while.
    std::vector<Sums> usual_;

    /// Guards the two below. Only the latest sections are kept, so that memory does not grow with the length.
    mutable std::mutex mutex_;
    mutable std::map<std::int64_t, std::shared_ptr<Section>> sections_;
    mutable std::deque<std::int64_t> sectionsByAge_;
};

/// The mean of the spectra of each microphone's channels.
void averageChannels(const Spectra& channels, const Microphones& microphones, Spectra& means);

} // namespace sordino
