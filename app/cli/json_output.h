#pragma once

#include "core/document/settings_json.h"
#include "core/noise/noise_estimate.h"
#include "core/stages/denoise/passages.h"

namespace sordino::cli {

using sordino::toJson;
Json toJson(const Messages& warnings);
Json toJson(const Findings& findings);

/// "stages", and the first method again as "method" and "settings", which are null if there is none.
Json chainJson(const Treatment& treatment);

std::string_view sourceId(NoiseEstimate::Source source);
Json noiseJson(const NoiseEstimate& noise, int sampleRate);

Json passagesJson(const std::vector<Passage>& passages, int sampleRate);
void printJson(const Json& json);

/// "input", and what `work` returns. If that fails, the failure is printed, and is under "error".
Json reportOn(const std::string& input, const std::function<Json()>& work);

/// Prints the reports as "files" if JSON is wanted. False if any has an error.
bool finishReports(const Json& files, bool printsJson);

} // namespace sordino::cli
