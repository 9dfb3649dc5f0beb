#include "app/cli/json_output.h"

#include "app/cli/console.h"
#include "app/wording/wording.h"
#include "core/stages/denoise/auto_parameters.h"

#include <iostream>

namespace sordino::cli {

Json toJson(const Messages& warnings)
{
    Json list = Json::array();
    for (const Message& warning : warnings) {
        list.push_back(inEnglish(warning));
    }
    return list;
}

Json toJson(const Findings& findings)
{
    Json json = Json::object();
    for (const auto& [kind, value] : findings) {
        json[std::string(kind->id)] = !value                ? Json()
                                      : kind->decimals == 0 ? Json(std::llround(*value))
                                                            : Json(*value);
    }
    return json;
}

Json chainJson(const Treatment& treatment)
{
    const Settings* const method = treatment.method();
    return {{"method", method != nullptr ? Json(method->stage().id) : Json()},
            {"settings", method != nullptr ? toJson(*method) : Json()},
            {"stages", toJson(treatment.steps)}};
}

std::string_view sourceId(NoiseEstimate::Source source)
{
    // In the order of NoiseEstimate::Source.
    constexpr std::array<std::string_view, 4> kIds{"regions", "file", "pauses", "floor"};
    return kIds.at(static_cast<std::size_t>(source));
}

Json noiseJson(const NoiseEstimate& noise, int sampleRate)
{
    Json regions = Json::array();
    for (const FrameRange range : noise.listened) {
        regions.push_back(
            {{"start", secondsIn(range.start, sampleRate)}, {"end", secondsIn(range.end, sampleRate)}});
    }
    return {{"source", sourceId(noise.source)}, {"level_db", noise.levelDb()}, {"regions", regions}};
}

Json passagesJson(const std::vector<Passage>& passages, int sampleRate)
{
    Json list = Json::array();
    for (const auto& [range, job] : passages) {
        list.push_back({{"start", secondsIn(range.start, sampleRate)},
                        {"end", secondsIn(range.end, sampleRate)},
                        {"content", kAutoModes.at(static_cast<std::size_t>(job)).id}});
    }
    return list;
}

void printJson(const Json& json)
{
    // A file's name need not be valid UTF-8.
    const std::string text = json.dump(2, ' ', false, Json::error_handler_t::replace);
    std::string escaped;
    for (std::size_t index = 0; index < text.size(); ++index) {
        // JSON escapes only the control codes below the space by itself.
        if (startsWithC1Control(std::string_view(text).substr(index))) {
            const std::string quoted = Json(text.substr(index++, 2)).dump(-1, ' ', true);
            escaped += quoted.substr(1, quoted.size() - 2);
        } else {
            escaped += text[index];
        }
    }
    std::cout << escaped << '\n';
}

Json reportOn(const std::string& input, const std::function<Json()>& work)
{
    Json report{{"input", input}};
    try {
        report.update(work());
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        printError(explain(error));
        report["error"] = explain(error);
    }
    return report;
}

bool finishReports(const Json& files, bool printsJson)
{
    if (printsJson) {
        printJson({{"files", files}});
    }
    return std::none_of(files.begin(), files.end(), [](const Json& file) { return file.contains("error"); });
}

} // namespace sordino::cli
