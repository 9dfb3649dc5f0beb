#include "core/methods/method_list.h"

#include "core/message.h"

namespace sordino {

// Each is defined in the file of its name.
// NOLINTBEGIN(readability-redundant-declaration): only lint sees them all in one unit
Method autoMethod();
Method lmsMethod();
Method logMmseMethod();
Method multiresolutionMethod();
Method nhaMethod();
Method pdeDiffusionMethod();
Method pdeSubtractionMethod();
Method subtractionMethod();
Method trackingMethod();
Method wienerMethod();
Method wienerReferenceMethod();
// NOLINTEND(readability-redundant-declaration)

const std::vector<Method>& allMethods()
{
    static const std::vector<Method> methods{
        autoMethod(),
        multiresolutionMethod(),
        logMmseMethod(),
        trackingMethod(),
        subtractionMethod(),
        wienerMethod(),
        wienerReferenceMethod(),
        lmsMethod(),
        pdeSubtractionMethod(),
        pdeDiffusionMethod(),
        nhaMethod(),
    };
    return methods;
}

const Method& methodById(std::string_view id)
{
    for (const Method& method : allMethods()) {
        if (method.id == id) {
            return method;
        }
    }
    throw Error(MessageId::UnknownMethod,
                {std::string(id), listOfIds(allMethods(), [](const Method& each) { return each.id; })});
}

} // namespace sordino
