#include "core/io/metadata/channel_order.h"

#include "core/base/system/input_file.h"
#include "core/io/video/quicktime_boxes.h"

#include "core/base/system/staged_file.h"
#include <algorithm>
#include <map>
#include <numeric>

namespace sordino {
namespace {

/// Core Audio's channel labels. Those up to kLastWaveLabel count WAVE's speaker bits from 1.
enum Label : std::uint8_t { L = 1, R, C, Lfe, Ls, Rs, Lc, Rc, Cs, Lsd, Rsd, Rls = 33, Rrs };
constexpr std::uint64_t kLastWaveLabel = 18;

/// The name and the version of the box in a sample description that holds the layout.
constexpr std::string_view kLayoutBox{"chan\0\0\0\0", 8};

/// The tag kAudioChannelLayoutTag_UseChannelBitmap and a bitmap, whose bits and order are WAVE's.
std::string bitmapLayoutOf(std::uint64_t speakers)
{
    return integerBytes(1 << 16, 4, ByteOrder::BigEndian) + integerBytes(speakers, 4, ByteOrder::BigEndian);
}

using Labels = std::vector<std::uint64_t>;

/// By the upper half of the layout's tag.
Labels labelsOfTag(std::uint64_t tag)
{
    static const std::map<std::uint64_t, Labels> kLayouts{{108, {L, R, Ls, Rs}},
                                                          {109, {L, R, Ls, Rs, C}},
                                                          {113, {L, R, C}},
                                                          {114, {C, L, R}},
                                                          {115, {L, R, C, Cs}},
                                                          {116, {C, L, R, Cs}},
                                                          {117, {L, R, C, Ls, Rs}},
                                                          {118, {L, R, Ls, Rs, C}},
                                                          {119, {L, C, R, Ls, Rs}},
                                                          {120, {C, L, R, Ls, Rs}},
                                                          {121, {L, R, C, Lfe, Ls, Rs}},
                                                          {122, {L, R, Ls, Rs, C, Lfe}},
                                                          {123, {L, C, R, Ls, Rs, Lfe}},
                                                          {124, {C, L, R, Ls, Rs, Lfe}},
                                                          {125, {L, R, C, Lfe, Ls, Rs, Cs}},
                                                          {126, {L, R, C, Lfe, Ls, Rs, Lc, Rc}},
                                                          {127, {C, Lc, Rc, L, R, Ls, Rs, Lfe}},
                                                          {128, {L, R, C, Lfe, Ls, Rs, Rls, Rrs}},
                                                          {129, {L, R, Ls, Rs, C, Lfe, Lc, Rc}},
                                                          {139, {L, R, Ls, Rs, C, Cs}},
                                                          {140, {L, R, Ls, Rs, C, Rls, Rrs}},
                                                          {141, {C, L, R, Ls, Rs, Cs}},
                                                          {142, {C, L, R, Ls, Rs, Cs, Lfe}},
                                                          {143, {C, L, R, Ls, Rs, Rls, Rrs}},
                                                          {150, {L, C, R}},
                                                          {151, {L, C, R, Cs}},
                                                          {152, {L, C, R, Lfe}},
                                                          {154, {L, C, R, Cs, Lfe}}};
    const auto found = kLayouts.find(tag >> 16);
    return found != kLayouts.end() ? found->second : Labels();
}

/// From an AudioChannelLayout: a tag, a bitmap, and a list of descriptions that counts if the tag is 0.
Labels labelsIn(std::string_view layout)
{
    constexpr std::size_t kDescriptionBytes = 20;
    ByteReader fields(layout, ByteOrder::BigEndian);
    if (const std::uint64_t tag = fields.integer(4); tag != 0) {
        return labelsOfTag(tag);
    }
    fields.take(4);
    Labels labels;
    for (std::uint64_t count = fields.integer(4); count > 0 && fields.remaining() >= kDescriptionBytes;
         --count) {
        labels.push_back(fields.integer(4));
        fields.take(kDescriptionBytes - 4);
    }
    return labels;
}

std::string layoutOfQuickTimeTrack(const InputFile& file, int track)
{
    for (const Box& each : tracksIn(movieBoxOf(file).content)) {
        const bool isSound = boxAt(each.content, {"mdia", "minf", "smhd"}).has_value();
        if (isSound && track-- == 0) {
            // The box follows fields whose length depends on their version. It starts with a version of its
            // own.
            const std::string description =
                boxAt(each.content, {"mdia", "minf", "stbl", "stsd"}).value_or("");
            const std::size_t found = description.find(kLayoutBox);
            return found != std::string::npos ? description.substr(found + kLayoutBox.size()) : "";
        }
    }
    return {};
}

std::string coreAudioLayoutOf(const InputFile& file, const FileInfo& info)
{
    constexpr std::int64_t kMostLayoutBytes = 1024;
    const auto style = chunkStyleOf(file);
    if (!style) {
        return layoutOfQuickTimeTrack(file, info.track);
    }
    for (const ChunkPlace& place : chunksOf(file, *style)) {
        if (place.id == (style == ChunkStyle::Aiff ? "CHAN" : "chan")) {
            return file.bytes(place.start, std::min(place.size, kMostLayoutBytes));
        }
    }
    return {};
}

} // namespace

std::optional<ChannelOrder> channelOrderOf(const InputFile& file, const FileInfo& info)
{
    if (info.channels <= 2 || info.isInWaveOrder) {
        return std::nullopt;
    }
    Labels labels = labelsIn(coreAudioLayoutOf(file, info));
    if (std::ssize(labels) != info.channels) {
        return std::nullopt;
    }
    // With two pairs of surround speakers, the rear pair is WAVE's back pair, and Ls and Rs its side pair.
    const bool hasRear = std::ranges::count(labels, Rls) > 0;
    ChannelOrder order;
    for (std::uint64_t& label : labels) {
        if (label == Rls || label == Rrs) {
            label -= Rls - Ls;
        } else if (hasRear && (label == Ls || label == Rs)) {
            label += Lsd - Ls;
        }
        if (label < 1 || label > kLastWaveLabel || (order.speakers >> (label - 1) & 1) != 0) {
            return std::nullopt;
        }
        order.speakers |= std::uint64_t{1} << (label - 1);
    }
    order.sources.resize(labels.size());
    std::iota(order.sources.begin(), order.sources.end(), 0);
    std::ranges::sort(order.sources, {}, [&](int channel) { return labels[channel]; });
    return order;
}

void stateWaveOrder(const StagedFile& file, std::uint64_t speakers)
{
    for (const ChunkPlace& place : chunksOf(InputFile(file.pathSoFar()), ChunkStyle::Aiff)) {
        if (place.id == "CHAN" && speakers != 0) {
            file.writeAt(place.start, bitmapLayoutOf(speakers));
        }
    }
}

std::string withWaveOrderStated(const std::string& movie, std::size_t track, std::uint64_t speakers)
{
    return withTracksChanged(movie, [&](std::size_t index, std::string& content) {
        const BoxPath path{"mdia", "minf", "stbl", "stsd"};
        std::string description = boxAt(content, path).value_or("");
        const std::size_t found = description.find(kLayoutBox);
        if (index == track && speakers != 0 && found != std::string::npos) {
            const std::string layout = bitmapLayoutOf(speakers);
            content = withBoxAt(content, path,
                                description.replace(found + kLayoutBox.size(), layout.size(), layout));
        }
    });
}

} // namespace sordino
