#include "core/io/unfinished_wav.h"

#include "core/io/input_file.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace sordino {
namespace {

struct RiffChunk {
    static constexpr std::int64_t kHeaderBytes = 8;

    RiffChunk(const InputFile& file, std::int64_t offset) : start(offset) { file.read(offset, header); }

    std::string_view id() const { return {header.data(), 4}; }

    std::int64_t size() const
    {
        std::int64_t bytes = 0;
        for (std::size_t index = header.size(); index-- > id().size();) {
            bytes = bytes * 256 + static_cast<unsigned char>(header.at(index));
        }
        return bytes;
    }

    std::int64_t contentEnd() const { return start + kHeaderBytes + size(); }
    std::int64_t paddedEnd() const { return contentEnd() + size() % 2; }

    /// Samples hardly ever spell a name and a size that fits.
    bool isPlausibleIn(const InputFile& file) const
    {
        const auto isLetter = [](char each) { return each >= ' ' && each <= '~'; };
        return std::ranges::all_of(id(), isLetter) && contentEnd() <= file.size();
    }

    std::int64_t start;
    std::array<char, kHeaderBytes> header{};
};

} // namespace

bool isUnfinishedWav(const InputFile& file)
{
    constexpr int kMostChunksBeforeSound = 1000;
    const RiffChunk riff(file, 0);
    if (riff.id() != "RIFF" || RiffChunk(file, RiffChunk::kHeaderBytes).id() != "WAVE") {
        return false;
    }
    RiffChunk chunk(file, RiffChunk::kHeaderBytes + 4);
    for (int count = 0; chunk.id() != "data"; ++count) {
        if (count == kMostChunksBeforeSound || !chunk.isPlausibleIn(file)) {
            return false;
        }
        chunk = RiffChunk(file, chunk.paddedEnd());
    }
    // A header that was finished counts what follows the sound. Taggers add theirs without counting it.
    const bool counted = chunk.size() > 0 && riff.paddedEnd() >= file.size();
    const RiffChunk next(file, chunk.paddedEnd());
    const bool tagged = next.id().starts_with("ID3") || next.id().starts_with("TAG") || next.id() == "APET";
    // Some writers leave out the padding byte.
    const bool followed = next.isPlausibleIn(file) || RiffChunk(file, chunk.contentEnd()).isPlausibleIn(file);
    return next.start + RiffChunk::kHeaderBytes < file.size() && !counted && !tagged && !followed;
}

} // namespace sordino
