#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <stop_token>

namespace sordino {

/// Runs one piece of work at a time off the GUI thread, which never waits for it.
///
/// Work reads only the snapshots that it captured. It changes things through the functions that it posts
/// or returns: those run on the GUI thread, and are dropped once the work is cancelled or the task is gone.
class BackgroundTask {
public:
    using Change = std::function<void()>;

    struct Context {
        std::stop_token stop;
        void post(Change change) const;
    };

    using Work = std::function<Change(const Context&)>;
    using FailureHandler = std::function<void(const std::exception&)>;

    /// Work gives way to the window and to playback, unless playback itself waits for it.
    enum class Priority { Low, Playback };

    explicit BackgroundTask(Priority priority = Priority::Low) : priority_(priority) {}
    ~BackgroundTask() { cancel(); }
    BackgroundTask(const BackgroundTask&) = delete;
    BackgroundTask& operator=(const BackgroundTask&) = delete;

    /// Cancels the work that is running.
    void start(Work work, FailureHandler onFailure = {});

    /// Lets running work finish, then starts the last work asked for. A view that asks at every scroll
    /// step would otherwise never get a picture.
    void startWhenFree(Work work);

    void cancel();
    bool isRunning() const { return running_; }

private:
    void finish(const Change& change);

    Priority priority_;
    std::stop_source stop_;
    bool running_ = false;
    Work next_;
};

/// Whether any task's work is under way.
bool isWorkingInBackground();

/// For what takes long to free, such as hours of audio.
void destroyInBackground(std::shared_ptr<const void> object);

/// For the end of the program, after every task is gone.
void waitForBackgroundWork();

} // namespace sordino
