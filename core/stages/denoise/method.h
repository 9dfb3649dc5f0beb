#pragma once

#include "core/stages/stage.h"

namespace sordino {

/// What a method's processor is given. It may hold on to `noise` and `reference`, but not to the rest.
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
    /// The step that `settings` are of, and what its input holds.
    const Step* step = nullptr;
    std::shared_ptr<const ContentMap> content = {};
};

using MethodProcessorMaker = std::unique_ptr<Processor> (*)(const MethodContext&);

template <typename Type>
std::unique_ptr<Processor> makeProcessorOf(const MethodContext& context)
{
    return std::make_unique<Type>(context);
}

/// A way to remove noise. The members are those of Stage.
struct Method {
    std::string_view id;
    std::string_view name;
    std::string_view summary;
    std::vector<Parameter> parameters;
    /// The processor removes all the noise that it can, with one gain for all its channels.
    MethodProcessorMaker makeProcessor;
    Role role = Role::Method;
    int modelVersion = 0;
};

/// Adds what all methods share: finding the noise, grouping the channels, and Reduction with its curve.
Stage methodStage(const Method& method);

} // namespace sordino
