#include "widgets/background_task.h"

#include "core/base/system/process.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <array>
#include <utility>

namespace sordino {
namespace {

using enum BackgroundTask::Priority;

/// Not Qt's global pool: painting waits for that one, and must not queue behind a render. Each priority has
/// its own, since a thread cannot take back the priority that it gave up.
QThreadPool& taskPool(BackgroundTask::Priority priority)
{
    const auto make = [] {
        constexpr int kMostThreads = 32;
        auto* made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(kMostThreads);
        return made;
    };
    static const std::array pools{make(), make()};
    return *pools.at(static_cast<std::size_t>(priority));
}

BackgroundTask::Change reportOf(const std::exception_ptr& failure,
                                const BackgroundTask::FailureHandler& handler)
{
    return [failure, handler] {
        try {
            std::rethrow_exception(failure);
        } catch (const std::exception& error) {
            handler ? handler(error) : qWarning("Background work failed: %s", error.what());
        }
    };
}

} // namespace

void BackgroundTask::Context::post(Change change) const
{
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [stop = stop, change = std::move(change)] {
            if (!stop.stop_requested()) {
                change();
            }
        },
        Qt::QueuedConnection);
}

void BackgroundTask::start(Work work, FailureHandler onFailure)
{
    cancel();
    stop_ = {};
    running_ = true;
    taskPool(priority_).start([this, isLow = priority_ == Low, context = Context{stop_.get_token()},
                               work = std::move(work), onFailure = std::move(onFailure)] {
        if (isLow) {
            lowerThreadPriority();
        }
        Change change;
        try {
            change = work(context);
        } catch (const std::exception&) {
            change = reportOf(std::current_exception(), onFailure);
        }
        context.post([this, change = std::move(change)] { finish(change); });
    });
}

void BackgroundTask::startWhenFree(Work work)
{
    if (running_) {
        next_ = std::move(work);
    } else {
        start(std::move(work));
    }
}

void BackgroundTask::cancel()
{
    stop_.request_stop();
    running_ = false;
    next_ = nullptr;
}

void BackgroundTask::finish(const Change& change)
{
    running_ = false;
    if (next_) {
        start(std::exchange(next_, nullptr));
    }
    change();
}

bool isWorkingInBackground()
{
    return taskPool(Low).activeThreadCount() + taskPool(Playback).activeThreadCount() > 0;
}

void destroyInBackground(std::shared_ptr<const void> object)
{
    taskPool(Low).start([object = std::move(object)]() mutable {
        lowerThreadPriority();
        object.reset();
    });
}

void waitForBackgroundWork()
{
    taskPool(Playback).waitForDone();
    taskPool(Low).waitForDone();
}

} // namespace sordino
