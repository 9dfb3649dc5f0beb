#pragma once

#include "core/base/message.h"
#include "core/stages/finding.h"

namespace sordino::cli {

/// Text from outside, such as a file's name or a tag, on one line and unable to steer the terminal: white
/// space becomes a space, and any other control code becomes U+FFFD.
std::string printable(std::string_view text);

/// U+0080 to U+009F, which some terminals obey as they do an escape.
bool startsWithC1Control(std::string_view utf8);

void printError(std::string_view text);
void printWarnings(const Messages& warnings);

/// The English for a failure, with the flag that would mend it.
std::string explain(const std::exception& failure);

std::string textOf(const Finding& finding);

/// A percentage on stderr that erases itself. It shows only on a terminal.
class ProgressLine {
public:
    ProgressLine(std::string_view label, bool quiet);
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    void show(double shareDone);

private:
    std::string label_;
    bool visible_;
    int shownPercent_ = -1;
};

} // namespace sordino::cli
