#pragma once

#include "tests/support/files.h"

namespace sordino::test {

struct Outcome {
    /// 128 plus the signal's number if one ended the program.
    int exitCode;
    std::string out;
    std::string err;
    bool diedOfSignal = false;
};

/// Another program, running. It is ended if nobody waits for it.
class Process {
public:
    explicit Process(std::vector<std::string> command);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    /// What it has written to stdout so far.
    std::string output() const { return bytesOf(streams_ / "out"); }
    std::uintmax_t outputSize() const { return std::filesystem::file_size(streams_ / "out"); }

    /// Whether it has a file open in the folder, other than `except`. That file need not have a name.
    bool writesIn(const std::filesystem::path& folder, const std::filesystem::path& except) const;

    void signal(int number) const;
    Outcome wait();

private:
    ScratchFolder streams_;
    /// The system's number or handle for it. 0 once it has ended.
    std::intptr_t id_ = 0;
};

} // namespace sordino::test
