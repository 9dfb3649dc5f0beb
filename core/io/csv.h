#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace sordino {

/// Text, or a number that may be missing.
using CsvCell = std::variant<std::string, std::optional<double>>;

/// RFC 4180 in UTF-8, with the byte-order mark that spreadsheets need, and a decimal point in any locale.
/// Text that a spreadsheet would run as a formula gets an apostrophe in front, and so stays text.
std::string csvText(const std::vector<std::vector<CsvCell>>& rows);

} // namespace sordino
