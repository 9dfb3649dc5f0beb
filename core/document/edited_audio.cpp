#include "core/audio/silent_audio.h"
#include "core/base/input_limits.h"
#include "core/chain/renderer.h"
#include "core/document/effects.h"
#include "core/document/joins.h"
#include "core/document/revision.h"
#include "core/dsp/conform.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fade.h"
#include "core/healing/healing.h"
#include "core/measure/loudness.h"
#include "core/pauses/room_tone_maker.h"

#include "core/document/together.h"
#include <utility>

namespace sordino {
namespace {

void requireFit(FrameRange range, const Audio& audio, bool mayBeEmpty = false)
{
    if (range.length() < (mayBeEmpty ? 0 : 1) || !audio.range().contains(range)) {
        throw Error(MessageId::EditDoesNotFit);
    }
}

/// Whether each channel of the one has its place in the other.
bool areAlike(const Revision& one, const Revision& other)
{
    return one.audio.channels() == other.audio.channels() &&
           one.microphones.size() == other.microphones.size();
}

/// Carries out each kind of edit.
class Editor {
public:
    Editor(const Revision& revision, const BlockStore& store, const Job& job)
        : revision_(revision), audio_(revision.audio), store_(store), job_(job)
    {
    }

    Audio operator()(const edit::Open& open) const { return open.recording->audio; }
    Audio operator()(const edit::Cut& cut) const { return without(audio_, cut.range, cut.crossfade); }
    Audio operator()(const edit::Delete& deletion) const
    {
        return without(audio_, deletion.range, deletion.crossfade);
    }
    Audio operator()(const edit::Trim& trim) const { return audio_.slice(trim.range); }

    Audio operator()(const edit::Paste& paste) const
    {
        requireFit(paste.clip, paste.from->audio);
        const bool isAlike = areAlike(*paste.from, revision_) && paste.channels.empty();
        const Audio clip =
            mixOf(paste.from->audio.slice(paste.clip), isAlike ? Microphones() : paste.from->microphones);
        requireLength(audio_.seconds() + clip.seconds() -
                      secondsIn(paste.range.length(), audio_.sampleRate()));
        if (paste.channels.empty() && (isAlike || revision_.microphones.empty())) {
            return replaced(paste, conformed(clip, audio_.sampleRate(), audio_.channels(), store_, job_));
        }
        // Sound from elsewhere goes into one microphone, since the mix would otherwise have it several times.
        const ChannelGroup& channels =
            paste.channels.empty() ? revision_.microphones.front().channels : paste.channels;
        const Audio kept = paste.channels.empty() ? audio_.slice({}) : audio_.slice(paste.range);
        return replaced(paste,
                        withChannelsReplaced(kept, channels,
                                             conformed(clip, audio_.sampleRate(),
                                                       static_cast<int>(channels.size()), store_, job_)));
    }

    Audio operator()(const edit::Silence& silence) const
    {
        return replaced(silence, silenceLike(audio_.slice(silence.range)));
    }

    Audio operator()(const edit::FadeIn& fade) const
    {
        return scaled(
            audio_, fade.range, [&](Frames position) { return fadeInAt(position, fade.range); }, store_,
            job_);
    }

    Audio operator()(const edit::FadeOut& fade) const
    {
        return scaled(
            audio_, fade.range, [&](Frames position) { return 1 - fadeInAt(position, fade.range); }, store_,
            job_);
    }

    Audio operator()(const edit::Gain& gain) const { return amplified(gain, gain.decibels, job_); }

    Audio operator()(const edit::NormalizePeak& normalize) const
    {
        return normalized(
            normalize, normalize.decibels,
            peakDb(mixOf(audio_.slice(normalize.range), revision_.microphones), job_.step(0, 0.3)));
    }

    Audio operator()(const edit::NormalizeLoudness& normalize) const
    {
        return normalized(normalize, normalize.lufs,
                          integratedLufs(mixOf(audio_.slice(normalize.range), revision_.microphones),
                                         revision_.speakers(), job_.step(0, 0.3)));
    }

    Audio operator()(const edit::MixDown& /*mixDown*/) const
    {
        return conformed(mixOf(audio_, revision_.microphones), audio_.sampleRate(), 1, store_, job_);
    }

    Audio operator()(const edit::Attenuate& box) const
    {
        return attenuated(audio_, box.range, box.band, box.decibels, store_, job_);
    }

    Audio operator()(const edit::HealGaps& heal) const
    {
        for (const FrameRange gap : heal.gaps) {
            requireFit(gap, audio_);
        }
        return withGapsHealed(audio_, RangeSet(heal.gaps).ranges(), store_, job_);
    }

    Audio operator()(const edit::HealBox& heal) const
    {
        return withBoxHealed(audio_, heal.range, heal.band, store_, job_);
    }

    Audio operator()(const edit::FlipPolarity& flip) const
    {
        if (flip.channel >= audio_.channels()) {
            throw Error(MessageId::EditDoesNotFit);
        }
        return flipped(audio_, flip.channel, store_, job_);
    }

    Audio operator()(const edit::Convolve& convolve) const
    {
        requireLength(audio_.seconds() + (convolve.addsTail ? convolve.response->audio.seconds() : 0));
        return convolved(audio_, convolve.range, convolve.response->audio,
                         {convolve.wetPercent / 100, convolve.keepsLevel, convolve.addsTail}, store_, job_);
    }

    Audio operator()(const edit::Apply& apply) const
    {
        requireFit(apply.treatment.range.value_or(audio_.range()), audio_);
        const ChainInput input = chainInputOf(revision_, apply.sideInputs, {store_, Keeping::All});
        return render(runChain(input, apply.treatment, job_.step(0, 0.1)), job_.step(0.1, 1));
    }

    Audio operator()(const edit::MarkNoise& marking) const
    {
        for (const FrameRange region : marking.regions) {
            requireFit(region, audio_, true);
        }
        return audio_;
    }

    Audio operator()(const edit::ShortenPauses& shorten) const
    {
        Audio audio = audio_;
        Frames unchangedBefore = audio.frames();
        std::for_each(shorten.cuts.rbegin(), shorten.cuts.rend(), [&](FrameRange cut) {
            throwIfStopped(job_.stop);
            requireFit(cut, audio_.slice({0, std::exchange(unchangedBefore, cut.start)}));
            audio = without(audio, cut, shorten.crossfade);
        });
        return audio;
    }

    Audio operator()(const edit::RoomTone& tone) const
    {
        requireLength(secondsIn(audio_.frames() - tone.range.length() + tone.length, audio_.sampleRate()));
        if (tone.sources.empty() || tone.length == 0) {
            throw Error(MessageId::NoRoomTone);
        }
        std::ranges::for_each(tone.sources, [this](FrameRange source) { requireFit(source, audio_); });
        return replaced(tone, roomToneLike(audio_, tone.sources, tone.length,
                                           static_cast<unsigned>(tone.range.start), store_, job_));
    }

    Audio operator()(const edit::SetMarkers& marking) const
    {
        std::ranges::for_each(marking.markers,
                              [this](const Marker& each) { requireFit(each.range, audio_, true); });
        return audio_;
    }

    Audio operator()(const edit::SetTags& /*tags*/) const { return audio_; }

    Audio operator()(const edit::OpenTogether& together) const
    {
        return firstRevision(together, store_, job_)->audio;
    }
    Audio operator()(const edit::MoveTrack& move) const
    {
        return withTrackMoved(revision_, move, store_, job_);
    }

    Audio operator()(const edit::SetMicrophones& declaration) const
    {
        sordino::requireFit(declaration.microphones, audio_.channels());
        return audio_;
    }

private:
    static void requireLength(double seconds)
    {
        if (seconds > kMaxHours * 3600) {
            throw Error(MessageId::EditTooLong, {std::to_string(kMaxHours)});
        }
    }

    static Audio without(const Audio& audio, FrameRange range, Frames crossfade)
    {
        if (range == audio.range()) {
            throw Error(MessageId::NothingWouldRemain);
        }
        return withoutPart(audio, range, crossfade);
    }

    // These three are for any edit with a range and a crossfade.
    Audio replaced(const auto& edit, const Audio& part) const
    {
        return withPartReplaced(audio_, edit.range, part, edit.crossfade);
    }

    Audio amplified(const auto& edit, double decibels, const Job& job) const
    {
        const auto gain = static_cast<float>(amplitudeFromDecibels(decibels));
        const auto gainAt = [gain](Frames /*position*/) { return gain; };
        return replaced(edit, scaled(audio_, edit.range, gainAt, store_, job).slice(edit.range));
    }

    Audio normalized(const auto& edit, double wanted, std::optional<double> measured) const
    {
        if (!measured) {
            throw Error(MessageId::NothingToNormalize);
        }
        return amplified(edit, wanted - *measured, job_.step(0.3, 1));
    }

    const Revision& revision_;
    const Audio& audio_;
    const BlockStore& store_;
    const Job& job_;
};

/// Carries out an edit on some channels as if they were the recording. All outside the edit's range stays
/// shared.
template <typename Kind>
Audio editedInChannels(const Revision& revision, const Kind& edit, const BlockStore& store, const Job& job)
{
    const Audio& audio = revision.audio;
    const Audio part = Editor(*withOnlyChannels(revision, edit.channels), store, job)(edit);
    if (part.frames() != audio.frames()) {
        throw Error(MessageId::EditDoesNotFit);
    }
    FrameRange changed = audio.range();
    if constexpr (requires { edit.range; }) {
        // The frames of a box reach past its edges.
        changed = edit.range.widened(audio.sampleRate()).within(changed);
    } else if (!edit.gaps.empty()) {
        changed = {std::ranges::min(edit.gaps, {}, &FrameRange::start).start,
                   std::ranges::max(edit.gaps, {}, &FrameRange::end).end};
    }
    return audio.overwritten(changed.start,
                             withChannelsReplaced(audio.slice(changed), edit.channels, part.slice(changed)));
}

} // namespace

bool isInstant(const Revision& revision, const Edit& edit)
{
    if (const auto* paste = std::get_if<edit::Paste>(&edit)) {
        return paste->from->audio.sampleRate() == revision.audio.sampleRate() &&
               areAlike(*paste->from, revision) && paste->channels.empty();
    }
    return holds_alternative<edit::Cut>(edit) || holds_alternative<edit::Delete>(edit) ||
           holds_alternative<edit::Trim>(edit) || holds_alternative<edit::Silence>(edit) ||
           onlyDescribes(edit);
}

Audio editedAudio(const Revision& revision, const Edit& edit, const BlockStore& store, const Job& job)
{
    return std::visit(
        [&]<typename Kind>(const Kind& each) {
            if constexpr (requires { each.range; }) {
                requireFit(each.range, revision.audio,
                           holds_alternative<edit::Paste>(edit) || holds_alternative<edit::RoomTone>(edit));
            }
            if constexpr (requires { each.channels; }) {
                if (std::ranges::any_of(each.channels,
                                        [&](int channel) { return channel >= revision.audio.channels(); })) {
                    throw Error(MessageId::EditDoesNotFit);
                }
                if constexpr (!std::is_same_v<Kind, edit::Paste>) {
                    if (!each.channels.empty()) {
                        return editedInChannels(revision, each, store, job);
                    }
                }
            }
            return Editor(revision, store, job)(each);
        },
        edit);
}

} // namespace sordino
