#pragma once

#include "app/cli/json_output.h"
#include "core/delivery/deliver.h"

namespace sordino::cli {

Json toJson(const Verdict& verdict);

/// A line that says whether the file passes, and one for each figure.
void printVerdict(const std::string& path, const Verdict& verdict);

/// "outputs" if the result was split, and "delivery" if it has a destination.
Json deliveryJson(const std::vector<DeliveredFile>& files, bool isSplit);

/// Names the files of a split, and prints the verdicts. If `isQuiet`, only failures are told, as warnings.
void printDelivery(const std::vector<DeliveredFile>& files, bool isSplit, bool isQuiet);

} // namespace sordino::cli
