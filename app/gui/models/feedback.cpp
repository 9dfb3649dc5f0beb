#include "app/gui/models/feedback.h"

#include "app/wording/verdict_wording.h"

#include <QCoreApplication>

namespace sordino {

namespace {

std::string translatedWording(std::string_view pattern)
{
    return QCoreApplication::translate("wording", std::string(pattern).c_str()).toStdString();
}

} // namespace

QString Feedback::words(const Judgement& judgement)
{
    return QString::fromStdString(worded(judgement, translatedWording)).replace(" -", " −");
}

QString Feedback::fromWording(std::string_view english)
{
    return QString::fromStdString(translatedWording(english));
}

QString Feedback::words(const Messages& messages)
{
    QStringList lines;
    for (const Message& message : messages) {
        lines.append(QString::fromStdString(worded(message, translatedWording)));
    }
    return lines.join('\n');
}

void Feedback::fail(const std::exception& failure)
{
    fail(words({messageFor(failure)}));
}

void Feedback::report(const QString& done, const Messages& warnings)
{
    warnings.empty() ? note(done) : warn(done + ' ' + words(warnings));
}

void Feedback::cancelForemostTask()
{
    if (!tasks_.empty()) {
        tasks_.back()->abort();
    }
}

void UserTask::announce(const QString& label, std::function<void()> onAbort)
{
    label_ = label;
    onAbort_ = std::move(onAbort);
    if (std::ranges::count(feedback_.tasks_, this) == 0) {
        feedback_.tasks_.push_back(this);
    }
    setProgress(0);
}

void UserTask::withdraw()
{
    if (!isRunning()) {
        stop();
    }
}

void UserTask::start(const QString& label, Work work, std::function<void()> onAbort)
{
    const auto withProgress = [this, work = std::move(work)](const BackgroundTask::Context& context) {
        int reportedPercent = 0;
        const auto report = [&](double share) {
            if (std::exchange(reportedPercent, static_cast<int>(share * 100)) !=
                static_cast<int>(share * 100)) {
                context.post([this, share] { setProgress(share); });
            }
        };
        return [this, change = work({context.stop, report}, context)] {
            stop();
            change();
        };
    };
    task_.start(withProgress, [this](const std::exception& failure) {
        abort();
        feedback_.fail(failure);
    });
    announce(label, std::move(onAbort));
}

void UserTask::stop()
{
    task_.cancel();
    if (std::erase(feedback_.tasks_, this) > 0) {
        emit feedback_.tasksChanged();
    }
}

void UserTask::setProgress(double shareDone)
{
    progress_ = shareDone;
    emit feedback_.tasksChanged();
}

void UserTask::abort()
{
    stop();
    if (const auto onAbort = std::exchange(onAbort_, {})) {
        onAbort();
    }
}

} // namespace sordino
