#pragma once

#include "tests/support/levels.h"
#include "tests/support/process.h"

#include <gmock/gmock.h>

#include <regex>

namespace sordino::test {

using testing::ElementsAre;
using testing::HasSubstr;

// On Windows, ContainsRegex knows no classes of characters.
MATCHER_P(HasMatch, pattern, "")
{
    return std::regex_search(arg, std::regex(pattern));
}

/// Runs the built sordino-cli on a noisy 16-bit recording in a folder of its own.
class CommandLine : public testing::Test {
protected:
    using Words = std::vector<std::string>;

    static Outcome run(Words arguments)
    {
        arguments.insert(arguments.begin(), SORDINO_CLI);
        return Process(arguments).wait();
    }

    Outcome denoise(Words options) const
    {
        options.insert(options.begin(), {"denoise", input, "-o", output});
        return run(options);
    }

    ScratchFolder folder;
    Mix mix = voiceInNoise();
    std::string input = saveWav(folder / "in.wav", mix.noisy, SampleFormat::Pcm16);
    std::string output = folder / "out.wav";
};

} // namespace sordino::test
