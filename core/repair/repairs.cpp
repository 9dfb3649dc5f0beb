#include "core/repair/repairs.h"

#include "core/repair/clicks.h"
#include "core/repair/hum.h"

namespace sordino {

Repaired::Repaired(const Audio& input, const Repairs& repairs, const BlockStore& store, const Job& job)
    : audio_(input)
{
    // Hum goes first, because the spikes of a buzz would pass for clicks.
    if (repairs.humHz) {
        if (const auto hum = findHum(input, *repairs.humHz, job)) {
            humHz_ = hum->hz;
            hum_ = humRemoval(audio_, *hum, store);
            audio_ = remainderOf(hum_);
        } else {
            warnings_.push_back({MessageId::NoHumFound});
        }
    }
    if (repairs.clickSensitivity) {
        clicks_ = clickRemoval(audio_, *repairs.clickSensitivity, store);
        audio_ = remainderOf(clicks_);
    }
}

std::int64_t Repaired::complete(FrameRange range, const Job& job) const
{
    const double humShare = hum_ && clicks_ ? 0.5 : static_cast<double>(hum_ != nullptr);
    if (hum_) {
        hum_->complete(range, job.step(0, humShare));
    }
    return clicks_ ? clicks_->complete(range, job.step(humShare, 1)) : 0;
}

} // namespace sordino
