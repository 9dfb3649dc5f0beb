#pragma once

#include "app/wording/wording.h"
#include "core/chain/treatment.h"
#include "core/noise/noise_estimate.h"
#include "core/reference/reference.h"

#include <optional>

namespace sordino::cli {

/// A mistake in the call itself, found before any file is touched.
class UsageError : public std::runtime_error {
public:
    /// `help` is whole lines of our own to print after it.
    explicit UsageError(const std::string& text, std::string help = {})
        : std::runtime_error(text), help_(std::move(help))
    {
    }

    const std::string& help() const { return help_; }

private:
    std::string help_;
};

/// What stands before and after the first colon. With no colon, the second is empty.
std::pair<std::string_view, std::string_view> splitAtColon(std::string_view text);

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

/// Calls `check`, and throws its Error as a UsageError.
template <typename Check>
auto asPartOfTheCall(const Check& check)
{
    try {
        return check();
    } catch (const Error& error) {
        throw UsageError(inEnglish(error.message()));
    }
}

/// Throws a UsageError unless `text` is a value that `parameter` takes.
double valueOf(const Parameter& parameter, std::string_view text);

/// The user counts from 1.
inline std::optional<int> indexFromNumber(std::optional<int> number)
{
    return number ? std::optional(*number - 1) : std::nullopt;
}

struct NoiseOptions {
    std::vector<std::string> regions;
    std::optional<std::string> file;
    std::optional<std::string> profile;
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

struct ReferenceOptions {
    std::optional<std::string> file;
    /// Counted from 1.
    std::optional<int> channel;

    bool given() const { return file || channel; }
};

/// The reference options, ready for any number of recordings.
class ReferenceChoice {
public:
    /// Loads the file only if a step uses it. Throws a UsageError if one needs a reference and has none.
    ReferenceChoice(const ReferenceOptions& options, const Treatment& treatment, BlockStore store,
                    const Job& job);

    /// Null if no step needs one.
    std::shared_ptr<const Reference> referenceFor(const Audio& audio, const Job& job) const;

private:
    BlockStore store_;
    std::optional<int> channel_;
    std::optional<Audio> noise_;
};

/// Both must outlive the result.
NoiseEstimators estimatorsOf(const NoiseChoice& noise, const ReferenceChoice& reference);

} // namespace sordino::cli
