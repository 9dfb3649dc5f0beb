#include "core/base/system/pipes.h"

#include "core/base/job.h"
#include "core/base/system/standard_streams.h"
#include "core/base/system/windows/win32.h"

namespace sordino {

StreamKind kindOfStandardInput()
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD mode = 0;
    return GetFileType(input) == FILE_TYPE_DISK ? StreamKind::RegularFile
           : GetConsoleMode(input, &mode) != 0  ? StreamKind::Terminal
                                                : StreamKind::Pipe;
}

void replaceStandardInput(File file)
{
    static File kept;
    kept = std::move(file);
    SetStdHandle(STD_INPUT_HANDLE, win32HandleOf(kept));
}

File standardInputAsFile()
{
    HANDLE copy = nullptr;
    const bool isCopied = DuplicateHandle(GetCurrentProcess(), GetStdHandle(STD_INPUT_HANDLE),
                                          GetCurrentProcess(), &copy, 0, FALSE, DUPLICATE_SAME_ACCESS) != 0;
    return isCopied ? File(reinterpret_cast<File::Handle>(copy)) : File();
}

// Through handles, which have no text mode.

std::size_t readStandardInput(std::span<char> bytes, const std::stop_token& stop, std::error_code& error)
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    const std::stop_callback waking(stop, [input] { CancelIoEx(input, nullptr); });
    DWORD count = 0;
    throwIfStopped(stop);
    // A writer that closes its end "breaks" the pipe.
    error =
        win32ErrorIf(ReadFile(input, bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr) == 0 &&
                     GetLastError() != ERROR_BROKEN_PIPE);
    throwIfStopped(stop);
    return count;
}

std::error_code writeStandardOutput(std::string_view bytes, const std::stop_token& stop)
{
    HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
    const std::stop_callback waking(stop, [output] { CancelIoEx(output, nullptr); });
    std::error_code error;
    for (DWORD count = 0; !bytes.empty() && !error && !stop.stop_requested(); bytes.remove_prefix(count)) {
        error = win32ErrorIf(
            WriteFile(output, bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr) == 0);
    }
    throwIfStopped(stop);
    // Windows has three errors for a reader that has gone.
    return error && GetFileType(output) == FILE_TYPE_PIPE ? std::make_error_code(std::errc::broken_pipe)
                                                          : error;
}

} // namespace sordino
