#pragma once

#include "app/cli/chain_options.h"
#include "app/cli/export_options.h"
#include "app/cli/options.h"

#include <stop_token>

namespace sordino::cli {

enum ExitCode { Success = 0, Failure = 1, WrongCall = 2 };

/// For the commands that write files.
struct WritingFlags {
    bool force = false;
    bool quiet = false;
    bool json = false;
};

struct DenoiseOptions : WritingFlags {
    std::vector<std::string> inputs;
    std::string output;
    ChainOptions chain;
    NoiseOptions noise;
    ReferenceOptions reference;
    std::optional<std::string> range;
    /// Counted from 1.
    std::optional<int> track;
    std::optional<std::string> type;
    ExportFlags exporting;
    std::optional<std::string> trim;
    /// Each is TIME or TIME=NAME.
    std::vector<std::string> markers;
    std::optional<std::string> cover;
    bool together = false;
    bool stems = false;
    /// Each is NAME:KEY=VALUE,...
    std::vector<std::string> microphones;
    bool inPlace = false;
    bool removed = false;
    int threads = 0;
};

struct CheckOptions {
    std::vector<std::string> inputs;
    /// Counted from 1.
    std::optional<int> track;
    std::optional<std::string> destination;
    bool json = false;
    int threads = 0;
};

/// For the commands that write one recording.
struct OutputOptions : WritingFlags {
    std::string output;
    ExportFlags exporting;
};

struct ConvolveOptions : OutputOptions {
    std::string input;
    std::string response;
    std::optional<std::string> wet;
    std::optional<std::string> range;
    bool unscaled = false;
    bool sameLength = false;
};

struct HealOptions : OutputOptions {
    std::string input;
    std::vector<std::string> ranges;
    std::optional<std::string> band;
};

struct ExportOptions : OutputOptions {
    std::string project;
    std::optional<std::string> source;
    bool removed = false;
};

struct CompareOptions : WritingFlags {
    std::string input;
    std::vector<std::string> methods;
    std::optional<std::string> reduction;
    std::optional<std::string> clean;
    NoiseOptions noise;
    ReferenceOptions reference;
    std::optional<std::string> output;
    int threads = 0;
};

struct ProfileOptions : WritingFlags {
    std::string input;
    std::string output;
    NoiseOptions noise;
};

struct MeasureOptions {
    std::string file;
    std::string clean;
    std::optional<std::string> noisy;
    bool json = false;
};

struct MixOptions : WritingFlags {
    std::optional<std::string> signal;
    std::optional<std::string> cleanFile;
    std::optional<std::string> noise;
    std::optional<std::string> noiseFile;
    std::optional<std::string> snr;
    std::optional<std::string> factor;
    std::optional<std::string> length;
    std::optional<std::string> pause;
    std::optional<int> rate;
    unsigned seed = 1;
    bool varying = false;
    std::string output;
    std::optional<std::string> cleanOutput;
    std::optional<std::string> noiseOutput;
    std::optional<std::string> format;
};

struct PresetsOptions {
    std::optional<std::string> save;
    std::optional<std::string> remove;
    ChainOptions chain;
    ExportFlags exporting;
    bool force = false;
    bool json = false;
};

struct TuneOptions : WritingFlags {
    std::string input;
    std::string clean;
    std::optional<std::string> output;
    ChainOptions chain;
    NoiseOptions noise;
    ReferenceOptions reference;
    std::optional<std::string> range;
    /// Empty for the usual ones.
    std::vector<std::string> varied;
    int threads = 0;
};

ExitCode denoise(const DenoiseOptions& options, const std::stop_token& stop);
ExitCode check(const CheckOptions& options, const std::stop_token& stop);
ExitCode convolve(const ConvolveOptions& options, const std::stop_token& stop);
ExitCode heal(const HealOptions& options, const std::stop_token& stop);
ExitCode exportProject(const ExportOptions& options, const std::stop_token& stop);
ExitCode compare(const CompareOptions& options, const std::stop_token& stop);
ExitCode profile(const ProfileOptions& options, const std::stop_token& stop);
ExitCode measure(const MeasureOptions& options, const std::stop_token& stop);
ExitCode mix(const MixOptions& options, const std::stop_token& stop);
ExitCode presets(const PresetsOptions& options);
ExitCode tune(const TuneOptions& options, const std::stop_token& stop);
ExitCode info(const std::string& path, std::optional<int> track, bool json, const std::stop_token& stop);
ExitCode methods(bool json);
ExitCode stages(bool json);

/// Parses the arguments, of which the first is the program's name, and runs the command that they name.
ExitCode runCommandLine(const std::vector<std::string>& arguments, const std::stop_token& stop);

} // namespace sordino::cli
