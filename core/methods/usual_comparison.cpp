#include "core/methods/usual_comparison.h"

#include "core/methods/method_list.h"

#include <set>

namespace sordino {

std::vector<const Method*> usualComparison(bool withReference)
{
    const std::set<std::string_view> usual{"auto", "multiresolution", "log-mmse", "subtraction", "wiener"};
    std::vector<const Method*> methods;
    for (const Method& method : allMethods()) {
        if (method.needsReference ? withReference : usual.contains(method.id)) {
            methods.push_back(&method);
        }
    }
    return methods;
}

} // namespace sordino
