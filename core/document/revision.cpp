#include "core/document/revision.h"

#include "core/document/together.h"

#include <utility>

namespace sordino {
namespace {

std::vector<Splice> splicesOf(const Edit& edit, Frames before, Frames after)
{
    if (const auto* trim = std::get_if<edit::Trim>(&edit)) {
        // One frame more, for a marker at the very end.
        return {{{trim->range.end, before + (trim->range.end < before ? 1 : 0)}}, {{0, trim->range.start}}};
    }
    if (const auto* shorten = std::get_if<edit::ShortenPauses>(&edit)) {
        std::vector<Splice> splices;
        std::transform(shorten->cuts.rbegin(), shorten->cuts.rend(), std::back_inserter(splices),
                       [](FrameRange cut) { return Splice{cut}; });
        return splices;
    }
    return std::visit(
        [&]<typename Kind>(const Kind& each) -> std::vector<Splice> {
            if constexpr (std::is_same_v<Kind, edit::Cut> || std::is_same_v<Kind, edit::Delete> ||
                          std::is_same_v<Kind, edit::Paste> || std::is_same_v<Kind, edit::RoomTone>) {
                return {{each.range, each.range.length() + after - before}};
            }
            return after > before ? std::vector{Splice{{before, before}, after - before}}
                                  : std::vector<Splice>();
        },
        edit);
}

/// What is pasted into a region is not known to be noise, so it parts the region in two.
std::vector<FrameRange> splicedRegions(const std::vector<FrameRange>& regions, const Splice& splice)
{
    RangeSet moved;
    for (const FrameRange region : regions) {
        moved.add(region.within({region.start, splice.removed.start}));
        moved.add(region.within({splice.removed.end, region.end}).shifted(splice.growth()));
    }
    return moved.ranges();
}

/// Empty if the edit lowers nothing, or everything alike.
FrameRange turnedDownBy(const Edit& edit, FrameRange whole)
{
    const FrameRange range = std::visit(
        []<typename Kind>(const Kind& each) -> FrameRange {
            if constexpr (std::is_same_v<Kind, edit::Attenuate> || std::is_same_v<Kind, edit::FadeIn> ||
                          std::is_same_v<Kind, edit::FadeOut>) {
                return each.range;
            } else if constexpr (std::is_same_v<Kind, edit::Gain>) {
                return each.decibels < 0 ? each.range : FrameRange{};
            } else if constexpr (std::is_same_v<Kind, edit::Apply>) {
                return each.treatment.range.value_or(FrameRange{});
            }
            return {};
        },
        edit);
    return range == whole ? FrameRange{} : range.within(whole);
}

/// The markers of the clip come along, stretched if it was resampled.
void addPastedMarkers(Metadata& metadata, const edit::Paste& paste, Frames pastedLength)
{
    const double stretch = static_cast<double>(pastedLength) / static_cast<double>(paste.clip.length());
    const auto placed = [&](Frames position) {
        return paste.range.start + std::llround(static_cast<double>(position) * stretch);
    };
    for (Marker marker : paste.from->metadata.within(paste.clip, paste.from->audio.frames()).markers) {
        marker.range = {placed(marker.range.start), placed(marker.range.end)};
        metadata.markers.push_back(std::move(marker));
    }
    std::ranges::stable_sort(metadata.markers, {}, [](const Marker& each) { return each.range.start; });
}

/// Pauses and their room tone come and go, but a marker in one still marks the place.
std::vector<Marker> markersKeptThrough(std::vector<Marker> markers, const std::vector<Splice>& splices)
{
    for (const Splice& splice : splices) {
        for (Marker& marker : markers) {
            marker.range = splice.growth() == 0 ? marker.range : splice.moved(marker.range);
        }
    }
    return markers;
}

bool keepsSoundInStep(const Splice& splice, Frames frames)
{
    return splice.growth() == 0 ||
           (splice.inserted == 0 && (splice.removed.start == 0 || splice.removed.end >= frames));
}

} // namespace

Revision::~Revision()
{
    // In a loop, because a long history would overflow the stack if each freed its parent.
    while (parent && parent.use_count() == 1) {
        parent = std::exchange(parent->parent, nullptr);
    }
}

RevisionPointer firstRevision(Recording recording)
{
    const auto source = std::make_shared<const Recording>(std::move(recording));
    return RevisionPointer(
        new Revision{nullptr, edit::Open{source}, source, source->audio, {}, source->metadata});
}

RevisionPointer withOnlyChannels(const Revision& revision, const ChannelGroup& channels)
{
    return firstRevision({channelsOf(revision.audio, channels), revision.source->info});
}

std::vector<FrameRange> turnedDownIn(const Revision& revision)
{
    std::vector<const Revision*> edits;
    for (const Revision* each = &revision; each->parent; each = each->parent.get()) {
        edits.push_back(each);
    }
    RangeSet turnedDown;
    std::for_each(edits.rbegin(), edits.rend(), [&](const Revision* each) {
        turnedDown.add(turnedDownBy(each->edit, each->parent->audio.range()));
        for (const Splice& splice : each->splices) {
            turnedDown = RangeSet(splicedRegions(turnedDown.ranges(), splice));
        }
    });
    return turnedDown.ranges();
}

RevisionPointer revised(const RevisionPointer& parent, const Edit& edit, Audio audio)
{
    const auto* const move = std::get_if<edit::MoveTrack>(&edit);
    const std::vector<Splice> splices = move != nullptr
                                            ? splicesOfMove(*parent, *move)
                                            : splicesOf(edit, parent->audio.frames(), audio.frames());
    const std::shared_ptr<Revision> next(new Revision{parent, edit, parent->source, std::move(audio),
                                                      parent->regions, parent->metadata, splices,
                                                      parent->fitsPicture, parent->microphones});
    Frames frames = parent->audio.frames();
    for (const Splice& splice : splices) {
        next->fitsPicture = next->fitsPicture && keepsSoundInStep(splice, frames);
        frames += splice.growth();
        next->regions = splicedRegions(next->regions, splice);
        next->metadata = next->metadata.spliced(splice);
    }
    if (const auto* paste = std::get_if<edit::Paste>(&edit)) {
        addPastedMarkers(next->metadata, *paste, splices.front().inserted);
    }
    if (holds_alternative<edit::ShortenPauses>(edit) || holds_alternative<edit::RoomTone>(edit)) {
        next->metadata.markers = markersKeptThrough(parent->metadata.markers, splices);
    }
    if (const auto* marking = std::get_if<edit::SetMarkers>(&edit)) {
        next->metadata.markers = marking->markers;
        std::ranges::stable_sort(next->metadata.markers, {},
                                 [](const Marker& each) { return each.range.start; });
    }
    if (const auto* tags = std::get_if<edit::SetTags>(&edit)) {
        next->metadata = next->metadata.withTags(tags->changes);
        if (tags->frontCover) {
            next->metadata = next->metadata.withFrontCover(*tags->frontCover);
        }
    }
    if (const auto* marking = std::get_if<edit::MarkNoise>(&edit)) {
        next->regions = RangeSet(marking->regions).ranges();
    }
    if (const auto* declaration = std::get_if<edit::SetMicrophones>(&edit)) {
        next->microphones = declaration->microphones;
    } else if (holds_alternative<edit::MixDown>(edit)) {
        next->microphones.clear();
    }
    return next;
}

} // namespace sordino
