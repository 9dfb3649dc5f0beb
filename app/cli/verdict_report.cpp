#include "app/cli/verdict_report.h"

#include "app/cli/console.h"
#include "app/wording/verdict_wording.h"

#include <iostream>

namespace sordino::cli {

Json toJson(const Verdict& verdict)
{
    const auto orNull = [](std::optional<double> value) { return value ? Json(*value) : Json(); };
    Json figures = Json::object();
    for (const Judgement& each : verdict.judgements) {
        const Requirement& asked = each.requirement;
        Json& json = figures[std::string(asked.figure->id)];
        json = {{"passes", each.passes()},
                {"value", each.word.empty() ? orNull(each.value) : Json(each.word)}};
        json.update(asked.choices.empty()
                        ? Json{{"minimum", orNull(asked.minimum)}, {"maximum", orNull(asked.maximum)}}
                        : Json{{"choices", asked.choices}});
    }
    return {{"for", choiceOf(verdict.destination).id}, {"passes", verdict.passes()}, {"figures", figures}};
}

void printVerdict(const std::string& path, const Verdict& verdict)
{
    std::cout << printable(path) << (verdict.passes() ? " passes for " : " fails for ")
              << choiceOf(verdict.destination).name << ".\n";
    for (const Judgement& each : verdict.judgements) {
        std::cout << "  " << worded(each) << '\n';
    }
}

Json deliveryJson(const std::vector<DeliveredFile>& files, bool isSplit)
{
    Json json = Json::object();
    for (const auto& [path, verdict] : files) {
        Json output{{"output", path.string()}};
        if (verdict) {
            output["delivery"] = toJson(*verdict);
        }
        // The whole is told by the first file that fails.
        if (verdict &&
            (!json.contains("delivery") || (json["delivery"]["passes"] == true && !verdict->passes()))) {
            json["delivery"] = output["delivery"];
        }
        if (isSplit) {
            json["outputs"].push_back(output);
        }
    }
    return json;
}

void printDelivery(const std::vector<DeliveredFile>& files, bool isSplit, bool isQuiet)
{
    for (const auto& [path, verdict] : files) {
        if (!isQuiet && verdict) {
            printVerdict(path.string(), *verdict);
        } else if (!isQuiet && isSplit) {
            std::cout << "  " << printable(path.filename().string()) << '\n';
        }
        for (const Judgement& each : isQuiet&& verdict ? verdict->judgements : std::vector<Judgement>()) {
            if (!each.passes()) {
                printError("warning: “" + path.string() + "”: " + worded(each) + '.');
            }
        }
    }
}

} // namespace sordino::cli
