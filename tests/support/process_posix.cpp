#include "tests/support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <utility>

namespace sordino::test {

Process::Process(std::vector<std::string> command)
{
    std::vector<char*> arguments(command.size() + 1);
    std::transform(command.begin(), command.end(), arguments.begin(),
                   [](std::string& word) { return word.data(); });

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, (streams_ / "out").c_str(), O_WRONLY | O_CREAT,
                                     0600);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, (streams_ / "err").c_str(), O_WRONLY | O_CREAT,
                                     0600);

    // A shell that ran the tests in the background hands Ctrl+C down as ignored.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t all;
    sigfillset(&all);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);

    pid_t id = 0;
    const int status = posix_spawnp(&id, arguments.front(), &files, &attributes, arguments.data(), environ);
    id_ = id;
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (status != 0) {
        throw std::runtime_error("cannot start " + command.front());
    }
}

Process::~Process()
{
    if (id_ != 0) {
        signal(SIGTERM);
        waitpid(static_cast<pid_t>(id_), nullptr, 0);
    }
}

bool Process::writesIn(const std::filesystem::path& folder, const std::filesystem::path& except) const
{
    std::error_code gone;
    for (const auto& entry :
         std::filesystem::directory_iterator("/proc/" + std::to_string(id_) + "/fd", gone)) {
        if (const auto file = read_symlink(entry, gone); file.parent_path() == folder && file != except) {
            return true;
        }
    }
    return false;
}

void Process::signal(int number) const
{
    if (id_ != 0) {
        kill(static_cast<pid_t>(id_), number);
    }
}

Outcome Process::wait()
{
    int status = 0;
    waitpid(static_cast<pid_t>(std::exchange(id_, 0)), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), output(),
            bytesOf(streams_ / "err"), WIFSIGNALED(status)};
}

} // namespace sordino::test
