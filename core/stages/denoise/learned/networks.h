#pragma once

#include "core/dsp/learned/carried_rows.h"
#include "core/stages/denoise/learned/weights.h"

#include <stop_token>

/// A network's object is working memory for any weights, and serves one thread.
namespace sordino::learned {

struct Hints {
    /// The noise profile comes from the user's regions or file, and was not found automatically.
    bool noiseIsMarked = false;
    /// The share of a voice's late reverberation to remove. Only the network for voices heeds it.
    float lessRoom = 0;

    bool operator==(const Hints&) const = default;
};

/// The largest part of a network's working memory. Networks that run in turn share one.
struct Activations {
    Rows local;
    Rows spare;
};

/// A gain for each band of each short frame: local convolutions around a summary of the whole spectrum.
class BandNetwork {
public:
    explicit BandNetwork(Activations& shared) : local_(shared.local), spare_(shared.spare) {}

    /// How many frames the results lack at each end of the features.
    static int reach(const Weights::Band& layers);

    /// To be filled before each run(), which uses them up.
    Rows& features() { return spare_; }

    /// Gives the results for `frames`. The features reach beyond them on both sides, unless they follow those
    /// of the last run without a gap. That run must then have had the same layers and hints, and results for
    /// the start of `frames`.
    void run(const Weights::Band& layers, Hints hints, IndexRange frames, const std::stop_token& stop);

    const Rows& gains() const { return gains_; }
    const Rows& summary() const { return finalSummary_; }

private:
    void addPlace(const Layer& place, Hints hints);
    void summarise(const Weights::Exchange& exchange, bool isFirst, const std::stop_token& stop);
    void steerBands(const Weights::Exchange& exchange, const std::stop_token& stop);

    Rows& local_;
    Rows& spare_;
    Rows summary_;
    Rows spareSummary_;
    Rows narrow_;
    CarriedRows carried_;
    Rows gains_;
    Rows finalSummary_;
};

/// For each bin of each long frame, how much to keep of the first estimate and of what that removed.
class FineNetwork {
public:
    explicit FineNetwork(Activations& shared) : local_(shared.local), spare_(shared.spare) {}

    /// In long frames.
    static int reach(const Weights::Fine& layers);

    /// To be filled before each run(), which uses them up.
    Rows& features() { return spare_; }
    /// `summary` is the BandNetwork's.
    void run(const Weights::Fine& layers, const Rows& summary, const std::stop_token& stop);

    /// The share of the first estimate to take away.
    const Rows& drop() const { return drop_; }
    /// The share of what the first estimate removed to bring back.
    const Rows& restore() const { return restore_; }

private:
    void steerBy(const Weights::Fine& layers, const Rows& summary);

    Rows& local_;
    Rows& spare_;
    Rows steering_;
    Rows drop_;
    Rows restore_;
};

} // namespace sordino::learned
