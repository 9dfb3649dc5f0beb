#include "tests/support/files.h"

#include "core/base/file_name.h"
#include "core/io/audio_writer.h"
#include "core/io/load_recording.h"

#include <sndfile.hh>

#include <fstream>
#include <sstream>

namespace sordino::test {

// Under Wine too this is Linux's /tmp, where FFmpeg can reach it.
ScratchFolder::ScratchFolder() : path_(uniqueName("/tmp/sordino-test-"))
{
    create_directory(path_);
    permissions(path_, std::filesystem::perms::owner_all);
}

ScratchFolder::~ScratchFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::vector<std::string> ScratchFolder::names() const
{
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(path_)) {
        names.push_back(entry.path().filename().string());
    }
    std::sort(names.begin(), names.end());
    return names;
}

std::string bytesOf(const std::filesystem::path& path)
{
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

void writeBytes(const std::filesystem::path& path, const std::string& bytes)
{
    std::ofstream(path, std::ios::binary) << bytes;
}

std::string saveWav(const std::string& path, const Audio& audio, SampleFormat format)
{
    writeAudio({path, format, IfExists::Replace}, audio);
    return path;
}

std::string saveWithSndfile(const std::string& path, const Audio& audio, int format)
{
    SndfileHandle file(path, SFM_WRITE, format, audio.channels(), audio.sampleRate());
    if (file.error() != SF_ERR_NO_ERROR) {
        throw std::runtime_error(file.strError());
    }
    const AudioBuffer samples = audio.read(audio.range());
    std::vector<float> interleaved;
    for (Frames frame = 0; frame < audio.frames(); ++frame) {
        for (int channel = 0; channel < audio.channels(); ++channel) {
            interleaved.push_back(samples.channel(channel)[frame]);
        }
    }
    file.writef(interleaved.data(), audio.frames());
    return path;
}

Audio load(const std::filesystem::path& path)
{
    return loadRecording(path, BlockStore(std::filesystem::temp_directory_path())).audio;
}

} // namespace sordino::test
