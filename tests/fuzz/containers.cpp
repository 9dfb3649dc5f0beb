// Whole files of every kind: they are read, and copied into another container with their picture and tags.

#include "core/io/audio_reader.h"
#include "core/io/audio_writer.h"
#include "tests/fuzz/fuzzing.h"

#include <array>

namespace {

/// A few bytes can announce hours of sound, or a gap of that length.
constexpr int kMostReads = 16;
constexpr sordino::Frames kFramesPerRead = 2048;

void readAndCopy(sordino::AudioReader& reader, const char* extension)
{
    using namespace sordino;
    Audio audio(reader.info().sampleRate, reader.info().channels);
    bool isWhole = false;
    for (int reads = 0; reads < kMostReads && !isWhole; ++reads) {
        AudioBuffer part = reader.read<float>(kFramesPerRead);
        test::require(
            std::ranges::all_of(part.samples(), [](float sample) { return std::isfinite(sample); }));
        isWhole = part.frames() == 0;
        audio.append(Audio(audio.sampleRate(), std::move(part)));
    }
    const Metadata metadata = reader.metadata(audio.frames());
    if (isWhole) {
        reader.warnings();
        const auto target =
            std::filesystem::temp_directory_path() / ("sordino-fuzz-" + std::to_string(getpid()) + extension);
        writeAudio({target, reader.info().format, IfExists::Replace, metadata, reader.video()}, audio);
        std::filesystem::remove(target);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace sordino;
    constexpr std::array kExtensions{".mkv", ".mov", ".wav", ".mp4", ".aiff", ".mp3", ".flac"};
    try {
        readAtRichestShape(test::fileHolding(test::fuzzedBytes(data, size)), {}, [&](AudioReader& reader) {
            readAndCopy(reader, kExtensions.at(size % kExtensions.size()));
        });
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
