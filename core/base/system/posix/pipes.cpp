#include "core/base/system/pipes.h"

#include "core/base/job.h"
#include "core/base/system/standard_streams.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <climits>
#include <csignal>

namespace sordino {
namespace {

void waitForPipe(int descriptor, short event, const std::stop_token& stop)
{
    constexpr int kPatienceMilliseconds = 50;
    pollfd wanted{descriptor, event, 0};
    do {
        throwIfStopped(stop);
    } while (poll(&wanted, 1, kPatienceMilliseconds) == 0);
}

} // namespace

StreamKind kindOfStandardInput()
{
    if (struct stat status{}; fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode)) {
        return StreamKind::RegularFile;
    }
    return isatty(STDIN_FILENO) != 0 ? StreamKind::Terminal : StreamKind::Pipe;
}

void replaceStandardInput(File file)
{
    dup2(static_cast<int>(file.handle()), STDIN_FILENO);
}

File standardInputAsFile()
{
    return File(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
}

std::size_t readStandardInput(std::span<char> bytes, const std::stop_token& stop, std::error_code& error)
{
    ssize_t count = 0;
    do {
        waitForPipe(STDIN_FILENO, POLLIN, stop);
        count = read(STDIN_FILENO, bytes.data(), bytes.size());
    } while (count < 0 && (errno == EINTR || errno == EAGAIN));
    error.assign(count < 0 ? errno : 0, std::generic_category());
    return std::max<ssize_t>(count, 0);
}

std::error_code writeStandardOutput(std::string_view bytes, const std::stop_token& stop)
{
    std::signal(SIGPIPE, SIG_IGN);
    while (!bytes.empty()) {
        waitForPipe(STDOUT_FILENO, POLLOUT, stop);
        // A pipe with room takes so much without blocking.
        const ssize_t written =
            write(STDOUT_FILENO, bytes.data(), std::min<std::size_t>(bytes.size(), PIPE_BUF));
        if (written < 0 && errno != EINTR && errno != EAGAIN) {
            return {errno, std::generic_category()};
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return {};
}

} // namespace sordino
