#include "app/gui/main_window.h"
#include "core/base/system/process.h"
#include "widgets/background_task.h"

#include <QApplication>
#include <QCommandLineParser>

#include <clocale>

namespace {

int runWindow(QStringList files)
{
    constexpr int kNewWindowWanted = -1;
    int status = kNewWindowWanted;
    while (status == kNewWindowWanted) {
        sordino::MainWindow window;
        QObject::connect(&window, &sordino::MainWindow::replacementWanted,
                         [] { QApplication::exit(kNewWindowWanted); });
        window.show();
        if (!files.isEmpty()) {
            window.openFiles(std::exchange(files, {}));
        }
        status = QApplication::exec();
    }
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    sordino::surviveFileSizeLimit();
    sordino::keepHeapsSmall(sordino::kLargestReusedInWindow);

    const QApplication application(argc, argv);
    // Qt has just set the user's locale. Our own code ignores it, but the libraries that write files may not.
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): none of our threads runs yet
    QApplication::setApplicationName("sordino");
    QApplication::setApplicationVersion(SORDINO_VERSION);
    QApplication::setDesktopFileName("org.sordino.Sordino");

    QCommandLineParser parser;
    parser.setApplicationDescription("An audio editor that removes noise.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "A recording or a project to open, or several to denoise.",
                                 "[FILE...]");
    parser.process(application);

    const int status = runWindow(parser.positionalArguments());
    // The window has asked all work to stop; an export needs a moment to take its unfinished file away.
    sordino::waitForBackgroundWork();
    return status;
}
