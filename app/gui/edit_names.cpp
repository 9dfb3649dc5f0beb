#include "app/gui/edit_names.h"

#include "app/gui/captions.h"
#include "app/gui/file_path.h"
#include "core/document/revision.h"
#include "widgets/text.h"

namespace sordino {
namespace {

template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};

template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

QString fileNameOf(const Recording& recording)
{
    return shownPath(recording.file.path().filename());
}

} // namespace

QString EditNames::of(const Revision& revision)
{
    const auto marking = [&](const edit::MarkNoise& /*edit*/) {
        const std::size_t before = revision.parent->regions.size();
        if (revision.regions.size() == before) {
            return tr("change noise region");
        }
        return revision.regions.size() > before ? tr("mark noise") : tr("remove noise region");
    };
    return std::visit(
        Overloaded{
            [](const edit::Open& each) { return tr("open %1").arg(fileNameOf(*each.recording)); },
            [](const edit::OpenTogether& /*edit*/) { return tr("open together"); },
            [](const edit::MoveTrack& /*edit*/) { return tr("change offset"); },
            [](const edit::SetMicrophones& /*edit*/) { return tr("change microphones"); },
            [](const edit::Cut& /*edit*/) { return tr("cut"); },
            [](const edit::Delete& /*edit*/) { return tr("delete"); },
            [](const edit::Paste& each) {
                return each.from->source->isTake && !each.from->parent &&
                               each.clip == each.from->audio.range()
                           ? tr("record")
                           : tr("paste");
            },
            [](const edit::Trim& /*edit*/) { return tr("trim"); },
            [](const edit::Silence& /*edit*/) { return tr("silence"); },
            [](const edit::FadeIn& /*edit*/) { return tr("fade in"); },
            [](const edit::FadeOut& /*edit*/) { return tr("fade out"); },
            [](const edit::Gain& each) { return tr("gain of %1").arg(Text::decibels(each.decibels, 1)); },
            [](const edit::NormalizePeak& each) {
                return tr("normalise to %1 dBFS").arg(Text::number(each.decibels, 1));
            },
            [](const edit::NormalizeLoudness& each) {
                return tr("normalise to %1 LUFS").arg(Text::number(each.lufs, 1));
            },
            [](const edit::MixDown& /*edit*/) { return tr("mix down to mono"); },
            [](const edit::Attenuate& each) {
                return tr("turn down %1 – %2")
                    .arg(Text::frequency(each.band.lowHz), Text::frequency(each.band.highHz));
            },
            [](const edit::HealGaps& /*edit*/) { return tr("heal"); },
            [](const edit::HealBox& /*edit*/) { return tr("heal"); },
            [](const edit::FlipPolarity& each) { return tr("flip channel %1").arg(each.channel + 1); },
            [](const edit::Convolve& each) {
                return tr("convolve with %1").arg(fileNameOf(*each.response->source));
            },
            [](const edit::Apply& each) { return tr("apply %1").arg(Captions::nameOf(each.treatment)); },
            [](const edit::ShortenPauses& /*edit*/) { return tr("shorten pauses"); },
            [](const edit::RoomTone& /*edit*/) { return tr("room tone"); },
            [](const edit::SetTags& /*edit*/) { return tr("change tags"); },
            [&](const edit::SetMarkers& each) {
                const std::size_t before = revision.parent->metadata.markers.size();
                return each.markers.size() == before  ? tr("change marker")
                       : each.markers.size() > before ? tr("add marker")
                                                      : tr("delete marker");
            },
            marking},
        revision.edit);
}

} // namespace sordino
