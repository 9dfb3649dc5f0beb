#include "core/base/system/standard_streams.h"

#include "core/base/job.h"
#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/system/user_folder.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <climits>
#include <csignal>
#include <vector>

namespace sordino {
namespace {

constexpr std::size_t kPipeStepBytes = 1 << 16;

int namelessCacheFile()
{
    const std::filesystem::path folder = userCacheFolder();
    std::error_code ignored;
    create_directories(folder, ignored);
    std::string name = folder / "pipe-XXXXXX";
    const int descriptor = mkostemp(name.data(), O_CLOEXEC);
    if (descriptor < 0) {
        throw Error(MessageId::CacheUnwritable, {folder.string(), systemReason(errno)});
    }
    unlink(name.c_str());
    return descriptor;
}

/// The other end of a pipe may take for ever, and Ctrl+C must still work.
void waitForPipe(int descriptor, short event, const std::stop_token& stop)
{
    constexpr int kPatienceMilliseconds = 50;
    pollfd wanted{descriptor, event, 0};
    do {
        throwIfStopped(stop);
    } while (poll(&wanted, 1, kPatienceMilliseconds) == 0);
}

/// Returns 0, or the errno of the failure. It writes in pieces that a pipe with room takes without blocking.
int writeAllTo(int descriptor, std::string_view bytes, std::size_t piece, const std::stop_token& stop)
{
    while (!bytes.empty()) {
        waitForPipe(descriptor, POLLOUT, stop);
        const ssize_t written = write(descriptor, bytes.data(), std::min(bytes.size(), piece));
        if (written < 0 && errno != EINTR && errno != EAGAIN) {
            return errno;
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return 0;
}

} // namespace

void spoolStandardInput(const std::stop_token& stop, std::int64_t mostBytes)
{
    if (struct stat status{}; fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode)) {
        return;
    }
    if (isatty(STDIN_FILENO) != 0) {
        throw Error(MessageId::StreamIsTerminal, {std::string(kStandardInput)});
    }
    const int spool = namelessCacheFile();
    std::error_code unknown;
    const std::uintmax_t limit =
        std::min<std::uintmax_t>(mostBytes, space(userCacheFolder(), unknown).available / 2);
    std::uintmax_t spooled = 0;
    std::vector<char> bytes(kPipeStepBytes);
    for (ssize_t count = -1; count != 0;) {
        waitForPipe(STDIN_FILENO, POLLIN, stop);
        count = read(STDIN_FILENO, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR && errno != EAGAIN) {
            throw Error(MessageId::FileUnreadable, {std::string(kStandardInput), systemReason(errno)});
        }
        const std::string_view got(bytes.data(), std::max<ssize_t>(count, 0));
        spooled += got.size();
        if (spooled > limit) {
            close(spool);
            throw Error(MessageId::PipeTooLong, {numberText(static_cast<double>(limit) / 1e9, 1)});
        }
        if (const int failure = writeAllTo(spool, got, kPipeStepBytes, stop); failure != 0) {
            throw Error(MessageId::CacheUnwritable, {userCacheFolder().string(), systemReason(failure)});
        }
    }
    dup2(spool, STDIN_FILENO);
    close(spool);
}

int stageStandardOutput()
{
    return namelessCacheFile();
}

void sendToStandardOutput(int descriptor, const std::stop_token& stop)
{
    std::signal(SIGPIPE, SIG_IGN);
    std::vector<char> bytes(kPipeStepBytes);
    ssize_t count = 0;
    for (off_t offset = 0; (count = pread(descriptor, bytes.data(), bytes.size(), offset)) != 0;
         offset += count) {
        const int failure =
            count < 0
                ? errno
                : writeAllTo(STDOUT_FILENO, {bytes.data(), static_cast<std::size_t>(count)}, PIPE_BUF, stop);
        if (failure != 0) {
            throw Error(MessageId::TargetUnwritable, {std::string(kStandardOutput), systemReason(failure)});
        }
    }
}

} // namespace sordino
