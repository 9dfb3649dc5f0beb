#include "app/cli/json_output.h"

#include "app/wording/wording.h"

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

void printJson(const Json& json)
{
    // A file's name need not be valid UTF-8.
    std::cout << json.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace sordino::cli
