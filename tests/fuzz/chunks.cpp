// The chunks of WAV, Wave64, AIFF and CAF files, the pages of Ogg, and the boxes of MOV and MP4.

#include "core/base/system/input_file.h"
#include "core/io/damage/cut_off.h"
#include "core/io/damage/ogg_pages.h"
#include "core/io/damage/stale_header.h"
#include "core/io/metadata/chunk_metadata.h"
#include "core/io/metadata/marker_chunks.h"
#include "core/io/video/quicktime_index.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace sordino;
    using namespace sordino::test;
    if (size == 0) {
        return 0;
    }
    const std::string_view bytes = fuzzedBytes(data, size);
    const InputFile file(fileHolding(bytes));
    patchesToFinish(file);
    joinedFilesIn(file);
    isCutOff(file);
    for (const IndexRange link : oggLayoutOf(file).links) {
        require(link.start >= 0 && link.start <= link.end && link.end <= std::ssize(bytes));
    }

    Description description;
    std::vector<Marker> markers;
    readChunkMetadata(file, description, markers);
    const Metadata part =
        Metadata{std::make_shared<const Description>(description), markers}.within({7, 1 << 30}, 1LL << 34);
    wavChunksFor(part.resampled(48000, 44100), 2);
    require(markersFromAiff(aiffChunkFor(part.markers).content).size() == part.markers.size());
    if (const std::vector<Chunk> cues = cueChunksFor(part.markers); !cues.empty()) {
        require(markersFromCues(cues[0].content, cues[1].content.substr(4)) == part.markers);
    }

    const std::string movie = movieBoxOf(file).content;
    withTrackDescriptions(movie, bytes.substr(size / 2), {{0, 0}, {1, 0}});
    withTrackDescriptions(movie, movie, {{0, 0}, {0, 1}});
    withEditLists(movie, movie, {{0, 0}, {0, 1, 1000}});
    mostEditsIn(movie);
    timeScaleOf(movie);
    return 0;
}
