#pragma once

#include "core/methods/settings.h"
#include "core/noise/noise_estimate.h"

#include <optional>

namespace sordino::cli {

/// A mistake in the call itself, found before any file is touched.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// START:END, as the user typed it.
class TimeRange {
public:
    /// Throws a UsageError that names `flag`.
    TimeRange(std::string_view flag, std::string_view text);

    /// Throws an Error unless the range lies in the recording.
    FrameRange in(const Audio& audio) const;

private:
    double startSeconds_;
    double endSeconds_;
};

struct MethodOptions {
    std::optional<std::string> id;
    std::optional<std::string> reduction;
    std::vector<std::string> assignments;

    /// Throws a UsageError.
    Settings settings() const;
};

struct NoiseOptions {
    std::vector<std::string> regions;
    std::optional<std::string> file;
};

/// The noise options, checked and ready for any number of recordings.
class NoiseChoice {
public:
    NoiseChoice(const NoiseOptions& options, const BlockStore& store, const Job& job);

    NoiseEstimate estimateFor(const Audio& audio, const Job& job) const;

private:
    std::vector<TimeRange> regions_;
    std::optional<NoiseEstimate> shared_;
};

} // namespace sordino::cli
