#include "app/gui/main_window.h"

#include "app/gui/actions.h"
#include "app/gui/controllers/batch_controller.h"
#include "app/gui/controllers/blind_test_controller.h"
#include "app/gui/controllers/check_up_controller.h"
#include "app/gui/controllers/compare_controller.h"
#include "app/gui/controllers/denoise_controller.h"
#include "app/gui/controllers/edit_controller.h"
#include "app/gui/controllers/export_controller.h"
#include "app/gui/controllers/history_controller.h"
#include "app/gui/controllers/journal_controller.h"
#include "app/gui/controllers/lane_controller.h"
#include "app/gui/controllers/language_controller.h"
#include "app/gui/controllers/marker_controller.h"
#include "app/gui/controllers/microphone_controller.h"
#include "app/gui/controllers/noise_controller.h"
#include "app/gui/controllers/open_controller.h"
#include "app/gui/controllers/passage_controller.h"
#include "app/gui/controllers/pause_controller.h"
#include "app/gui/controllers/playback_controller.h"
#include "app/gui/controllers/preset_controller.h"
#include "app/gui/controllers/profile_controller.h"
#include "app/gui/controllers/record_controller.h"
#include "app/gui/controllers/reference_controller.h"
#include "app/gui/controllers/render_scheduler.h"
#include "app/gui/controllers/report_controller.h"
#include "app/gui/controllers/save_controller.h"
#include "app/gui/controllers/spectrum_controller.h"
#include "app/gui/controllers/tag_controller.h"
#include "app/gui/controllers/test_mix_controller.h"
#include "app/gui/controllers/tune_controller.h"
#include "app/gui/controllers/view_controller.h"
#include "app/gui/editor_page.h"
#include "app/gui/key_routing.h"
#include "app/gui/keyboard_reference.h"
#include "app/gui/language.h"
#include "app/gui/menus.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "app/gui/models/export_model.h"
#include "app/gui/models/levels_model.h"
#include "app/gui/models/noise_model.h"
#include "app/gui/models/passage_history.h"
#include "app/gui/models/preferences.h"
#include "app/gui/models/work.h"
#include "app/gui/side_panel.h"
#include "app/gui/status_bar.h"
#include "app/gui/tool_bar.h"
#include "core/audio/block_store.h"
#include "widgets/panels/banner.h"
#include "widgets/panels/noise_panel.h"
#include "widgets/panels/record_bar.h"
#include "widgets/panels/recovery_bar.h"
#include "widgets/panels/welcome_page.h"
#include "widgets/style/icons.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_view.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QScreen>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace sordino {

struct MainWindow::Models {
    explicit Models(QWidget& window)
        : actions(window), workspace{window,    store,      preferences, feedback, document,
                                     noise,     candidates, passages,    checkUp,  levels,
                                     exporting, work,       timeline,    actions}
    {
    }

    BlockStore store;
    Preferences preferences;
    Language language{preferences.value(Language::kPreferenceKey).toString()};
    Feedback feedback;
    Document document;
    NoiseModel noise{document, feedback};
    Candidates candidates{document};
    PassageHistory passages{document, candidates};
    CheckUpModel checkUp{document, candidates};
    LevelsModel levels{document, candidates, checkUp};
    ExportModel exporting{document, preferences};
    Work work{document, noise, candidates};
    TimelineModel timeline;
    Actions actions;
    Workspace workspace;
};

/// Members, rather than left to the window's destructor, so that they go before the models do.
struct MainWindow::Views {
    explicit Views(const Workspace& workspace)
        : toolBar(workspace), recordBar(workspace.actions.startTake),
          welcome({workspace.actions.open, workspace.actions.tryExample}), editor(workspace),
          statusBar(workspace)
    {
        pages.addWidget(&welcome);
        pages.addWidget(&editor);
        auto* layout = new QVBoxLayout(&centre);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(&recovery);
        layout->addWidget(&recordBar);
        layout->addWidget(&pages, 1);
    }

    ToolBar toolBar;
    QWidget centre;
    RecoveryBar recovery;
    RecordBar recordBar;
    QStackedWidget pages;
    WelcomePage welcome;
    EditorPage editor;
    StatusBar statusBar;
    Banner banner{&centre};
};

struct MainWindow::Controllers {
    Controllers(const Workspace& workspace, Views& views) : workspace(workspace), views(views) {}

    Workspace workspace;
    Views& views;

    KeyRouting keys{workspace.window};
    ViewController view{workspace};
    LanguageController language{workspace};
    ExportController exporting{workspace};
    BatchController batch{workspace};
    OpenController opening{workspace, views.welcome, [this] {
                               return exporting.isExporting() || batch.isRunning() || recording.isRecording();
                           }};
    SaveController saving{workspace};
    JournalController journal{workspace, views.recovery};
    HistoryController history{workspace};
    EditController editing{workspace, views.editor.editForm()};
    PauseController pauses{workspace, views.editor.editForm()};
    MarkerController markers{workspace};
    MicrophoneController microphones{workspace, views.editor.sidePanel().microphonesPanel()};
    TagController tags{workspace};
    NoiseController noise{workspace, views.editor.sidePanel().noisePanel()};
    CheckUpController checkUp{workspace, views.editor.sidePanel().checkUpPanel()};
    TestMixController mixing{workspace};
    ProfileController profiles{workspace};
    ReferenceController reference{workspace, views.editor.sidePanel()};
    PresetController presets{workspace, views.editor.sidePanel()};
    TuneController tuning{workspace, views.editor.sidePanel()};
    DenoiseController denoising{workspace};
    RenderScheduler rendering{workspace};
    LaneController lanes{workspace, views.editor.timeline()};
    PassageController passages{workspace, views.editor.timeline()};
    CompareController comparing{workspace, views.editor.results()};
    BlindTestController blindTest{workspace, views.editor.blindTestBar()};
    ReportController reports{workspace, views.editor.results(), views.editor.comparison()};
    SpectrumController spectrum{workspace, views.editor.spectrum()};
    Player player;
    PlaybackController playback{workspace, player, views.toolBar.meter()};
    RecordController recording{workspace, player, views.recordBar};
};

MainWindow::MainWindow() : models_(std::make_unique<Models>(*this))
{
    const Workspace& shared = models_->workspace;
    ViewController::restoreTheme(shared.preferences);
    views_ = std::make_unique<Views>(shared);
    controllers_ = std::make_unique<Controllers>(shared, *views_);

    setWindowIcon(icon("sordino"));
    Menus::fill(*menuBar(), shared.actions);
    addToolBar(&views_->toolBar);
    setCentralWidget(&views_->centre);
    setStatusBar(&views_->statusBar);
    resize(1280, 720);
    // On a small screen, the title bar would push the window's foot out of sight.
    constexpr int kFrameAllowance = 40;
    if (!restoreGeometry(shared.preferences.value("window/geometry").toByteArray()) &&
        screen()->availableSize().height() < height() + kFrameAllowance) {
        setWindowState(Qt::WindowMaximized);
    }

    connect(&shared.feedback, &Feedback::told, &views_->banner, &Banner::showMessage);
    connect(&shared.document, &Document::replaced, this, &MainWindow::showDocument);
    connect(&views_->editor.timeline(), &TimelineView::pointed, &views_->statusBar, &StatusBar::showPointed);
    connect(&views_->statusBar, &StatusBar::focusReleased, &views_->editor.timeline(),
            qOverload<>(&QWidget::setFocus));
    connect(&shared.work, &Work::changed, this, &MainWindow::showTitle);
    connect(&controllers_->opening, &OpenController::manyOpened, &controllers_->batch, &BatchController::add);
    connect(&controllers_->language, &LanguageController::newWindowWanted, this, [this] {
        rememberGeometry();
        emit replacementWanted();
    });
    connect(shared.actions.quit, &QAction::triggered, this, &QWidget::close);
    connect(shared.actions.about, &QAction::triggered, this, &MainWindow::showAbout);
    connect(shared.actions.keyboardReference, &QAction::triggered, this, [this] {
        auto* reference = findChild<KeyboardReference*>();
        (reference != nullptr ? reference : new KeyboardReference(*menuBar(), this))->show();
    });
    // Brings every controller and view to the state of the empty window.
    shared.document.close();
}

MainWindow::~MainWindow() = default;

void MainWindow::openFiles(const QStringList& paths)
{
    controllers_->opening.openAll(paths);
}

const Workspace& MainWindow::workspace() const
{
    return models_->workspace;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(controllers_->opening.mayQuit([this] { close(); }));
    rememberGeometry();
}

void MainWindow::rememberGeometry()
{
    models_->preferences.set("window/geometry", saveGeometry());
}

void MainWindow::showDocument()
{
    const Document& document = models_->document;
    if (!document.isOpen()) {
        views_->pages.setCurrentWidget(&views_->welcome);
        views_->banner.floatOver(views_->welcome);
        views_->welcome.setFocus();
        return;
    }
    views_->pages.setCurrentWidget(&views_->editor);
    views_->banner.floatOver(views_->editor.timeline());
    views_->editor.timeline().setFocus();
}

void MainWindow::showTitle()
{
    const Work& work = models_->work;
    // Qt takes a single [*] for a mark of its own.
    const QString name = QFileInfo(work.path().isEmpty() ? models_->document.path() : work.path())
                             .fileName()
                             .replace("[*]", "[*][*]");
    const QString title = work.isUnsaved() ? tr("%1* – Sordino") : tr("%1 – Sordino");
    setWindowTitle(models_->document.isOpen() ? title.arg(name) : tr("Sordino"));
}

void MainWindow::showAbout()
{
    models_->feedback.note(
        tr("Sordino %1 is free software under the GNU GPL, version 3 or later, and comes with no warranty. "
           "It is built on Qt, QCustomPlot, KissFFT, libsndfile and FFmpeg.")
            .arg(SORDINO_VERSION));
}

} // namespace sordino
