#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <span>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

#define SORDINO_API __attribute__((visibility("default")))

/// Noise removal for other programs. Any number of threads may call these functions at once.
namespace sordino {

/// Its text is an English sentence that names the cause.
class SORDINO_API Failure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown when Options::stop was requested.
class SORDINO_API Stopped : public Failure {
public:
    Stopped() : Failure("The work was stopped.") {}
};

struct NoiseRegion {
    double startSeconds = 0;
    double endSeconds = 0;
};

/// One step of a chain.
struct StageOptions {
    /// One of stageIds().
    std::string id;
    /// By parameter, as text that `sordino-cli --stage` takes, such as {"hz", "80"}.
    std::map<std::string, std::string> settings = {};
};

/// How denoiseFile() writes its output. What is 0 or empty is as the preset or the destination asks, or else
/// like the input.
struct ExportOptions {
    /// "podcast", "video", "acx", "broadcast" or "cd". Each figure that the file fails gives a warning.
    std::string destination = {};
    int sampleRate = 0;
    /// 1 or 2.
    int channels = 0;
    /// "pcm16", "pcm24", "pcm32" or "float".
    std::string sampleFormat = {};
    /// For a lossy type, over all channels.
    int kilobitsPerSecond = 0;
    bool isVariableRate = false;
    /// In UTF-8, under names such as "title" and "album". An empty value removes a tag.
    std::map<std::string, std::string> tags = {};
};

struct Options {
    /// One of methodIds().
    std::string method = "auto";
    /// By parameter, as text that `sordino-cli --set` takes, such as {"reduction", "12"}.
    std::map<std::string, std::string> settings = {};
    /// The parts that hold noise alone. With none, the noise is found unaided.
    std::vector<NoiseRegion> noise = {};
    /// 0 uses every core. The result is the same for any number.
    int threads = 0;
    std::stop_token stop = {};
    /// Gets the share done, from 0 to 1. Called from any thread, one call at a time.
    std::function<void(double)> onProgress = {};
    /// A whole chain, in order. `method` must then keep its default, and `settings` go to the first method.
    std::vector<StageOptions> stages = {};
    /// Or a chain by a preset's name or file, on the same terms.
    std::string preset = {};
    ExportOptions output = {};
};

/// The methods that need no reference recording. The first is the default.
SORDINO_API std::vector<std::string> methodIds();

/// Those, and all else that a chain can hold, in the usual order.
SORDINO_API std::vector<std::string> stageIds();

/// Denoises interleaved samples, with full scale at 1. The result has the same length, and no delay.
SORDINO_API std::vector<float> denoiseSamples(std::span<const float> interleaved, int channels,
                                              int sampleRate, const Options& options = {});

/// Denoises a recording or a video, with its metadata, into the type that the output's extension names. The
/// output appears, or is replaced, only once it is complete. Returns the warnings, as English sentences.
SORDINO_API std::vector<std::string> denoiseFile(const std::filesystem::path& input,
                                                 const std::filesystem::path& output,
                                                 const Options& options = {});

} // namespace sordino
