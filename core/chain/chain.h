#pragma once

#include "core/chain/processed_audio.h"
#include "core/chain/treatment.h"

namespace sordino {

struct ChainLink;
class TreatedAudio;

/// A recording to run chains on. Chains that start with the same steps share the work of those steps, for as
/// long as the TreatedAudio of any of them lives. Copies share that too, and any thread may use them.
class ChainInput {
public:
    /// `speakers` has WAVE's bit for each channel, or is 0 if they are not known.
    ChainInput(const Audio& audio, NoiseEstimators estimators, ChunkStorage storage,
               std::uint64_t speakers = 0, Microphones microphones = {});
    ChainInput(std::shared_ptr<const Analysis> recording, ChunkStorage storage);

    const Analysis& analysis() const;
    const Audio& audio() const { return analysis().audio(); }
    const BlockStore& store() const { return storage_.store; }

private:
    friend class TreatedAudio;

    std::shared_ptr<const ChainLink> start_;
    ChunkStorage storage_;
};

/// Lets each step analyse its input, in turn. No more of the result is worked out than that takes: the
/// renderer does the rest. Throws Cancelled, or what a stage threw.
TreatedAudio runChain(const ChainInput& input, const Treatment& treatment, const Job& job = {});

/// A treatment on a recording: what each step found, and the sound on demand. Copies share the work, and any
/// thread may use them. Steps are numbered as in the treatment.
class TreatedAudio {
public:
    const ChainInput& input() const { return input_; }
    const Treatment& treatment() const { return treatment_; }
    const Audio& original() const { return inputOf(0).audio(); }
    /// The frames that are treated.
    FrameRange range() const;

    const Analysis& inputOf(std::size_t step) const;
    /// Its sound before the crossfades at the edges of the range.
    const Audio& outputOf(std::size_t step) const { return inputOf(step + 1).audio(); }
    /// Empty for a step that is off.
    const Plan& planOf(std::size_t step) const;

    Messages warnings() const;
    /// For each step, the findings that are known at once.
    std::vector<Findings> findings() const;
    /// All findings. This works out the whole range of each step that counts something.
    std::vector<Findings> survey(const Job& job = {}) const;

    /// This chain with its trailing level steps switched off. The Removed signal and the SNR are computed
    /// from it, so that a change of gain does not count.
    TreatedAudio beforeSettingLevel() const;
    /// The sum of the steps' Plan::gainDb.
    double gainDb() const;

    /// The result for `part`, worked out now.
    Audio resultIn(FrameRange part, const std::stop_token& stop) const;
    /// A short part ahead of its chunks, so that a change is heard sooner. Empty while runsInOrder().
    Audio previewOf(FrameRange part, const std::stop_token& stop) const;
    /// What one step took out of `part`.
    Audio removedBy(std::size_t step, FrameRange part, const std::stop_token& stop) const;

    // For the renderer.
    Frames chunkLength() const;
    bool runsInOrder() const;
    void freeWorkingMemory() const;
    /// The time that renders have spent on these steps, also for other chains that share them.
    double renderSeconds() const;
    void addRenderSeconds(double seconds) const;

private:
    friend TreatedAudio runChain(const ChainInput& input, const Treatment& treatment, const Job& job);

    TreatedAudio(ChainInput input, Treatment treatment, const Job& job);

    /// The original's `part` with `treated` laid over the frames inside range(), crossfaded at its edges.
    Audio joinedToOriginal(FrameRange part, const Audio& treated) const;

    ChainInput input_;
    Treatment treatment_;
    /// The recording, then one for each step. A step that is off repeats the one before.
    std::vector<std::shared_ptr<const ChainLink>> links_;
};

} // namespace sordino
