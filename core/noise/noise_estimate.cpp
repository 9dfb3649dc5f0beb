#include "core/noise/noise_estimate.h"

#include "core/noise/find_noise.h"
#include "core/noise/region_check.h"

namespace sordino {

NoiseEstimate estimateNoise(const Audio& audio, const std::vector<FrameRange>& regions, const Job& job)
{
    Messages warnings;
    std::vector<FrameRange> usable;
    for (const FrameRange region : regions) {
        requireInside(audio, region);
        const auto warning = checkRegion(audio, region, job.stop);
        if (warning) {
            warnings.push_back(*warning);
        }
        if (!warning || warning->id != MessageId::RegionSilent) {
            usable.push_back(region);
        }
    }
    if (auto profile = measureProfile(audio, usable, job.stop)) {
        return {NoiseTrack(std::move(*profile)), NoiseEstimate::Source::Regions, usable, warnings, usable};
    }
    NoiseEstimate found = findNoise(audio, job);
    found.warnings.insert(found.warnings.begin(), warnings.begin(), warnings.end());
    return found;
}

} // namespace sordino
