#include "core/methods/common_parameters.h"
#include "core/methods/method_list.h"

namespace sordino {
namespace {

std::unique_ptr<Processor> makeAutoProcessor(const MethodContext& context)
{
    const Settings best(methodById("multiresolution"));
    return best.method().makeProcessor({context.sampleRate, context.channels, best, context.noise});
}

} // namespace

/// It declares only what any method could honour, so that what stands behind it is free to improve.
Method autoMethod()
{
    return {.id = "auto",
            .name = translatable("core", "Auto"),
            .summary = translatable("core", "The best choice for most recordings, speech or music."),
            .parameters = {kReduction, kLink},
            .makeProcessor = makeAutoProcessor};
}

} // namespace sordino
