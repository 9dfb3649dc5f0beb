#pragma once

#include "core/io/codecs/decoder.h"

namespace sordino {

class InputFile;
class StagedFile;

/// How a file's channels are brought into WAVE's order, which all of Sordino counts on.
struct ChannelOrder {
    /// WAVE's bit for each speaker.
    std::uint64_t speakers = 0;
    /// For each channel of the result, the one of the file.
    std::vector<int> sources = {};
};

/// From the Core Audio layout of an AIFF, CAF or MOV file, where film sound has its centre between left and
/// right. None if the file has no such layout, if it names a speaker that WAVE lacks, or if the codec has its
/// own order.
std::optional<ChannelOrder> channelOrderOf(const InputFile& file, const FileInfo& info);

// FFmpeg labels PCM with the tag of a Core Audio layout that has the right speakers, but in another order
// than the samples. These two state WAVE's order instead. `speakers` of 0 changes nothing.

/// For a finished AIFF file.
void stateWaveOrder(const StagedFile& file, std::uint64_t speakers);
/// For the content of a moov box. `track` counts all tracks.
std::string withWaveOrderStated(const std::string& movie, std::size_t track, std::uint64_t speakers);

} // namespace sordino
