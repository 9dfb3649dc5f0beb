#include "core/io/damage/ogg_pages.h"

#include "core/base/system/input_file.h"

namespace sordino {
namespace {

/// The capture pattern and the version.
constexpr std::string_view kOggPageStart{"OggS\0", 5};

} // namespace

OggLayout oggLayoutOf(const InputFile& file)
{
    constexpr std::size_t kHeaderBytes = 27;
    constexpr std::size_t kMostSegments = 255;
    OggLayout layout;
    if (file.bytes(0, kOggPageStart.size()) != kOggPageStart) {
        return layout;
    }
    layout.links = {{0, file.size()}};
    bool lastBeganAStream = true;
    for (std::int64_t offset = 0; offset < file.size();) {
        std::string header = file.bytes(offset, kHeaderBytes + kMostSegments);
        if (!header.starts_with(kOggPageStart)) {
            offset = file.find(kOggPageStart, offset + 1);
            continue;
        }
        header.resize(kHeaderBytes + kMostSegments);
        // Both the flag and the page number 0, so that one damaged bit cannot start a link.
        const bool beginsAStream = (header[5] & 2) != 0 && header.substr(18, 4) == std::string(4, '\0');
        if (beginsAStream && !lastBeganAStream) {
            layout.links.back().end = offset;
            layout.links.push_back({offset, file.size()});
        }
        lastBeganAStream = beginsAStream;
        std::int64_t end = offset + static_cast<std::int64_t>(kHeaderBytes);
        for (const char size : header.substr(kHeaderBytes, static_cast<unsigned char>(header[26]))) {
            end += 1 + static_cast<unsigned char>(size);
        }
        // A link that was broken off inside a page may have another joined to it.
        const bool isFollowed = end == file.size() || file.bytes(end, kOggPageStart.size()) == kOggPageStart;
        const bool endsAStream = (header[5] & 4) != 0;
        layout.endsEarly = end > file.size() || !endsAStream;
        offset = isFollowed ? end : file.find(kOggPageStart, offset + 1);
    }
    return layout;
}

} // namespace sordino
