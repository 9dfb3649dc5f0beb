#include "tests/bench/instruments.h"

#include "tests/support/process.h"

namespace sordino::test {
namespace {

/// A standard MIDI file of one track, at 1000 ticks to the second. A note lasts under 16 s.
std::string midiFileOf(int program, const Melody& melody)
{
    const auto bytes = [](std::initializer_list<int> values) {
        return std::string(values.begin(), values.end());
    };
    const auto ticks = static_cast<int>(std::lround(1000 * melody.secondsEach));
    std::string track = bytes({0, 0xC0, program});
    for (const int note : melody.notes) {
        track += bytes({0, 0x90, note, 100, 0x80 | ticks >> 7, ticks & 0x7F, 0x80, note, 0});
    }
    track += bytes({0, 0xFF, 0x2F, 0});
    const auto size = static_cast<int>(track.size());
    return "MThd" + bytes({0, 0, 0, 6, 0, 0, 0, 1, 500 >> 8, 500 & 0xFF}) + "MTrk" +
           bytes({0, 0, size >> 8, size & 0xFF}) + track;
}

} // namespace

Samples playedOn(int program, const Melody& melody, int sampleRate)
{
    const ScratchFolder folder;
    writeBytes(folder / "in.mid", midiFileOf(program, melody));
    const Outcome outcome =
        Process({"/usr/bin/fluidsynth", "-niq", "--reverb=0", "--chorus=0", "--audio-file-format=float",
                 "--sample-rate=" + std::to_string(sampleRate), "-o", "synth.dynamic-sample-loading=1",
                 "--fast-render=" + folder / "out.wav", "/usr/share/sounds/sf2/FluidR3_GM.sf2",
                 folder / "in.mid"})
            .wait();
    if (outcome.exitCode != 0) {
        throw std::runtime_error("fluidsynth failed: " + outcome.err);
    }
    const Audio played = load(folder / "out.wav");
    const FrameRange range{
        0, framesIn(melody.secondsEach * static_cast<double>(melody.notes.size()), sampleRate)};
    return sum(samplesOf(played, range, 0), samplesOf(played, range, 1));
}

} // namespace sordino::test
