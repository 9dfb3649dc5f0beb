// Runs our programs as Windows does, and all others, such as FFmpeg, on the Linux under Wine.
#include "core/base/system/windows/win32.h"
#include "tests/support/process.h"

#include <algorithm>
#include <csignal>

namespace sordino::test {
namespace {

constexpr std::intptr_t kOnLinux = -1;

bool isOurs(const std::string& program)
{
    return program.ends_with(".exe");
}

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

/// Does what `env` at the start of `command` would, for the processes that start from now on. Gives the
/// folder to start in.
std::filesystem::path takeEnvironmentFrom(std::vector<std::string>& command)
{
    constexpr std::string_view kConfig = "XDG_CONFIG_HOME=";
    std::filesystem::path folder = ".";
    if (command.front() == "env") {
        const auto program = std::ranges::find_if(command, isOurs);
        for (auto word = command.begin(); word != program; ++word) {
            if (*word == "--chdir") {
                folder = word[1];
            } else if (word->starts_with(kConfig)) {
                SetEnvironmentVariableW(L"APPDATA",
                                        std::filesystem::path(word->substr(kConfig.size())).c_str());
            }
        }
        command.erase(command.begin(), program);
    }
    return absolute(folder);
}

/// A command that has Linux's shell run `command`, and leave its streams and its status in `streams`.
std::vector<std::string> throughShell(const std::vector<std::string>& command, const ScratchFolder& streams)
{
    std::string script;
    std::string line;
    for (const std::string& word : command) {
        if (isOurs(word)) {
            writeBytes(streams / "program", "#!/bin/sh\nexec wine " + quotedForShell(word) + R"("$@")");
            script = R"(chmod +x "$1/program"; )";
        }
        line += quotedForShell(isOurs(word) ? streams / "program" : word);
    }
    writeBytes(streams / "script",
               script + line + R"(>"$1/out" 2>"$1/err"; echo $? >"$1/part"; mv "$1/part" "$1/status")");
    return {"/bin/sh", streams / "script", streams.path().string()};
}

} // namespace

Process::Process(std::vector<std::string> command)
{
    SetEnvironmentVariableW(L"APPDATA", streams_.path().c_str());
    const std::filesystem::path folder = takeEnvironmentFrom(command);
    // Wine starts a Linux program, but gives no handle to wait on.
    const bool isOnWindows = isOurs(command.front());
    if (!isOnWindows) {
        command = throughShell(command, streams_);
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
                                           nullptr, TRUE, 0, nullptr, folder.c_str(), &start, &started) != 0;
    for (HANDLE each : {start.hStdOutput, start.hStdError, started.hThread}) {
        CloseHandle(each);
    }
    if (!hasStarted) {
        throw std::runtime_error("cannot start " + line);
    }
    id_ = isOnWindows ? reinterpret_cast<std::intptr_t>(started.hProcess) : kOnLinux;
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
