#pragma once

#include "core/content/content_map.h"
#include "core/noise/channel_groups.h"

#include <optional>

namespace sordino {

/// What the renderer finds out about a recording, whatever the settings. Each part is worked out when it is
/// first needed, and kept. Any thread may use it.
class Analysis {
public:
    explicit Analysis(const Audio& audio) : audio_(audio), content_(std::make_shared<const ContentMap>(audio))
    {
    }

    const std::shared_ptr<const ContentMap>& content() const { return content_; }

    std::vector<ChannelGroup> channelGroups(const std::stop_token& stop) const
    {
        const std::scoped_lock lock(mutex_);
        if (!groups_) {
            groups_ = channelGroupsOf(audio_, stop);
        }
        return *groups_;
    }

private:
    Audio audio_;
    std::shared_ptr<const ContentMap> content_;
    mutable std::mutex mutex_;
    mutable std::optional<std::vector<ChannelGroup>> groups_;
};

} // namespace sordino
