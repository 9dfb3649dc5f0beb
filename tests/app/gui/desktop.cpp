#include "tests/app/gui/desktop.h"

#include "core/base/system/process.h"
#include "tests/support/process.h"
#include "widgets/background_task.h"

#include <QApplication>
#include <gtest/gtest.h>

#include <array>
#include <thread>

namespace sordino::test {
namespace {

struct Desktop {
    Desktop()
    {
        for (int tries = 0; !screen.output().ends_with('\n'); ++tries) {
            if (tries == 6000) {
                throw std::runtime_error("Xvfb did not start");
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
        }
        qputenv("DISPLAY", ':' + QByteArray::fromStdString(screen.output()).trimmed());
        qputenv("QT_QPA_PLATFORM", "xcb");
        qputenv("PULSE_SERVER", ("unix:" + home / "sound").c_str());
        for (const char* folder :
             {"HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
            qputenv(folder, home.path().c_str());
        }
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        keepHeapsSmall(kLargestReusedInWindow);
        application.emplace(argumentCount, arguments.data());
        QLocale::setDefault(QLocale::c());
    }

    ~Desktop() { waitForBackgroundWork(); }

    ScratchFolder home;
    Process screen{{"Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp"}};
    std::string name = "window-tests";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int argumentCount = 1;
    std::optional<QApplication> application;
};

std::optional<Desktop> desktop;

/// Qt must be gone before its own globals are.
class DesktopEnvironment : public testing::Environment {
    void TearDown() override { desktop.reset(); }
};

const testing::Environment* const desktopEnvironment =
    testing::AddGlobalTestEnvironment(new DesktopEnvironment);

} // namespace

void startDesktop()
{
    if (!desktop) {
        desktop.emplace();
    }
}

std::filesystem::path soundSocket()
{
    return desktop->home / "sound";
}

void forgetPreferences()
{
    std::filesystem::remove_all(desktop->home / "sordino");
}

} // namespace sordino::test
