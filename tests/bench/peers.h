#pragma once

#include <string>
#include <vector>

/// The command lines of other denoisers. Each takes the input's first second for its noise.
namespace sordino::test {

using Command = std::vector<std::string>;

inline Command ffmpegFilter(const std::string& filter, const std::string& input, const std::string& output)
{
    return {"ffmpeg", "-nostdin", "-v", "error", "-y", "-i", input, "-af", filter, output};
}

/// `options` go to afftdn.
inline std::string afftdnWithSampledNoise(const std::string& options)
{
    return "asendcmd=0 afftdn sn start,asendcmd=0.9 afftdn sn stop,afftdn=" + options;
}

inline Command soxProfile(const std::string& input, const std::string& profile)
{
    return {"sox", "-V1", input, "-n", "trim", "0", "1", "noiseprof", profile};
}

inline Command soxNoisered(const std::string& input, const std::string& profile, const std::string& amount,
                           const std::string& output)
{
    return {"sox", "-V1", input, output, "noisered", profile, amount};
}

inline Command sordinoDenoise(const std::string& input, const std::string& output, const Command& options)
{
    Command command{SORDINO_CLI, "denoise", input, "-o", output, "--force", "--quiet"};
    command.insert(command.end(), options.begin(), options.end());
    return command;
}

} // namespace sordino::test
