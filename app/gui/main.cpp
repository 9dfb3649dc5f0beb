#include "app/gui/main_window.h"
#include "widgets/background_task.h"

#include <QApplication>
#include <QCommandLineParser>

#include <csignal>

int main(int argc, char** argv)
{
    // A file that outgrows its limit then fails like a full disk, instead of killing us.
    std::signal(SIGXFSZ, SIG_IGN);

    const QApplication application(argc, argv);
    QApplication::setApplicationName("sordino");
    QApplication::setApplicationVersion(SORDINO_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "An audio editor that removes noise."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", QApplication::translate("main", "A recording or a project to open, or several to denoise."),
        "[FILE...]");
    parser.process(application);

    int status = 0;
    {
        sordino::MainWindow window;
        window.show();
        if (const QStringList files = parser.positionalArguments(); !files.isEmpty()) {
            window.openFiles(files);
        }
        status = QApplication::exec();
    }
    // The window has asked all work to stop; an export needs a moment to take its unfinished file away.
    sordino::waitForBackgroundWork();
    return status;
}
