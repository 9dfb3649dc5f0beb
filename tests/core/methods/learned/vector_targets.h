#pragma once

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace sordino::test {

/// Runs `check` once for each instruction set that is both built in and present in this processor.
template <typename Check>
void forEveryVectorTarget(Check check)
{
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        SCOPED_TRACE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace sordino::test
