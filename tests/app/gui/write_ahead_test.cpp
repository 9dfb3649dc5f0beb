#include "app/gui/playback/write_ahead.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

using namespace std::chrono_literals;

void feedCalmlyFor(std::chrono::seconds length, WriteAhead& ahead)
{
    for (auto passed = 0ms; passed < length; passed += 4ms) {
        ahead.notice(4ms);
    }
}

TEST(WriteAhead, StaysShortOnACalmMachine)
{
    WriteAhead ahead;
    feedCalmlyFor(60s, ahead);
    EXPECT_LT(ahead.wanted(), 50ms);
}

TEST(WriteAhead, IsStillReadyForALongStallSecondsAfterAShortOne)
{
    WriteAhead ahead;
    ahead.notice(30ms);
    feedCalmlyFor(3s, ahead);
    EXPECT_GT(ahead.wanted(), 180ms);
}

TEST(WriteAhead, IsShortWhileSomeoneComparesAndLongAgainWhenTheyOnlyListen)
{
    WriteAhead ahead;
    ahead.expectChanges();
    feedCalmlyFor(8s, ahead);
    ahead.notice(40ms);
    EXPECT_LT(ahead.wanted(), 100ms);
    feedCalmlyFor(3s, ahead);
    EXPECT_GT(ahead.wanted(), 200ms);
}

TEST(WriteAhead, IsLimitedAfterAVeryLongHaltAndShortAgainInHalfAMinute)
{
    WriteAhead ahead;
    ahead.notice(1h);
    EXPECT_EQ(ahead.wanted(), WriteAhead::kMost);
    feedCalmlyFor(30s, ahead);
    EXPECT_LT(ahead.wanted(), 100ms);
}

} // namespace
} // namespace sordino::test
