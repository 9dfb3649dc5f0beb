#include "core/base/system/interruption.h"

#include "core/base/system/windows/win32.h"

namespace sordino {
namespace {

/// The system calls a handler with no argument of ours.
std::stop_source& consoleStop()
{
    static std::stop_source source;
    return source;
}

BOOL WINAPI onConsoleEvent(DWORD event)
{
    consoleStop().request_stop();
    // When the console is closing, the process ends as soon as this returns.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        Sleep(INFINITE);
    }
    return TRUE;
}

} // namespace

Interruption::Interruption() : source_(consoleStop())
{
    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

void Interruption::passOn() const
{
    if (source_.stop_requested()) {
        ExitProcess(CONTROL_C_EXIT);
    }
}

Interruption::~Interruption()
{
    SetConsoleCtrlHandler(onConsoleEvent, FALSE);
}

} // namespace sordino
