#include "core/io/metadata/metadata.h"

#include <array>
#include <charconv>
#include <functional>

namespace sordino {
namespace {

/// Where bext counts the samples since midnight (EBU Tech 3285).
constexpr std::size_t kTimeReferenceOffset = 338;

std::optional<std::uint64_t> countIn(std::string_view text)
{
    std::uint64_t count = 0;
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    const bool found = std::from_chars(text.data(), text.data() + text.size(), count).ec == std::errc();
    return found ? std::optional(count) : std::nullopt;
}

/// Brings a count of samples since midnight to the new start, and then to the new sample rate.
struct TimeMove {
    /// At the source's rate.
    Frames offset;
    double rateRatio;

    std::uint64_t operator()(std::uint64_t time) const
    {
        constexpr double kLatest = 0x1p62;
        return rateRatio == 1
                   ? time + offset
                   : std::llround(std::min(static_cast<double>(time + offset) * rateRatio, kLatest));
    }
};

void moveBroadcastTime(std::string& bext, TimeMove move)
{
    if (bext.size() >= kTimeReferenceOffset + 8) {
        const std::uint64_t time = ByteReader(std::string_view(bext).substr(kTimeReferenceOffset)).integer(8);
        bext.replace(kTimeReferenceOffset, 8, integerBytes(move(time), 8));
    }
}

/// The text of the first such element, as a part of `xml`.
std::string_view elementIn(std::string_view xml, const std::string& name)
{
    const std::size_t tag = xml.find('<' + name + '>');
    const std::string_view rest =
        xml.substr(tag == std::string_view::npos ? xml.size() : tag + name.size() + 2);
    return rest.substr(0, rest.find('<'));
}

/// iXML repeats the time reference, in halves of 32 bits.
void moveIxmlTime(std::string& xml, const std::string& lowName, const std::string& highName, TimeMove move)
{
    const auto low = countIn(elementIn(xml, lowName));
    const auto high = countIn(elementIn(xml, highName));
    if (!low || !high) {
        return;
    }
    const std::uint64_t time = move((*high << 32) + *low);
    for (const auto& [name, half] : {std::pair{lowName, time & 0xFFFFFFFFU}, {highName, time >> 32}}) {
        const std::string_view old = elementIn(xml, name);
        xml.replace(old.data() - xml.data(), old.size(), std::to_string(half));
    }
}

void moveTimeReferences(Description& description, TimeMove move)
{
    moveBroadcastTime(description.broadcast, move);
    // This one states a sample rate of its own.
    moveIxmlTime(description.ixml, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO",
                 "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI", {move.offset, 1});
    moveIxmlTime(description.ixml, "BWF_TIME_REFERENCE_LOW", "BWF_TIME_REFERENCE_HIGH", move);
    const std::string_view rate = elementIn(description.ixml, "FILE_SAMPLE_RATE");
    if (const auto old = countIn(rate)) {
        description.ixml.replace(rate.data() - description.ixml.data(), rate.size(),
                                 std::to_string(TimeMove{0, move.rateRatio}(*old)));
    }
    if (const auto tag = description.tags.find("time_reference"); tag != description.tags.end()) {
        if (const auto time = countIn(tag->second)) {
            tag->second = std::to_string(move(*time));
        }
    }
}

/// Marks the five loudness fields of bext's version 2 as unused. True if one was in use.
bool dropBroadcastLoudness(std::string& bext)
{
    constexpr std::size_t kVersionOffset = 346;
    constexpr std::size_t kLoudnessOffset = 412;
    constexpr std::string_view kUnused = "\xFF\x7F\xFF\x7F\xFF\x7F\xFF\x7F\xFF\x7F";
    if (bext.size() < kLoudnessOffset + kUnused.size() ||
        ByteReader(bext.substr(kVersionOffset, 2)).integer(2) < 2) {
        return false;
    }
    // Many writers leave zeros where they have measured nothing.
    const std::string fields = bext.substr(kLoudnessOffset, kUnused.size());
    if (fields == kUnused || fields == std::string(kUnused.size(), '\0')) {
        return false;
    }
    bext.replace(kLoudnessOffset, kUnused.size(), kUnused);
    return true;
}

/// Removes the first such element if it has an `item` in it, and says whether it did.
bool dropElement(std::string& xml, const std::string& name, const std::string& item)
{
    const std::string closing = "</" + name + '>';
    const std::size_t start = xml.find('<' + name + '>');
    const std::size_t end = xml.find(closing, start);
    if (end == std::string::npos || xml.find('<' + item, start + 1) > end) {
        return false;
    }
    xml.erase(start, end + closing.size() - start);
    return true;
}

Messages dropOutdated(Description& description, int channels, bool isRetimed)
{
    Messages dropped;
    const bool hadLoudness = dropBroadcastLoudness(description.broadcast);
    if (dropElement(description.ixml, "LOUDNESS", "") || hadLoudness) {
        dropped.push_back({MessageId::LoudnessFieldsDropped});
    }
    if (description.layout.channels != channels && dropElement(description.ixml, "TRACK_LIST", "TRACK>")) {
        dropped.push_back({MessageId::TrackListDropped});
    }
    if (isRetimed && dropElement(description.ixml, "SYNC_POINT_LIST", "SYNC_POINT>")) {
        dropped.push_back({MessageId::SyncPointsDropped});
    }
    return dropped;
}

/// Any chunk that is not listed here may hold sample positions, as a sampler's loops do.
bool mayHoldPositions(const Chunk& chunk)
{
    constexpr std::array<std::string_view, 8> kTimeless{"LIST", "id3 ", "ID3 ", "DISP",
                                                        "_PMX", "umid", "inst", "chna"};
    return std::ranges::find(kTimeless, chunk.id) == kTimeless.end();
}

} // namespace

std::optional<double> Description::secondsSinceMidnight(int sampleRate) const
{
    const auto tag = tags.find("time_reference");
    const std::uint64_t time =
        broadcast.size() >= kTimeReferenceOffset + 8
            ? ByteReader(std::string_view(broadcast).substr(kTimeReferenceOffset)).integer(8)
            : countIn(tag != tags.end() ? std::string_view(tag->second) : "").value_or(0);
    return time > 0 ? std::optional(static_cast<double>(time) / sampleRate) : std::nullopt;
}

Metadata Metadata::withTags(const Tags& changes) const
{
    if (changes.empty()) {
        return *this;
    }
    Metadata changed = *this;
    Description description = *source;
    for (const auto& [name, value] : changes) {
        changed.editedTags[name] = description.tags[name] = value;
    }
    std::erase_if(description.tags, [](const auto& tag) { return tag.second.empty(); });
    std::erase_if(description.otherChunks, std::mem_fn(&Chunk::holdsTags));
    changed.source = std::make_shared<const Description>(std::move(description));
    return changed;
}

Metadata Metadata::withFrontCover(const CoverPicture& cover) const
{
    Description description = *source;
    std::erase_if(description.covers, [](const CoverPicture& each) { return each.role == kFrontCover; });
    if (!cover.bytes.empty()) {
        description.covers.insert(description.covers.begin(), cover);
    }
    std::erase_if(description.otherChunks, std::mem_fn(&Chunk::holdsTags));
    Metadata changed = *this;
    changed.source = std::make_shared<const Description>(std::move(description));
    changed.hasEditedCover = true;
    return changed;
}

Metadata Metadata::resampled(int fromRate, int toRate) const
{
    const auto scaled = [&](Frames position) { return framesIn(secondsIn(position, fromRate), toRate); };
    Metadata changed = *this;
    for (Marker& marker : changed.markers) {
        marker.range = {scaled(marker.range.start), scaled(marker.range.end)};
    }
    changed.startOffset = scaled(startOffset);
    changed.isRetimed = isRetimed || fromRate != toRate;
    changed.rateRatio *= static_cast<double>(toRate) / fromRate;
    return changed;
}

Metadata Metadata::spliced(const Splice& splice) const
{
    Metadata result = *this;
    result.markers.clear();
    result.isRetimed = isRetimed || splice.growth() != 0;
    if (splice.removed.start == 0) {
        result.startOffset -= splice.growth();
    }
    for (Marker marker : markers) {
        const bool isPoint = marker.range.empty();
        const bool pointIsGone = splice.removed.contains(marker.range.start);
        marker.range = splice.moved(marker.range);
        if (isPoint ? !pointIsGone : !marker.range.empty()) {
            result.markers.push_back(std::move(marker));
        }
    }
    std::ranges::stable_sort(result.markers, {}, [](const Marker& each) { return each.range.start; });
    return result;
}

Metadata Metadata::within(FrameRange part, Frames frames) const
{
    // One frame more, for a marker at the very end.
    const Metadata ended = part.end < frames ? spliced({{part.end, frames + 1}}) : *this;
    return ended.spliced({{0, part.start}});
}

Description Metadata::describing(int channels) const
{
    Description description = *source;
    dropOutdated(description, channels, isRetimed);
    if (startOffset != 0 || rateRatio != 1) {
        moveTimeReferences(description,
                           {std::llround(static_cast<double>(startOffset) / rateRatio), rateRatio});
    }
    if (isRetimed) {
        std::erase_if(description.otherChunks, mayHoldPositions);
    }
    if (description.layout.channels != channels) {
        description.layout = {channels};
    }
    return description;
}

Messages Metadata::outdatedParts(int channels) const
{
    Description description{.layout = source->layout, .broadcast = source->broadcast, .ixml = source->ixml};
    return dropOutdated(description, channels, isRetimed);
}

} // namespace sordino
