#include "app/gui/playback/mixer.h"

namespace sordino {
namespace {

constexpr double kSwitchSeconds = 0.012;
/// A voice fades out for as long as it faded in. To be still fading, each must have lasted longer than all
/// later ones together, so at most 14 overlap at the highest sample rate.
constexpr std::size_t kMostFadingVoices = 16;

} // namespace

Mixer::Mixer()
{
    fading_.reserve(kMostFadingVoices);
}

void Mixer::setTrack(std::shared_ptr<BufferedTrack> track)
{
    fadeOutVoice();
    track_ = std::move(track);
}

void Mixer::playFrom(Frames position)
{
    fadeOutVoice();
    position_ = position;
    playing_ = true;
}

void Mixer::pause()
{
    fadeOutVoice();
    playing_ = false;
}

void Mixer::fill(std::span<float> stereo)
{
    std::fill(stereo.begin(), stereo.end(), 0.0F);
    while (!stereo.empty()) {
        const Frames most = std::min(std::ssize(stereo) / kChannels, kMostRunFrames);
        const Frames run = prepareRun(most);
        const std::span<float> part = stereo.first((run > 0 ? run : most) * kChannels);
        if (Voice voice{track_, position_, level_}; run > 0 && addVoice(voice, true, part)) {
            position_ = voice.position;
            level_ = voice.level;
        } else {
            fadeOutVoice();
        }
        for (Voice& voice : fading_) {
            if (!addVoice(voice, false, part)) {
                voice.level = 0;
            }
        }
        std::erase_if(fading_, [](const Voice& voice) { return voice.level == 0; });
        stereo = stereo.subspan(part.size());
    }
}

Frames Mixer::prepareRun(Frames frames)
{
    const Track& track = track_->track();
    const FrameRange loop = loop_.within(track.audio.range());
    if (playing_ && !loop.empty() && !loop.contains(position())) {
        playFrom(loop.start);
    }
    const Frames end = loop.empty() ? track.audio.frames() : loop.end;
    if (playing_ && position_ >= end) {
        pause();
    }
    const FrameRange run{position_, std::min(position_ + frames, end)};
    return playing_ && track.ready.contains(run) ? run.length() : 0;
}

void Mixer::fadeOutVoice()
{
    if (level_ > 0) {
        fading_.push_back({track_, position_, level_});
        level_ = 0;
    }
}

/// The fades are linear, so that a switch between like sounds keeps its level.
bool Mixer::addVoice(Voice& voice, bool rising, std::span<float> stereo)
{
    const auto source = std::span(samples_).first(stereo.size());
    if (!voice.track->copy(voice.position, source)) {
        return false;
    }
    const int sampleRate = voice.track->track().audio.sampleRate();
    const auto slope = static_cast<float>((rising ? 1 : -1) / (kSwitchSeconds * sampleRate));
    const auto levelAt = [&](Frames frame) {
        return std::clamp(voice.level + slope * static_cast<float>(frame), 0.0F, 1.0F);
    };
    for (Frames index = 0; index < std::ssize(stereo); ++index) {
        stereo[index] += levelAt(index / kChannels) * source[index];
    }
    const Frames frames = std::ssize(stereo) / kChannels;
    voice.level = levelAt(frames);
    voice.position += frames;
    return true;
}

} // namespace sordino
