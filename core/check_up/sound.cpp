// How a recording sounds: its noise, its room, its level and its channels.
#include "core/base/input_limits.h"
#include "core/chain/chain.h"
#include "core/chain/renderer.h"
#include "core/check_up/examinations.h"
#include "core/dsp/decibels.h"
#include "core/measure/snr.h"
#include "core/microphones/talkers.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/level/talk_levels.h"
#include "core/stages/stage_list.h"

namespace sordino::examine {
namespace {

constexpr FindingKind kNoiseDb{.id = "level_db", .words = translatable("core", "noise at %1 dBFS")};
constexpr FindingKind kMusicBehind{.id = "percent",
                                   .words = translatable("core", "music behind %1% of the talk")};
constexpr FindingKind kEchoDb{.id = "echo_db", .words = translatable("core", "an echoing room")};
constexpr FindingKind kVoicesApart{.id = "spread_db", .words = translatable("core", "voices %1 dB apart")};
constexpr FindingKind kLowLoudness{.id = "lufs", .words = translatable("core", "a low level of %1 LUFS")};
constexpr FindingKind kBleedDb{.id = "bleed_db",
                               .words = translatable("core", "bleed between microphones at %1 dB")};
constexpr FindingKind kDeadChannel{.id = "dead_channel", .words = translatable("core", "channel %1 is dead")};
constexpr FindingKind kInvertedChannel{.id = "inverted_channel",
                                       .words = translatable("core", "channel %1 is inverted")};
constexpr FindingKind kChannelsApart{.id = "difference_db",
                                     .words = translatable("core", "channels %1 dB apart")};

} // namespace

Result noise(const Analysis& recording, const Job& job)
{
    const NoiseEstimate found = recording.noise(job);
    if (found.isSilent() || std::ranges::count(found.warnings, MessageId::LittleNoise, &Message::id) > 0) {
        return std::nullopt;
    }
    const auto levelAt = [&](FrameRange pause) { return found.track.nearest(pause.centre()).levelDb(); };
    const FrameRange worst =
        found.listened.empty() ? FrameRange{} : std::ranges::max(found.listened, {}, levelAt);
    return Diagnosis{Problem::Noise, {&kNoiseDb, found.levelDb()}, worst};
}

/// The music may be a bed or a neighbour's radio, and only the user knows which.
Result background(const TalkSample& talk)
{
    if (!talk.hasMusicBehind()) {
        return std::nullopt;
    }
    return Diagnosis{Problem::Background,
                     {&kMusicBehind, 100 * talk.shareOfWordsOverMusic / talk.shareOfWords},
                     talk.talkOverMusic,
                     Settings(stageById("auto")).set(kAutoMode.id, "speech")};
}

/// The voice model can tell reverberation from speech and from noise. So reverberation is measured as the
/// difference that the parameter Less room makes at its maximum.
Result reverb(const Analysis& recording, FrameRange talk, const Job& job)
{
    constexpr double kLeastEchoDb = -16;
    constexpr double kMostSeconds = 8;
    if (talk.empty()) {
        return std::nullopt;
    }
    const Audio& audio = recording.audio();
    const Frames length =
        std::min(framesIn(kMostSeconds, audio.sampleRate()), talk.length() + audio.sampleRate());
    talk = FrameRange{talk.centre(), talk.centre()}.widened(length / 2).within(audio.range());
    const NoiseTrack noise({{0, recording.noise(job).track.nearest(talk.centre())}}, false);
    const ChainInput excerpt(
        audio.slice(talk), {[=](const Audio& /*audio*/, const Job& /*job*/) { return NoiseEstimate{noise}; }},
        {BlockStore(), Keeping::OnePass});
    const auto voiceWith = [&](const Settings& settings, const Job& step) {
        return render(runChain(excerpt, {{{Settings(settings).set(kAutoMode.id, "speech")}}}, {job.stop}),
                      step);
    };
    const Settings usual(stageById("auto"));
    const Settings drier = Settings(usual).set(kLessRoom, kLessRoom.maximum);
    const double echoDb =
        -likenessOf(voiceWith(usual, job.step(0, 0.5)), voiceWith(drier, job.step(0.5, 1))).snrDb();
    return echoDb > kLeastEchoDb ? Result({Problem::Reverb, {&kEchoDb, echoDb}, talk, drier}) : std::nullopt;
}

Result unevenLevel(const Analysis& recording, const Job& job)
{
    // One speaker stays within about 5 dB.
    constexpr double kLeastSpreadDb = 8;
    const auto spread = TalkLevels(recording, Counted::Words).spread(job);
    if (!spread || spread->leadingDb - spread->quietDb < kLeastSpreadDb) {
        return std::nullopt;
    }
    const Audio& audio = recording.audio();
    return Diagnosis{Problem::Level,
                     {&kVoicesApart, spread->leadingDb - spread->quietDb},
                     spread->quietPart.widened(audio.sampleRate()).within(audio.range()),
                     Settings(stageById("level"))};
}

Result lowLevel(double lufs, const SampleScan& scan, Sound sound)
{
    // Music and ambience may be meant to be quiet, which high peaks would show.
    constexpr double kLowLufs = -30;
    constexpr float kLowPeak = 0.125F;
    const float peak = std::ranges::max(scan.sections, {}, &SampleScan::Section::peak).peak;
    if (lufs >= kLowLufs || (sound != Sound::Talk && peak >= kLowPeak)) {
        return std::nullopt;
    }
    return Diagnosis{Problem::Level, {&kLowLoudness, lufs}, {}, Settings(stageById("loudness"))};
}

Result bleed(const Analysis& recording, const Job& job)
{
    const Audio& audio = recording.audio();
    const bool isDeclared = !recording.microphones().empty();
    const Microphones microphones =
        isDeclared ? recording.microphones() : microphoneForEachChannel(audio.channels());
    if (microphones.size() < 2 || microphones.size() > kMaxMicrophones) {
        return std::nullopt;
    }
    const double worst = findTalkers(inMono(audio, microphones), job).worstBleed();
    return worst > 0 ? Result({Problem::Bleed,
                               {&kBleedDb, decibelsFromPower(worst)},
                               {},
                               Settings(stageById("debleed")),
                               isDeclared})
                     : std::nullopt;
}

/// Only for a pair: among more channels, silent and unequal ones are usual.
Result channels(const SampleScan& scan, std::optional<int>& inverted)
{
    constexpr double kDeadDb = 30;
    constexpr double kMismatchedDb = 6;
    constexpr double kMostCorrelationIfInverted = -0.6;
    if (scan.channels.size() != 2 || scan.power() == 0) {
        return std::nullopt;
    }
    const SampleScan::Channel& left = scan.channels.front();
    const SampleScan::Channel& right = scan.channels.back();
    const double apartDb = std::abs(decibelsFromPower(left.power) - decibelsFromPower(right.power));
    if (apartDb > kDeadDb) {
        return Diagnosis{Problem::Channels, {&kDeadChannel, left.power < right.power ? 1 : 2}};
    }
    if (right.powerSharedWithFirst < kMostCorrelationIfInverted * std::sqrt(left.power * right.power)) {
        inverted = 1;
        return Diagnosis{Problem::Channels, {&kInvertedChannel, 2}};
    }
    return apartDb > kMismatchedDb ? Result({Problem::Channels, {&kChannelsApart, apartDb}}) : std::nullopt;
}

} // namespace sordino::examine
