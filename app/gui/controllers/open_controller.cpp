#include "app/gui/controllers/open_controller.h"

#include "app/gui/actions.h"
#include "app/gui/discard_question.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/menus.h"
#include "app/gui/models/document.h"
#include "app/gui/models/preferences.h"
#include "app/gui/models/work.h"
#include "core/audio/waveform.h"
#include "core/base/input_limits.h"
#include "core/document/together.h"
#include "widgets/dropped_files.h"
#include "widgets/panels/welcome_page.h"
#include "widgets/text.h"

#include <QElapsedTimer>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace sordino {
namespace {

constexpr auto kRecentFilesKey = "files/recent";
constexpr int kMostRecentFiles = 10;
constexpr int kShowGrowthMilliseconds = 200;

} // namespace

OpenController::OpenController(const Workspace& workspace, WelcomePage& welcome,
                               std::function<bool()> isWriting)
    : workspace_(workspace), welcome_(welcome), isWriting_(std::move(isWriting)),
      loading_(workspace.feedback), projects_(workspace)
{
    workspace.window.setAcceptDrops(true);
    workspace.window.installEventFilter(this);
    connect(workspace.actions.open, &QAction::triggered, this, &OpenController::askForRecording);
    connect(workspace.actions.openTogether, &QAction::triggered, this, [this] {
        const QString last = workspace_.preferences.value(kRecentFilesKey).toStringList().value(0);
        askForPaths(workspace_.window,
                    {tr("Open the files of all microphones"), QFileInfo(last).path(), recordingFilters()},
                    QFileDialog::ExistingFiles, [this](const QStringList& paths) {
                        paths.size() == 1 ? open(paths.front()) : loadTogether(paths);
                    });
    });
    connect(&welcome, &WelcomePage::recentFileChosen, this, &OpenController::open);
    connect(workspace.actions.close, &QAction::triggered, this, [this] {
        DiscardQuestion::beforeReplacingDocument(workspace_, [this] { workspace_.document.close(); });
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        // A load goes on only if it replaced the document itself, to show its first part.
        if (!workspace_.document.isLoading()) {
            loading_.stop();
        }
        workspace_.feedback.clear();
        workspace_.actions.close->setEnabled(workspace_.document.isOpen());
    });
    connect(&workspace.document, &Document::replaced, this, &OpenController::showTracks);
    connect(&workspace.work, &Work::changed, this, [this] {
        const QString& project = workspace_.work.path();
        if (std::exchange(lastProject_, project) != project && !project.isEmpty()) {
            remember(project);
        }
    });
    showRecentFiles();
}

void OpenController::open(const QString& path)
{
    DiscardQuestion::beforeReplacingDocument(workspace_, [this, whole = QFileInfo(path).absoluteFilePath()] {
        if (isProjectPath(nativePath(whole))) {
            loading_.stop();
            projects_.load(nativePath(whole), [this, whole](const Project& project, bool isRelinked) {
                workspace_.work.restore(project, whole);
                if (isRelinked) {
                    workspace_.work.markLinksOutdated();
                }
            });
        } else {
            load(whole, std::nullopt);
        }
    });
}

void OpenController::openAll(const QStringList& paths)
{
    if (paths.size() > qsizetype{kMaxMicrophones} ||
        std::any_of(paths.begin(), paths.end(),
                    [](const QString& path) { return QFileInfo(path).isDir(); })) {
        return emit manyOpened(paths);
    }
    paths.size() > 1 ? askWhatTheyAre(paths) : open(paths.front());
}

void OpenController::askWhatTheyAre(const QStringList& paths)
{
    auto* box = new QMessageBox(QMessageBox::Question, tr("Open several files"),
                                tr("What are these %1 files?").arg(paths.size()), QMessageBox::Cancel,
                                &workspace_.window);
    box->setInformativeText(tr("Microphones at one event are lined up, cleaned and mixed. Separate "
                               "recordings are cleaned one by one."));
    box->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const char* name, const QString& text, const std::function<void()>& act) {
        QPushButton* const button = box->addButton(text, QMessageBox::AcceptRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, act, Qt::QueuedConnection);
    };
    offer("asMicrophones", tr("&Microphones at one event"), [this, paths] { loadTogether(paths); });
    offer("asBatch", tr("&Separate recordings"), [this, paths] { emit manyOpened(paths); });
    box->open();
}

void OpenController::loadTogether(const QStringList& paths)
{
    const auto work = [this, paths, store = workspace_.store](const Job& job,
                                                              const BackgroundTask::Context& /*context*/) {
        const double share = 0.4 / static_cast<double>(paths.size());
        std::vector<RevisionPointer> recordings;
        Messages warnings;
        for (const QString& path : paths) {
            const double before = share * static_cast<double>(recordings.size());
            recordings.push_back(firstRevision(loadRecording(nativePath(QFileInfo(path).absoluteFilePath()),
                                                             store, job.step(before, before + share))));
            appendTo(warnings, recordings.back()->source->warnings);
        }
        const RevisionPointer together = openTogether(recordings, store, job.step(0.4, 1), warnings);
        summarize(together->audio);
        return [this, together, warnings] {
            workspace_.document.open(together);
            workspace_.feedback.warn(Feedback::words(warnings));
        };
    };
    DiscardQuestion::beforeReplacingDocument(workspace_, [this, work] {
        if (workspace_.document.isLoading()) {
            workspace_.document.close();
        }
        loading_.start(tr("Lining up"), work);
    });
}

bool OpenController::mayQuit(const std::function<void()>& retry)
{
    if (quitAgreed_ || !(isWriting_() || workspace_.work.isUnsaved())) {
        return true;
    }
    const auto settleWork = [this, retry] {
        DiscardQuestion::beforeReplacingDocument(workspace_, [this, retry] {
            quitAgreed_ = true;
            workspace_.work.markAbandoned();
            retry();
        });
    };
    isWriting_() ? DiscardQuestion::ask(workspace_.window, tr("An export or a take is still being written."),
                                        settleWork)
                 : settleWork();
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
    const QStringList paths = acceptDroppedFiles(drop);
    welcome_.setDragOver(drop.isAccepted() && event->type() == QEvent::DragEnter);
    if (drop.isAccepted() && event->type() == QEvent::Drop) {
        openAll(paths);
    }
    return true;
}

void OpenController::askForRecording()
{
    const QString last = workspace_.preferences.value(kRecentFilesKey).toStringList().value(0);
    askForFile(workspace_.window, {tr("Open a recording"), QFileInfo(last).path(), recordingFilters(true)},
               [this](const QString& path, int /*filter*/) { open(path); });
}

/// The old document stays until the new one has something to show, so a file that fails to open costs
/// nothing.
void OpenController::load(const QString& path, std::optional<int> track)
{
    Document& document = workspace_.document;
    const auto dropUnfinished = [&document] {
        if (document.isLoading()) {
            document.close();
        }
    };
    const auto show = [&document](const Recording& recording, bool first, bool complete) {
        if (first) {
            document.open(firstRevision(recording),
                          complete ? 0 : std::max<Frames>(recording.info.frames, 1));
        } else {
            document.extend(recording, complete);
        }
    };
    const auto work = [this, path, track, show,
                       store = workspace_.store](const Job& job, const BackgroundTask::Context& context) {
        bool first = true;
        QElapsedTimer sinceShown;
        sinceShown.start();
        std::pair<int, int> shape;
        const auto showGrowth = [&](const Recording& part) {
            const std::pair now{part.audio.sampleRate(), part.audio.channels()};
            first = std::exchange(shape, now) != now || first;
            summarize(part.audio.slice({part.audio.frames() - 1, part.audio.frames()}));
            if (sinceShown.hasExpired(kShowGrowthMilliseconds)) {
                context.post([show, part, first] { show(part, first, false); });
                first = false;
                sinceShown.restart();
            }
        };
        const Recording whole = loadRecording(nativePath(path), store, job, {track, showGrowth});
        return [this, path, show, whole, first] {
            show(whole, first, true);
            remember(path);
            const bool tookMain =
                std::ranges::count(whole.warnings, MessageId::OtherTracksIgnored, &Message::id) > 0;
            workspace_.feedback.warn(Feedback::words(whole.warnings) +
                                     (tookMain ? ' ' + tr("Pick another under File, Sound track.") : ""));
        };
    };
    dropUnfinished();
    loading_.start(tr("Opening"), work, dropUnfinished);
}

void OpenController::showTracks()
{
    const FileInfo& info = workspace_.document.source().info;
    QMenu& menu = *workspace_.actions.soundTracks;
    for (QAction* const old : menu.actions()) {
        menu.removeAction(old);
        old->deleteLater();
    }
    menu.setEnabled(info.tracks.size() > 1);
    for (int index = 0; index < std::ssize(info.tracks); ++index) {
        const SoundTrack& track = info.tracks[index];
        QStringList facts{QString::fromStdString(track.title), QString::fromStdString(track.language),
                          Text::channels(track.channels)};
        facts.removeAll(QString());
        QAction* const action =
            menu.addAction(tr("%1: %2").arg(index + 1).arg(Text::withoutMnemonic(facts.join(", "))));
        Menus::makeChoice(menu, *action, index == info.track);
        connect(action, &QAction::triggered, this, [this, &menu, index, openIndex = info.track] {
            // The mark moves only once the other track is open.
            menu.actions().at(openIndex)->setChecked(true);
            if (index != openIndex) {
                DiscardQuestion::beforeReplacingDocument(
                    workspace_, [this, index] { load(workspace_.document.path(), index); });
            }
        });
    }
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
