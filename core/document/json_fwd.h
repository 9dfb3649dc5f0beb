#pragma once

#include <nlohmann/json_fwd.hpp>

namespace sordino {

using Json = nlohmann::ordered_json;
class JsonField;

} // namespace sordino
