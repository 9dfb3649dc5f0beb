#pragma once

#include "core/methods/common_parameters.h"
#include "core/methods/method_list.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {

/// The faults that users report in other denoisers. A method is tested as soon as it is in the list.
class EveryMethod : public testing::TestWithParam<std::string_view> {
protected:
    static Settings defaults() { return Settings(methodById(GetParam())); }
};

} // namespace sordino::test
