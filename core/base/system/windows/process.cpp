#include "core/base/system/process.h"

#include "core/base/system/windows/win32.h"

#include <fcntl.h>
#include <io.h>

#include <algorithm>
#include <thread>

// The C runtime's own way to the arguments, which no header declares.
extern "C" int __wgetmainargs(int* count, wchar_t*** arguments, wchar_t*** environment, int expands,
                              int* startInfo);

namespace sordino {
namespace {

bool isConsole(DWORD stream)
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

} // namespace

std::vector<std::string> commandLineOf(int /*argc*/, const char* const* /*argv*/)
{
    int count = 0;
    wchar_t** arguments = nullptr;
    wchar_t** environment = nullptr;
    int startInfo = 0;
    __wgetmainargs(&count, &arguments, &environment, 1, &startInfo);
    std::vector<std::string> words;
    std::transform(arguments, arguments + count, std::back_inserter(words),
                   [](const wchar_t* each) { return std::filesystem::path(each).string(); });
    return words;
}

void useTerminalAsOnUnix()
{
    static const UINT codePage = GetConsoleOutputCP();
    std::atexit([] { SetConsoleOutputCP(codePage); });
    SetConsoleOutputCP(CP_UTF8);
    if (DWORD mode = 0; GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0) {
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
    for (FILE* const stream : {stdout, stderr}) {
        _setmode(_fileno(stream), _O_BINARY);
    }
}

// Windows gives large blocks back by itself, and has no limit on a file's size.
void keepHeapsSmall(int /*largestReusedBytes*/) {}
void surviveFileSizeLimit() {}

void lowerThreadPriority()
{
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

int mostThreads()
{
    constexpr unsigned kLeastAllowed = 8;
    return static_cast<int>(std::max(std::thread::hardware_concurrency(), kLeastAllowed));
}

bool standardOutputIsTerminal()
{
    return isConsole(STD_OUTPUT_HANDLE);
}

bool standardErrorIsTerminal()
{
    return isConsole(STD_ERROR_HANDLE);
}

} // namespace sordino
