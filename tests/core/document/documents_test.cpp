#include "core/document/preset.h"
#include "core/document/profile_file.h"
#include "core/stages/stage_list.h"
#include "tests/support/errors.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Documents : public testing::Test {
protected:
    static Preset fixturePreset()
    {
        Settings settings(methodById("subtraction"));
        settings.set("reduction", "12.5").set("variant", "power").set("alpha", "2").set("window", "hamming");
        return {"Café, table 2", {{settings}}};
    }

    static std::string replaced(std::string text, const std::string& from, const std::string& to)
    {
        return text.replace(text.find(from), from.size(), to);
    }

    template <typename Load>
    std::string complaintAbout(const std::string& bytes, Load load) const
    {
        writeBytes(file, bytes);
        return inEnglish(errorFrom([&] { load(file); }).value());
    }

    ScratchFolder folder;
    std::string file = folder / "a.json";
    std::string presetText = bytesOf(SORDINO_FIXTURES "/preset-v1.json");
    std::string profileText = bytesOf(SORDINO_FIXTURES "/profile-v1.json");
};

TEST_F(Documents, Version1StillLoads)
{
    EXPECT_EQ(loadPreset(SORDINO_FIXTURES "/preset-v1.json"), fixturePreset());
    EXPECT_EQ(loadProfile(SORDINO_FIXTURES "/profile-v1.json").track.nearest(0),
              (NoiseProfile{16000, {{4e-8F, 4e-8F, 2e-8F, 1e-8F, 5e-9F}, {8e-8F, 8e-8F, 4e-8F, 2e-8F, 0}}}));
}

TEST_F(Documents, Version2StillLoads)
{
    const std::vector<Step> steps{{Settings(stageById("highpass")).set("hz", "45.5")},
                                  {Settings(stageById("declick")), false},
                                  {Settings(stageById("wiener")).set("reduction", "9")}};
    EXPECT_EQ(loadPreset(SORDINO_FIXTURES "/preset-v2.json"), (Preset{"Attic", steps}));
}

TEST_F(Documents, EverySettingOfEveryStageComesBack)
{
    for (const Stage& stage : allStages()) {
        Settings settings(stage);
        for (const Parameter& parameter : stage.parameters) {
            settings.set(parameter, parameter.defaultValue == parameter.minimum ? parameter.highest()
                                                                                : parameter.minimum);
        }
        const Preset preset{"a", {{settings, false}, {Settings(stage)}}};
        savePreset(file, preset, IfExists::Replace);
        EXPECT_EQ(loadPreset(file), preset) << stage.id;
    }
}

TEST_F(Documents, AMistakeInAChainIsNamed)
{
    const std::string text = bytesOf(SORDINO_FIXTURES "/preset-v2.json");
    const std::vector<std::array<std::string, 3>> mistakes{{"declick", "declack", "no stage “declack”"},
                                                           {"false", "7", "enabled cannot be “7”"},
                                                           {"enabled", "on", "no key “stages[1].on”"},
                                                           {"45.5", "4", "hz must be from 10"},
                                                           {"stages", "method", "no key “method”"}};
    for (const auto& [from, to, complaint] : mistakes) {
        EXPECT_THAT(complaintAbout(replaced(text, from, to), loadPreset),
                    AllOf(HasSubstr(file), HasSubstr(complaint)));
    }
}

TEST_F(Documents, AUsersPresetTakesThePlaceOfAnEverydayOneUntilItIsDeleted)
{
    const PresetLibrary library(folder.path());
    const Preset builtIn = library.find("Podcast");
    writeBytes(file, replaced(presetText, "Café, table 2", "Podcast"));
    EXPECT_EQ(library.find("Podcast").steps, fixturePreset().steps);
    EXPECT_EQ(std::ranges::count(library.list().presets, "Podcast", &Preset::name), 1);
    library.remove("Podcast");
    EXPECT_EQ(library.find("Podcast"), builtIn);
    EXPECT_EQ(errorIdFrom([&] { library.remove("Podcast"); }), MessageId::PresetIsBuiltIn);
}

TEST_F(Documents, AProfileComesBackBitForBit)
{
    const Audio noise = audioOf(8000, {pinkNoise(0.1, 1, 8000), mainsHum(50, 1e-4, 1, 8000)});
    const NoiseProfile profile = measureProfile(noise, {noise.range()}).value();
    saveProfile(file, NoiseTrack(profile), IfExists::Refuse);
    EXPECT_EQ(loadProfile(file).track.nearest(0), profile);
}

TEST_F(Documents, LoadAsNotepadSavesThem)
{
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char latin1 : replaced(replaced(presetText, "é", "\xE9"), "\n", "\r\n")) {
        little += {latin1, '\0'};
        big += {'\0', latin1};
    }
    for (const std::string& bytes : {"\xEF\xBB\xBF" + presetText, little, big}) {
        writeBytes(file, bytes);
        EXPECT_EQ(loadPreset(file), fixturePreset());
    }
    // Without a byte-order mark, the encoding is not guessed.
    for (const std::string& bytes : {little.substr(2), big.substr(2)}) {
        writeBytes(file, bytes);
        EXPECT_THROW(loadPreset(file), Error);
    }
}

TEST_F(Documents, AWrongKeyOrValueIsNamed)
{
    const std::vector<std::array<std::string, 3>> presetMistakes{
        {"\"alpha\"", "\"alfa\"", "no parameter “alfa”"},
        {"2.0", "200", "alpha must be from 0.1 to 10, not 200"},
        {"2.0", "null", "alpha must be a number, not “null”"},
        {"hamming", "humming", "window cannot be “humming”"},
        {"\"name\"", "\"nom\"", "no key “nom”"},
        {"\"subtraction\"", "7", "method must be text in quotes, not 7"},
        {"\"overlap\"", "\"alpha\"", "“alpha” is there twice"},
        {"\"version\": 1", "\"version\": 3", "format version 3"},
        {"-preset", "-profile", "format cannot be “sordino-profile”"},
        {"12.5", "12,5", "line 7"},
        {"é", "\xE9", "from line 4 on"}};
    for (const auto& [from, to, complaint] : presetMistakes) {
        EXPECT_THAT(complaintAbout(replaced(presetText, from, to), loadPreset),
                    AllOf(HasSubstr(file), HasSubstr(complaint)));
    }
    const std::vector<std::array<std::string, 3>> profileMistakes{
        {"5e-09", "-1", "power_density[0][4] must be from 0"},
        {", 0.0", "", "power_density[1] must be a list of 5"},
        {"16000", "0", "sample_rate must be from 1000"},
        {"\"sample_rate\": 16000,", "", "“sample_rate” is missing"}};
    for (const auto& [from, to, complaint] : profileMistakes) {
        EXPECT_THAT(complaintAbout(replaced(profileText, from, to), loadProfile), HasSubstr(complaint));
    }
}

TEST_F(Documents, LimitsAreNamed)
{
    EXPECT_THAT(complaintAbout(std::string(100'000, '['), loadProfile), HasSubstr("64 levels"));
    std::filesystem::resize_file(file, (16 << 20) + 1);
    EXPECT_THAT(inEnglish(errorFrom([&] { loadPreset(file); }).value()), HasSubstr("16 MB"));
}

TEST_F(Documents, AnyNameStaysInsideThePresetFolder)
{
    const PresetLibrary library(folder / "presets");
    for (const std::string name : {"../up", "a/b", ".", "100% <b>", "Ünï"}) {
        const Preset preset{name, fixturePreset().steps};
        EXPECT_EQ(library.save(preset, IfExists::Refuse).parent_path(), folder / "presets");
        EXPECT_EQ(library.find(name), preset);
        EXPECT_EQ(errorIdFrom([&] { library.save(preset, IfExists::Refuse); }), MessageId::TargetExists);
    }
    library.remove("a/b");
    EXPECT_EQ(errorIdFrom([&] { library.find("a/b"); }), MessageId::UnknownPreset);
    EXPECT_EQ(errorIdFrom([&] {
                  library.save({" ", fixturePreset().steps}, IfExists::Refuse);
              }),
              MessageId::PresetNameUnfit);
}

TEST_F(Documents, ADamagedPresetDoesNotHideTheOthers)
{
    writeBytes(folder / "broken.json", "{");
    writeBytes(folder / "copied.json", presetText);
    const PresetLibrary library(folder.path());
    EXPECT_EQ(library.list().presets.back(), fixturePreset());
    EXPECT_EQ(library.list().warnings.size(), 1);
    EXPECT_EQ(errorIdFrom([&] { library.find("broken"); }), MessageId::NotJson);
}

} // namespace
} // namespace sordino::test
