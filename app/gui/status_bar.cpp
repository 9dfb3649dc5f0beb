#include "app/gui/status_bar.h"

#include "app/gui/actions.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"
#include "widgets/timeline/selection_fields.h"

#include <QHBoxLayout>
#include <QProgressBar>

namespace sordino {

StatusBar::StatusBar(const Workspace& workspace)
    : workspace_(workspace), format_(makeLabel({}, "muted")), pointed_(new ElidedLabel("muted")),
      task_(new QWidget), taskLabel_(makeLabel()), progress_(new QProgressBar)
{
    setSizeGripEnabled(false);
    pointed_->setObjectName("pointed");
    pointed_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setTextVisible(false);
    progress_->setFixedWidth(140);
    progress_->setAccessibleName(tr("Progress"));
    QToolButton* const cancel = makeButton(workspace.actions.cancel, Qt::ToolButtonTextOnly, "flat");

    auto* taskLayout = new QHBoxLayout(task_);
    taskLayout->setContentsMargins({});
    taskLayout->setSpacing(8);
    taskLayout->addWidget(taskLabel_);
    taskLayout->addWidget(progress_);
    taskLayout->addWidget(cancel);

    auto* selection = new SelectionFields(workspace.timeline);
    auto* row = new QWidget;
    row->setFixedHeight(fontMetrics().height() + 6);
    cancel->setFixedHeight(row->height());
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(10, 0, 4, 0);
    layout->setSpacing(24);
    layout->addWidget(format_);
    layout->addWidget(selection);
    layout->addWidget(pointed_, 1);
    layout->addWidget(task_);
    addPermanentWidget(row, 1);

    connect(&workspace.document, &Document::audioChanged, this, &StatusBar::showFormat);
    connect(workspace.actions.typeSelection, &QAction::triggered, selection, &SelectionFields::beginTyping);
    connect(selection, &SelectionFields::focusReleased, this, &StatusBar::focusReleased);
    connect(selection, &SelectionFields::misread, this, [this](const QString& text) {
        workspace_.feedback.note(tr("“%1” is no time inside the recording. Type minutes and seconds, such as "
                                    "1:30, or seconds alone.")
                                     .arg(text));
    });
    // Queued, or Cancel would vanish under a pressed mouse between one batch of work and the next.
    connect(&workspace.feedback, &Feedback::tasksChanged, this, &StatusBar::showTask, Qt::QueuedConnection);
    connect(workspace.actions.cancel, &QAction::triggered, &workspace.feedback,
            &Feedback::cancelForemostTask);
    showTask();
}

void StatusBar::showPointed(const QString& description)
{
    pointed_->setText(description);
}

void StatusBar::showFormat()
{
    const Document& document = workspace_.document;
    const Audio& audio = document.audio();
    if (!document.isOpen()) {
        return format_->clear();
    }
    const FileInfo& file = document.source().info;
    // A lossy file has no depth. FFmpeg spells its codecs out in brackets.
    const QString coding = file.isLossy ? QString::fromStdString(file.encoding).section(" (", 0, 0)
                                        : Text::sampleFormat(file.format);
    const QString channels =
        document.microphones().empty()
            ? Text::channels(audio.channels())
            : tr("%n microphones", nullptr, static_cast<int>(document.microphones().size()));
    format_->setText(tr("%1, %2, %3").arg(Text::frequency(audio.sampleRate()), channels, coding));
}

void StatusBar::showTask()
{
    const UserTask* const task = workspace_.feedback.foremostTask();
    task_->setVisible(task != nullptr);
    workspace_.actions.cancel->setEnabled(task != nullptr);
    if (task != nullptr) {
        taskLabel_->setText(task->label());
        progress_->setValue(qRound(task->progress() * 100));
    }
}

} // namespace sordino
