#include "core/stages/denoise/common_parameters.h"
#include "core/stages/stage_list.h"
#include "tests/support/errors.h"

#include <gtest/gtest.h>

#include <set>

namespace sordino::test {
namespace {

TEST(Settings, EveryDeclarationIsSoundAndReadsBackFromText)
{
    for (const Stage& stage : allStages()) {
        std::set<std::string_view> ids;
        EXPECT_EQ(Settings(stage).has(kReduction), stage.isMethod()) << stage.id;
        EXPECT_EQ(&stageById(stage.id), &stage);
        EXPECT_FALSE(stage.name.empty() || stage.summary.empty());
        for (const Parameter& parameter : stage.parameters) {
            SCOPED_TRACE(std::string(stage.id) + " " + std::string(parameter.id));
            EXPECT_TRUE(ids.insert(parameter.id).second);
            EXPECT_FALSE(parameter.name.empty() || parameter.help.empty());
            EXPECT_TRUE(parameter.minimum > 0 || parameter.scale == Parameter::Scale::Linear);
            for (const double value : {parameter.minimum, parameter.defaultValue, parameter.highest()}) {
                EXPECT_EQ(parameter.parse(parameter.text(value)), value);
            }
        }
    }
}

TEST(Settings, AWrongValueIsNamedAndChangesNothing)
{
    Settings settings(methodById("subtraction"));
    const auto complaint = [&](std::string_view id, std::string_view text) {
        return inEnglish(errorFrom([&] { settings.set(id, text); }).value());
    };
    EXPECT_EQ(complaint("reduction", "101"), "reduction must be from 0 to 100, not 101.");
    EXPECT_EQ(complaint("frame", "long"), "frame must be auto or a number, not “long”.");
    EXPECT_EQ(complaint("alpha", "nan"), "alpha must be a number, not “nan”.");
    EXPECT_EQ(complaint("frame", "100.5"), "frame must be a whole number, not 100.5.");
    EXPECT_TRUE(complaint("variant", "%3").starts_with("variant cannot be “%3”. It takes: magnitude, power"));
    EXPECT_TRUE(complaint("beta", "1").starts_with("subtraction has no parameter “beta”"));
    EXPECT_EQ(settings, Settings(methodById("subtraction")));
}

TEST(Settings, AnExactFrameLengthOverridesTheAutomaticOne)
{
    Settings settings(methodById("wiener"));
    EXPECT_EQ(framingFrom(settings, 44100, 46).length, 2048);
    const Framing framing = framingFrom(settings.set("frame", "1001").set("overlap", "50"), 44100, 46);
    EXPECT_EQ(framing.length, 1001);
    EXPECT_EQ(framing.hop, 501);
    EXPECT_EQ(framing.fftSize(), 1024);
}

} // namespace
} // namespace sordino::test
