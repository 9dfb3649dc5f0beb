#include "core/base/system/standard_streams.h"
#include "tests/support/errors.h"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <unistd.h>

namespace sordino::test {
namespace {

TEST(StandardInput, OneThatNeverEndsIsRefusedAtTheLimit)
{
    const int own = dup(STDIN_FILENO);
    const int endless = open("/dev/zero", O_RDONLY);
    dup2(endless, STDIN_FILENO);
    EXPECT_EQ(errorIdFrom([] { spoolStandardInput({}, 1 << 20); }), MessageId::PipeTooLong);
    dup2(own, STDIN_FILENO);
    close(endless);
    close(own);
}

} // namespace
} // namespace sordino::test
