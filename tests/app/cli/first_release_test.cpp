// Holds the command line to tests/fixtures/first-release.

#include "tests/app/cli/command_line_fixture.h"

#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

namespace sordino::test {
namespace {

namespace fs = std::filesystem;

fs::path firstReleaseFile(const std::string& name = {})
{
    return fs::path(SORDINO_FIXTURES) / "first-release" / name;
}

std::vector<std::string> splitAt(char separator, const std::string& text)
{
    std::istringstream stream(text);
    std::vector<std::string> parts;
    for (std::string part; std::getline(stream, part, separator);) {
        parts.push_back(part);
    }
    return parts;
}

std::vector<std::string> linesOfFixture(const std::string& name)
{
    return splitAt('\n', bytesOf(firstReleaseFile(name)));
}

/// Such as /files/noise/source. Lists add nothing to a path.
std::set<std::string> keyPathsIn(const nlohmann::json& json)
{
    std::set<std::string> paths;
    const nlohmann::json flat = json.flatten();
    for (const auto& leaf : flat.items()) {
        std::string path;
        for (const std::string& key : splitAt('/', leaf.key().substr(1))) {
            path += std::isdigit(static_cast<unsigned char>(key.front())) != 0 ? "" : '/' + key;
        }
        paths.insert(path);
    }
    return paths;
}

class FirstReleaseCall : public testing::TestWithParam<std::string> {};

TEST_P(FirstReleaseCall, GivesItsKeysAndItsSound)
{
    const std::vector<std::string> fields = splitAt('\t', GetParam());
    const ScratchFolder folder;
    for (const auto& entry : fs::directory_iterator(firstReleaseFile())) {
        fs::copy(entry, folder.path() / entry.path().filename());
    }
    std::vector<std::string> command = splitAt(' ', fields.at(0) + " --json");
    command.insert(command.begin(), {"env", "--chdir", folder.path().string(),
                                     "XDG_CONFIG_HOME=" + folder / "config", SORDINO_CLI});

    const Outcome outcome = Process(command).wait();
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    EXPECT_THAT(keyPathsIn(nlohmann::json::parse(outcome.out)),
                testing::IsSupersetOf(splitAt(' ', fields.at(2))));
    if (fields.at(1) != "-") {
        constexpr double kTwoSteps = 2.0 / 32768;
        const Samples expected = samplesOf(load(firstReleaseFile("sound") / (fields.at(1) + ".flac")));
        const Samples written = samplesOf(load(folder / "out.flac"));
        ASSERT_EQ(written.size(), expected.size());
        EXPECT_LE(largestDifference(written, expected), kTwoSteps);
    }
}

INSTANTIATE_TEST_SUITE_P(Compatibility, FirstReleaseCall, testing::ValuesIn(linesOfFixture("calls.tsv")));

TEST_F(CommandLine, HasEveryFlagOfTheFirstRelease)
{
    const std::vector<std::string> lines = linesOfFixture("flags.txt");
    ASSERT_EQ(lines.size(), 11);
    for (const std::string& line : lines) {
        const Words words = splitAt(' ', line);
        const std::string help = run({words.front(), "--help"}).out;
        for (const std::string& flag : std::span(words).subspan(1)) {
            EXPECT_THAT(help, HasMatch(flag + "[^a-z-]")) << words.front();
        }
    }
}

TEST_F(CommandLine, HasEveryMethodParameterAndDefaultOfTheFirstRelease)
{
    std::map<std::string, Words> defaults;
    for (const auto& method : nlohmann::json::parse(run({"methods", "--json"}).out)) {
        for (const auto& parameter : method.at("parameters")) {
            const auto& value = parameter.at("default");
            defaults[method.at("id")].push_back(
                parameter.at("id").get<std::string>() + '=' +
                (value.is_string() ? value.get<std::string>() : value.dump()));
        }
    }
    const std::vector<std::string> lines = linesOfFixture("parameters.txt");
    ASSERT_EQ(lines.size(), 11);
    for (const std::string& line : lines) {
        const Words words = splitAt(' ', line);
        EXPECT_THAT(defaults[words.front()], testing::IsSupersetOf(words.begin() + 1, words.end()));
    }
}

} // namespace
} // namespace sordino::test
