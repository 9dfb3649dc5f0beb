#include "app/gui/controllers/open_controller.h"

#include "app/gui/actions.h"
#include "app/gui/discard_question.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/document.h"
#include "app/gui/models/preferences.h"
#include "core/audio/waveform.h"
#include "core/io/load_recording.h"
#include "widgets/panels/welcome_page.h"
#include "widgets/text.h"

#include <QDropEvent>
#include <QElapsedTimer>
#include <QMenu>
#include <QMimeData>

namespace sordino {
namespace {

constexpr auto kRecentFilesKey = "files/recent";
constexpr int kMostRecentFiles = 10;
constexpr int kShowGrowthMilliseconds = 200;

QStringList droppedFiles(const QDropEvent& event)
{
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths.append(url.toLocalFile());
        }
    }
    return paths;
}

} // namespace

OpenController::OpenController(const Workspace& workspace, WelcomePage& welcome,
                               std::function<bool()> isExporting)
    : workspace_(workspace), welcome_(welcome), isExporting_(std::move(isExporting)),
      loading_(workspace.feedback)
{
    workspace.window.setAcceptDrops(true);
    workspace.window.installEventFilter(this);
    connect(workspace.actions.open, &QAction::triggered, this, &OpenController::askForRecording);
    connect(&welcome, &WelcomePage::recentFileChosen, this, &OpenController::open);
    connect(workspace.actions.close, &QAction::triggered, this, [this] {
        DiscardQuestion::beforeReplacingDocument(workspace_, [this] { workspace_.document.close(); });
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        // Only a load that is showing its own first part goes on.
        if (!workspace_.document.isLoading()) {
            loading_.stop();
        }
        workspace_.feedback.clear();
        workspace_.actions.close->setEnabled(workspace_.document.isOpen());
    });
    showRecentFiles();
}

void OpenController::open(const QString& path)
{
    DiscardQuestion::beforeReplacingDocument(workspace_,
                                             [this, path] { load(QFileInfo(path).absoluteFilePath()); });
}

bool OpenController::mayQuit(const std::function<void()>& retry)
{
    if (quitAgreed_ || !(isExporting_() || workspace_.document.hasUnexportedEdits())) {
        return true;
    }
    const auto agree = [this, retry] {
        quitAgreed_ = true;
        retry();
    };
    if (isExporting_()) {
        DiscardQuestion::ask(workspace_.window, tr("An export is still being written."), agree);
    } else {
        DiscardQuestion::beforeReplacingDocument(workspace_, agree);
    }
    return false;
}

bool OpenController::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::DragLeave) {
        welcome_.setDragOver(false);
    }
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto& drop = *static_cast<QDropEvent*>(event);
    const QStringList paths = droppedFiles(drop);
    // Never a move, which would have the file manager delete the original.
    drop.setDropAction(Qt::CopyAction);
    drop.setAccepted(!paths.isEmpty());
    welcome_.setDragOver(drop.isAccepted() && event->type() == QEvent::DragEnter);
    if (drop.isAccepted() && event->type() == QEvent::Drop) {
        open(paths.front());
    }
    return true;
}

void OpenController::askForRecording()
{
    const QString last = workspace_.preferences.value(kRecentFilesKey).toStringList().value(0);
    askForFile(workspace_.window, {tr("Open a recording"), QFileInfo(last).path(), recordingFilters()},
               [this](const QString& path, int /*filter*/) { open(path); });
}

/// The old document stays until the new one has something to show, so a file that fails to open costs
/// nothing.
void OpenController::load(const QString& path)
{
    Document& document = workspace_.document;
    const auto dropUnfinished = [&document] {
        if (document.isLoading()) {
            document.close();
        }
    };
    const auto show = [&document, path](const Recording& recording, bool first, bool complete) {
        if (first) {
            document.open({path, recording.info.format}, recording.audio,
                          complete ? 0 : std::max<Frames>(recording.info.frames, 1));
        } else {
            document.extend(recording.audio, complete);
        }
    };
    const auto work = [this, path, show, store = workspace_.store](const Job& job,
                                                                   const BackgroundTask::Context& context) {
        bool first = true;
        QElapsedTimer sinceShown;
        sinceShown.start();
        const Recording whole = loadRecording(nativePath(path), store, job, [&](const Recording& part) {
            summarize(part.audio.slice({part.audio.frames() - 1, part.audio.frames()}));
            if (sinceShown.hasExpired(kShowGrowthMilliseconds)) {
                context.post([show, part, first] { show(part, first, false); });
                first = false;
                sinceShown.restart();
            }
        });
        return [this, path, show, whole, first] {
            show(whole, first, true);
            remember(path);
            workspace_.feedback.warn(Feedback::words(whole.warnings));
        };
    };
    dropUnfinished();
    loading_.start(tr("Opening"), work, dropUnfinished);
}

void OpenController::remember(const QString& path)
{
    QStringList paths = workspace_.preferences.value(kRecentFilesKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    workspace_.preferences.set(kRecentFilesKey, paths.mid(0, kMostRecentFiles));
    showRecentFiles();
}

void OpenController::showRecentFiles()
{
    const QStringList paths = workspace_.preferences.value(kRecentFilesKey).toStringList();
    welcome_.setRecentFiles(paths);
    QMenu& menu = *workspace_.actions.recentFiles;
    menu.clear();
    menu.setEnabled(!paths.isEmpty());
    for (const QString& path : paths) {
        const QString shown = menu.fontMetrics().elidedText(path, Qt::ElideMiddle, 560);
        menu.addAction(Text::withoutMnemonic(shown), this, [this, path] { open(path); });
    }
    menu.addSeparator();
    menu.addAction(
        tr("Clear this list"), this,
        [this] {
            workspace_.preferences.set(kRecentFilesKey, QStringList());
            showRecentFiles();
        },
        Qt::QueuedConnection);
}

} // namespace sordino
