#pragma once

#include "app/cli/commands.h"

#include <CLI/CLI.hpp>

/// Declares the options that several commands take. CLI11 is slow to compile, so few files include this.
namespace sordino::cli {

void addReductionOption(CLI::App& command, std::optional<std::string>& reduction);
void addChainOptions(CLI::App& command, ChainOptions& options);
/// Follows addChainOptions().
void addRepairOptions(CLI::App& command, ChainOptions& options);
CLI::Option* addRegionsOption(CLI::App& command, NoiseOptions& options);
void addNoiseOptions(CLI::App& command, NoiseOptions& options);
void addReferenceOptions(CLI::App& command, ReferenceOptions& options);
void addFormatOption(CLI::App& command, std::optional<std::string>& format, const std::string& usual);
/// Those that a preset can hold, but for the type and the sample format.
void addExportOptions(CLI::App& command, ExportFlags& options);
void addThreadsOption(CLI::App& command, int& threads);
void addTrackOption(CLI::App& command, std::optional<int>& track);
void addJsonFlag(CLI::App& command, bool& json);
void addWritingFlags(CLI::App& command, WritingFlags& options);
void addOutputOptions(CLI::App& command, OutputOptions& options);

/// Lets `-` stand for standard input wherever a recording or a profile is read, and for standard output
/// wherever a file is written.
void allowPipes(CLI::App& command, const std::stop_token& stop);

} // namespace sordino::cli
