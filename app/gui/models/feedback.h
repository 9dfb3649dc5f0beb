#pragma once

#include "core/base/job.h"
#include "core/base/message.h"
#include "widgets/background_task.h"
#include "widgets/panels/severity.h"

#include <QObject>

namespace sordino {

class UserTask;
struct Judgement;

/// What the window tells the user: messages for the banner, and the work that is under way.
class Feedback : public QObject {
    Q_OBJECT

public:
    /// Core's messages in the user's language, one to a line.
    static QString words(const Messages& messages);
    static QString words(const Judgement& judgement);
    /// Text that is marked as translatable for "wording".
    static QString fromWording(std::string_view english);

    void note(const QString& text) { emit told(Severity::Note, text); }
    void warn(const QString& text) { emit told(Severity::Warning, text); }
    void fail(const QString& text) { emit told(Severity::Error, text); }
    void fail(const std::exception& failure);
    /// A note, or a warning if there is anything to add.
    void report(const QString& done, const Messages& warnings);
    void clear() { note({}); }

    /// The task that was started last, or null.
    const UserTask* foremostTask() const { return tasks_.empty() ? nullptr : tasks_.back(); }
    void cancelForemostTask();

signals:
    /// An empty text takes the message away.
    void told(sordino::Severity severity, const QString& text);
    void tasksChanged();

private:
    friend class UserTask;
    std::vector<UserTask*> tasks_;
};

/// A BackgroundTask that the user sees, with progress and Cancel, and whose failure goes to the banner.
class UserTask {
public:
    using Work = std::function<BackgroundTask::Change(const Job&, const BackgroundTask::Context&)>;

    explicit UserTask(Feedback& feedback) : feedback_(feedback) {}
    ~UserTask() { stop(); }

    /// Replaces the work that is running. `onAbort` runs if this work fails or the user cancels it.
    void start(const QString& label, Work work, std::function<void()> onAbort = {});

    /// Shows it as under way before its work starts, until start(), stop() or withdraw().
    void announce(const QString& label, std::function<void()> onAbort);
    void withdraw();

    /// Drops the work without calling `onAbort`.
    void stop();

    bool isRunning() const { return task_.isRunning(); }
    const QString& label() const { return label_; }
    double progress() const { return progress_; }
    void setProgress(double shareDone);

private:
    friend class Feedback;
    void abort();

    Feedback& feedback_;
    BackgroundTask task_;
    QString label_;
    double progress_ = 0;
    std::function<void()> onAbort_;
};

} // namespace sordino
