#include "core/measure/loudness_meter.h"

#include "core/audio/interleaving.h"
#include "core/dsp/decibels.h"

#include <ebur128.h>

namespace sordino {
namespace {

constexpr int kBlockMilliseconds = 5;

/// libebur128's channel type for one of `all` speakers. BS.1770-4 leaves out the LFE channel, and gives more
/// weight to those 60 to 120 degrees to each side. The back pair stands there only if there is no side pair.
int roleOfSpeaker(std::uint64_t speaker, std::uint64_t all)
{
    constexpr std::uint64_t kLowFrequencies = 0x8;
    constexpr std::uint64_t kBackPair = 0x30;
    constexpr std::uint64_t kSidePair = 0x600;
    if (speaker == kLowFrequencies) {
        return EBUR128_UNUSED;
    }
    return (speaker & ((all & kSidePair) != 0 ? kSidePair : kBackPair)) != 0 ? EBUR128_LEFT_SURROUND
                                                                             : EBUR128_CENTER;
}

} // namespace

struct LoudnessMeter::State {
    ebur128_state* meter;
};

LoudnessMeter::LoudnessMeter(int channels, int sampleRate, std::uint64_t speakers, Keeps keeps)
    : state_(std::make_unique<State>())
{
    state_->meter = ebur128_init(channels, std::max(sampleRate, kLowestWeightedRate),
                                 keeps == Keeps::All ? EBUR128_MODE_I : EBUR128_MODE_M);
    if (state_->meter == nullptr) {
        throw std::bad_alloc();
    }
    std::uint64_t rest = speakers;
    for (int channel = 0; channel < channels; ++channel, rest &= rest - 1) {
        ebur128_set_channel(state_->meter, channel, roleOfSpeaker(rest & -rest, speakers));
    }
}

LoudnessMeter::~LoudnessMeter()
{
    ebur128_destroy(&state_->meter);
}

Frames LoudnessMeter::blockLength(int sampleRate)
{
    return Frames{std::max(sampleRate, kLowestWeightedRate)} * kBlockMilliseconds / 1000;
}

void LoudnessMeter::add(const AudioBuffer& samples)
{
    interleave(samples, interleaved_);
    ebur128_add_frames_float(state_->meter, interleaved_.data(), samples.frames());
}

void LoudnessMeter::addBlocks(const AudioBuffer& samples, std::span<float> powers)
{
    interleave(samples, interleaved_);
    const std::size_t length = samples.frames() / powers.size();
    for (std::size_t block = 0; block < powers.size(); ++block) {
        double lufs = 0;
        ebur128_add_frames_float(state_->meter, &interleaved_[block * length * samples.channels()], length);
        ebur128_loudness_window(state_->meter, kBlockMilliseconds, &lufs);
        powers[block] = static_cast<float>(powerFromDecibels(lufs));
    }
}

double LoudnessMeter::momentaryPower() const
{
    double lufs = 0;
    ebur128_loudness_momentary(state_->meter, &lufs);
    return powerFromDecibels(lufs);
}

double LoudnessMeter::integratedLufs() const
{
    double lufs = 0;
    ebur128_loudness_global(state_->meter, &lufs);
    return lufs;
}

} // namespace sordino
