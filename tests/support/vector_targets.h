#pragma once

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace sordino::test {

/// Runs `check` once for each instruction set that is both built in and present in this processor.
/// The last is plain scalar code.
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

/// What `compute` returns on a processor with no vector instructions that we use.
template <typename Compute>
auto withoutVectors(Compute compute)
{
    hwy::SetSupportedTargetsForTest(hwy::SupportedAndGeneratedTargets().back());
    auto result = compute();
    hwy::SetSupportedTargetsForTest(0);
    return result;
}

} // namespace sordino::test
