// Runs our programs as Windows does, and all others, such as FFmpeg, on the Linux under Wine.
#include "core/base/system/windows/win32.h"
#include "tests/support/process.h"

#include <algorithm>
#include <csignal>

namespace sordino::test {
namespace {

constexpr std::intptr_t kOnLinux = -1;

std::string quotedForWindows(const std::string& word)
{
    std::string quoted = "\"";
    std::size_t backslashes = 0;
    for (const char each : word) {
        quoted.append(each == '"' ? backslashes + 1 : 0, '\\') += each;
        backslashes = each == '\\' ? backslashes + 1 : 0;
    }
    return quoted.append(backslashes, '\\') + "\" ";
}

/// A scratch path names the same file on both systems, but for its separators.
std::string quotedForShell(std::string word)
{
    if (word.starts_with("/tmp/")) {
        std::ranges::replace(word, '\\', '/');
    }
    std::string quoted = "'";
    for (const char each : word) {
        quoted += each == '\'' ? std::string("'\\''") : std::string(1, each);
    }
    return quoted + "' ";
}

HANDLE inheritableFile(const std::string& path)
{
    SECURITY_ATTRIBUTES inherited{sizeof(inherited), nullptr, TRUE};
    return CreateFileW(std::filesystem::path(path).c_str(), GENERIC_WRITE,
                       FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, &inherited, CREATE_ALWAYS, 0,
                       nullptr);
}

} // namespace

Process::Process(std::vector<std::string> command)
{
    // Wine starts a Linux program, but gives no handle to wait on.
    const bool isOurs = command.front().ends_with(".exe");
    if (!isOurs) {
        std::string script;
        for (const std::string& word : command) {
            script += quotedForShell(word);
        }
        writeBytes(streams_ / "script",
                   script + R"(>"$1/out" 2>"$1/err"; echo $? >"$1/part"; mv "$1/part" "$1/status")");
        command = {"/bin/sh", streams_ / "script", streams_.path().string()};
    }
    std::string line;
    for (const std::string& word : command) {
        line += quotedForWindows(word);
    }
    STARTUPINFOW start{};
    start.cb = sizeof(start);
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdOutput = inheritableFile(streams_ / "out");
    start.hStdError = inheritableFile(streams_ / "err");
    PROCESS_INFORMATION started{};
    const bool hasStarted = CreateProcessW(std::filesystem::path(command.front()).make_preferred().c_str(),
                                           std::wstring(std::filesystem::path(line).native()).data(), nullptr,
                                           nullptr, TRUE, 0, nullptr, nullptr, &start, &started) != 0;
    for (HANDLE each : {start.hStdOutput, start.hStdError, started.hThread}) {
        CloseHandle(each);
    }
    if (!hasStarted) {
        throw std::runtime_error("cannot start " + line);
    }
    id_ = isOurs ? reinterpret_cast<std::intptr_t>(started.hProcess) : kOnLinux;
}

Process::~Process()
{
    if (id_ != 0) {
        signal(SIGTERM);
        wait();
    }
}

bool Process::writesIn(const std::filesystem::path& folder, const std::filesystem::path& /*except*/) const
{
    return std::ranges::any_of(std::filesystem::directory_iterator(folder),
                               [](const auto& each) { return each.path().extension() == ".part"; });
}

void Process::signal(int number) const
{
    if (id_ != 0 && id_ != kOnLinux) {
        TerminateProcess(reinterpret_cast<HANDLE>(id_), 128 + number);
    }
}

Outcome Process::wait()
{
    DWORD status = 0;
    if (const std::intptr_t id = std::exchange(id_, 0); id == kOnLinux) {
        while (!std::filesystem::exists(streams_ / "status")) {
            Sleep(10);
        }
        status = std::stoi(bytesOf(streams_ / "status"));
    } else {
        const File process(id);
        WaitForSingleObject(win32HandleOf(process), INFINITE);
        GetExitCodeProcess(win32HandleOf(process), &status);
    }
    return {static_cast<int>(status), output(), bytesOf(streams_ / "err")};
}

} // namespace sordino::test
