#pragma once

#include "app/cli/options.h"

#include <stop_token>

namespace sordino::cli {

enum ExitCode { Success = 0, Failure = 1, WrongCall = 2 };

struct DenoiseOptions {
    std::vector<std::string> inputs;
    std::string output;
    MethodOptions method;
    NoiseOptions noise;
    std::optional<std::string> range;
    std::optional<std::string> format;
    bool removed = false;
    int threads = 0;
    bool force = false;
    bool quiet = false;
    bool json = false;
};

ExitCode denoise(const DenoiseOptions& options, const std::stop_token& stop);
ExitCode info(const std::string& path, bool json, const std::stop_token& stop);
ExitCode methods(bool json);

/// Parses the arguments and runs the command that they name.
ExitCode runCommandLine(int argc, const char* const* argv, const std::stop_token& stop);

} // namespace sordino::cli
