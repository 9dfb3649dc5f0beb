#pragma once

#include <filesystem>

namespace sordino::test {

/// Starts, once, an X server of the tests' own and a QApplication on it. The user's screen, settings and
/// sound are out of its reach.
void startDesktop();

/// Where the application looks for a PulseAudio server. None is there until a SoundServer is made.
std::filesystem::path soundSocket();

void forgetPreferences();

} // namespace sordino::test
