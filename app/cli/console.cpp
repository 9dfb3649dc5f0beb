#include "app/cli/console.h"

#include "app/wording/wording.h"
#include "core/base/number_text.h"
#include "core/base/system/process.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace sordino::cli {
namespace {

constexpr std::string_view kEraseLine = "\r\x1b[K";

std::string withAdvice(const Message& message)
{
    switch (message.id) {
    case MessageId::TargetExists:
        return inEnglish(message) + " --force replaces it.";
    case MessageId::OtherTracksIgnored:
        return inEnglish(message) + " --track picks another.";
    case MessageId::LinkedFileMissing:
        return inEnglish(message) + " --source says where the recording is now.";
    default:
        return inEnglish(message);
    }
}

} // namespace

std::string printable(std::string_view text)
{
    // Bytes that are not UTF-8 become U+FFFD too, since those from 0x80 to 0x9F are control codes.
    const std::string valid = nlohmann::json::parse(
        nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    std::string shown;
    for (std::size_t index = 0; index < valid.size(); ++index) {
        const auto code = static_cast<unsigned char>(valid[index]);
        const bool isC1 = startsWithC1Control(std::string_view(valid).substr(index));
        if (code >= '\t' && code <= '\r') {
            shown += ' ';
        } else if (code < ' ' || code == 0x7F || isC1) {
            shown += "\uFFFD";
            index += isC1 ? 1 : 0;
        } else {
            shown += valid[index];
        }
    }
    return shown;
}

bool startsWithC1Control(std::string_view utf8)
{
    return utf8.size() > 1 && utf8[0] == '\xC2' && static_cast<unsigned char>(utf8[1]) < 0xA0;
}

void printError(std::string_view text)
{
    std::cerr << "sordino-cli: " << printable(text) << '\n';
}

void printWarnings(const Messages& warnings)
{
    for (const Message& warning : warnings) {
        printError("warning: " + withAdvice(warning));
    }
}

std::string explain(const std::exception& failure)
{
    return withAdvice(messageFor(failure));
}

std::string textOf(const Finding& finding)
{
    return filledIn(finding.words(), {numberText(finding.value.value_or(0), finding.kind->decimals)});
}

ProgressLine::ProgressLine(std::string_view label, bool quiet)
    : label_(printable(label)), visible_(!quiet && standardErrorIsTerminal())
{
}

ProgressLine::~ProgressLine()
{
    if (shownPercent_ >= 0) {
        std::cerr << kEraseLine;
    }
}

void ProgressLine::show(double shareDone)
{
    const auto percent = static_cast<int>(shareDone * 100);
    if (visible_ && percent != shownPercent_) {
        shownPercent_ = percent;
        std::cerr << kEraseLine << percent << "% " << label_;
    }
}

} // namespace sordino::cli
