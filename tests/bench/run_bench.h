#pragma once

#include "app/wording/wording.h"

#include <functional>
#include <iostream>

namespace sordino::test {

/// The exit code for a bench program that does `work`. A failure, such as a missing recording, is worded.
inline int runBench(const std::function<void()>& work)
{
    try {
        work();
        return 0;
    } catch (const Error& error) {
        std::cerr << inEnglish(error.message()) << '\n';
    } catch (const std::exception& failure) {
        std::cerr << failure.what() << '\n';
    }
    return 1;
}

} // namespace sordino::test
