#pragma once

#include "app/cli/json_output.h"
#include "core/document/revision.h"

namespace sordino::cli {

/// One use of --microphone.
class MicrophoneFlag {
public:
    /// From NAME:KEY=VALUE,... Throws a UsageError.
    explicit MicrophoneFlag(const std::string& text);

    /// Changes its microphone among `microphones`, and adds the edit that an offset needs. NAME is a name or
    /// a number. Throws an Error if there is no such microphone.
    void applyTo(Microphones& microphones, const Revision& opened, std::vector<Edit>& edits) const;

private:
    std::string target_;
    std::optional<std::string> name_;
    std::optional<double> offsetSeconds_;
    std::optional<double> levelDb_;
    std::optional<bool> isMuted_;
};

/// The key "microphones" of a report.
Json microphonesJson(const TreatedAudio& treated, const Revision& revision);

/// A line for each.
void printMicrophones(const Json& microphones);

} // namespace sordino::cli
