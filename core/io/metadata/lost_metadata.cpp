#include "core/io/metadata/lost_metadata.h"

#include "core/base/parameter.h"
#include "core/io/audio_reader.h"

namespace sordino {
namespace {

std::vector<std::string> lostTags(const Description& wanted, const Description& kept)
{
    std::vector<std::string> names;
    for (const auto& [name, value] : wanted.tags) {
        // A format may file a tag under another name.
        const auto holdsValue = [&, &text = value](const auto& tag) {
            return tag.second == text && !wanted.tags.contains(tag.first);
        };
        if (!kept.tags.contains(name) && std::ranges::none_of(kept.tags, holdsValue)) {
            names.push_back(name);
        }
    }
    return names;
}

std::vector<std::string> lostChunks(const Description& wanted, const Description& kept)
{
    std::vector<std::string> ids;
    for (const Chunk& chunk : wanted.otherChunks) {
        const bool isTags = chunk.id == "LIST" || chunk.id == "id3 " || chunk.id == "ID3 ";
        if (!isTags && std::ranges::count(kept.otherChunks, chunk.id, &Chunk::id) == 0) {
            ids.push_back(chunk.id);
        }
    }
    return ids;
}

/// Players take a single pair of surround speakers for the same, whether it is called side or back.
ChannelLayout withSurroundsBehind(ChannelLayout layout)
{
    constexpr std::uint64_t kBack = 0x30;
    constexpr std::uint64_t kSide = 0x600;
    if ((layout.speakers & (kBack | kSide)) == kSide) {
        layout.speakers ^= kBack | kSide;
    }
    return layout;
}

} // namespace

Messages metadataLostIn(const std::filesystem::path& path, std::string_view typeName, const Metadata& wanted,
                        int sampleRate, int channels)
{
    const Description whole = wanted.describing(channels);
    const Description& source = *wanted.source;
    if (source.tags.empty() && source.broadcast.empty() && source.ixml.empty() &&
        source.otherChunks.empty() && source.covers.empty() && wanted.markers.empty() && channels <= 2) {
        return {};
    }
    Metadata found;
    int keptRate = 0;
    try {
        const AudioReader reader(path);
        found = reader.metadata();
        keptRate = reader.info().sampleRate;
    } catch (const Error&) {
        return {}; // less than one frame of a lossy codec cannot be read back
    }
    const Description& kept = *found.source;

    Messages losses;
    const auto tell = [&](bool isLost, MessageId id, const std::string& detail = {}) {
        if (isLost) {
            losses.push_back({id, {std::string(typeName), detail}});
        }
    };
    const auto tellNames = [&](const std::vector<std::string>& names, MessageId id) {
        tell(!names.empty(), id, listOfIds(names, std::identity()));
    };
    const bool isSilentOnLayout = channels <= 2 && !whole.layout.isAmbisonic;
    const bool keptMarkers = found.markers.size() >= wanted.markers.size();
    const auto sameDetails = [&](const Marker& a, const Marker& b) {
        return a.label == b.label && a.note == b.note &&
               (a.range.empty() || (a.range == b.range && sampleRate == keptRate));
    };
    tellNames(lostTags(whole, kept), MessageId::TagsLost);
    tell(kept.covers.size() < whole.covers.size(), MessageId::CoverLost);
    tell(!whole.broadcast.empty() && kept.broadcast.empty(), MessageId::BroadcastInfoLost);
    tell(!whole.ixml.empty() && kept.ixml.empty(), MessageId::IxmlLost);
    tell(!isSilentOnLayout && withSurroundsBehind(whole.layout) != withSurroundsBehind(kept.layout),
         MessageId::LayoutLost);
    tell(!keptMarkers, MessageId::MarkersLost, std::to_string(wanted.markers.size() - found.markers.size()));
    tell(keptMarkers &&
             !std::equal(wanted.markers.begin(), wanted.markers.end(), found.markers.begin(), sameDetails),
         MessageId::MarkerDetailsLost);
    if (!kept.broadcast.empty() || !kept.ixml.empty()) {
        appendTo(losses, wanted.outdatedParts(channels));
    }
    tellNames(lostChunks(source, kept), MessageId::ChunksLost);
    return losses;
}

} // namespace sordino
