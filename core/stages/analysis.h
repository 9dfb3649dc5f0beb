#pragma once

#include "core/content/content_map.h"
#include "core/measure/level_trace.h"
#include "core/microphones/microphone.h"
#include "core/noise/channel_groups.h"
#include "core/noise/noise_estimate.h"
#include "core/stages/repair/hum_search.h"
#include "core/stages/step.h"

namespace sordino {

struct Reference;

using ProfileEstimator = std::function<NoiseEstimate(const Audio&, const Job&)>;

/// How methods come by the noise. Either function may be called from any thread.
struct NoiseEstimators {
    /// Gets the input of the method that asks.
    ProfileEstimator profile = [](const Audio& audio, const Job& job) {
        return estimateNoise(audio, {}, job);
    };
    /// Gets the recording before any step. It may be empty, or give null.
    std::function<std::shared_ptr<const Reference>(const Audio&, const Job&)> reference = {};
};

/// Audio at one point of a chain, and what can be found out about it whatever comes next. Each part is worked
/// out when it is first asked for, and kept. Any thread may use it.
class Analysis {
public:
    /// The step that made some audio.
    struct Origin {
        Step step;
        std::shared_ptr<const Analysis> input;
        /// Works out and keeps all of a range, on every thread.
        std::function<void(FrameRange, const Job&)> complete;
    };

    /// Of a recording before any step. `speakers` has WAVE's bit for each channel, or is 0. `content` may be
    /// a map of the same audio, to share its work.
    Analysis(const Audio& audio, NoiseEstimators estimators, std::uint64_t speakers,
             Microphones microphones = {}, const std::shared_ptr<const ContentMap>& content = {});
    Analysis(const Audio& audio, Origin origin);

    const Audio& audio() const { return audio_; }
    std::uint64_t speakers() const { return speakers_; }
    const Microphones& microphones() const { return microphones_; }
    /// One of those as a recording of its own, with the steps that have changed it.
    std::shared_ptr<const Analysis> microphone(std::size_t index) const;
    const std::shared_ptr<const ContentMap>& content() const { return content_; }
    /// The steps that have changed the recording so far, in order.
    const std::vector<Origin>& history() const { return history_; }
    std::vector<ChannelGroup> channelGroups(const std::stop_token& stop) const;
    NoiseEstimate noise(const Job& job) const;
    /// Near 50 or 60 Hz, from a few places.
    std::optional<Hum> hum(const Job& job) const;
    /// Of the microphones' mix, if there are any. The trace is cached only if `range` is the whole recording.
    std::shared_ptr<const LevelTrace> levels(FrameRange range, const Job& job) const;

    /// Null if there is none.
    std::shared_ptr<const Reference> reference(const Job& job) const;

private:
    /// A value that the first caller works out while the others wait. If that throws, the next one tries.
    template <typename Value>
    class Once {
    public:
        template <typename Compute>
        Value get(const Compute& compute) const // NOLINT(misc-no-recursion): see Analysis::microphone
        {
            const std::scoped_lock lock(mutex_);
            return value_ ? *value_ : value_.emplace(compute());
        }

    private:
        mutable std::mutex mutex_;
        mutable std::optional<Value> value_;
    };

    std::shared_ptr<const Reference> referenceOfRecording(const Job& job) const;

    Audio audio_;
    NoiseEstimators estimators_;
    std::uint64_t speakers_;
    Microphones microphones_;
    std::vector<Origin> history_;
    std::shared_ptr<const ContentMap> content_;
    Once<std::vector<ChannelGroup>> groups_;
    Once<std::vector<std::shared_ptr<const Analysis>>> byMicrophone_;
    Once<NoiseEstimate> noise_;
    Once<std::optional<Hum>> hum_;
    Once<std::shared_ptr<const LevelTrace>> levels_;
    Once<std::shared_ptr<const Reference>> reference_;
};

} // namespace sordino
