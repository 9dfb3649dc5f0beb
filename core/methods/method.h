#pragma once

#include "core/audio/audio_buffer.h"
#include "core/methods/settings.h"

#include <memory>
#include <stop_token>

namespace sordino {

class NoiseTrack;
struct JobPlan;
struct Reference;

/// What a method is given. A processor may hold on to `noise` and `reference`, but not to the rest.
struct MethodContext {
    int sampleRate;
    int channels;
    const Settings& settings;
    const NoiseTrack& noise;
    /// Never null for a method that needs it.
    const Reference* reference = nullptr;
    /// The job's threads, for a method that runs in order to share its channels among. 0 is one for each
    /// core.
    int threads = 1;
    /// Never null for a method that declares kContent.
    const JobPlan* jobs = nullptr;
};

/// A method at work on one thread.
///
/// It removes all the noise that it can, with one gain for all channels. The renderer does the rest:
/// Reduction, unlinked channels, ranges, threads and progress.
class Processor {
public:
    virtual ~Processor() = default;

    /// How far the input must reach beyond the output on each side, for the output to be the same as
    /// in one unbroken pass.
    virtual Frames margin() const = 0;

    /// True if state carries over from chunk to chunk. One processor then gets every chunk, in order.
    virtual bool runsInOrder() const { return false; }

    /// Fills `output`, which arrives silent. `input` covers its range widened by margin().
    /// Should call throwIfStopped() every few milliseconds.
    virtual void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) = 0;
};

struct Method {
    /// The name in `--method` and in files. Once released it never changes.
    std::string_view id;
    /// Translatable.
    std::string_view name;
    /// One translatable line on when to use it.
    std::string_view summary;
    std::vector<Parameter> parameters;
    std::unique_ptr<Processor> (*makeProcessor)(const MethodContext&);
    /// It works from a Reference, and not from the noise profile.
    bool needsReference = false;
};

template <typename Type>
std::unique_ptr<Processor> makeProcessorOf(const MethodContext& context)
{
    return std::make_unique<Type>(context);
}

} // namespace sordino
