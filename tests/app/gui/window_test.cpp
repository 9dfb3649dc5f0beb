#include "tests/app/gui/window_test.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/feedback.h"
#include "tests/app/gui/desktop.h"
#include "widgets/panels/banner.h"
#include "widgets/timeline/lane.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_view.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QScrollArea>
#include <QTest>
#include <QTimer>
#include <QToolButton>

namespace sordino::test {
namespace {

/// Through the window system's queue, so that the event finds its widget as a user's would.
void sendMouse(QTest::MouseAction action, const QWidget& widget, QPoint point)
{
    QTest::mouseEvent(action, widget.window()->windowHandle(),
                      action == QTest::MouseMove ? Qt::NoButton : Qt::LeftButton, {},
                      widget.mapTo(widget.window(), point));
}

void activate(QWidget& window)
{
    window.activateWindow();
    waitUntil([&] { return QApplication::activeWindow() == &window; });
}

} // namespace

void waitUntil(const std::function<bool()>& condition)
{
    constexpr int kPatienceMilliseconds = 120'000;
    if (!QTest::qWaitFor(condition, kPatienceMilliseconds)) {
        throw std::runtime_error("what the test waited for never happened");
    }
}

WindowDriver::WindowDriver()
{
    startDesktop();
    forgetPreferences();
    restart();
}

WindowDriver::~WindowDriver()
{
    window.reset();
    waitForBackgroundWork();
}

void WindowDriver::restart()
{
    if (window) {
        window->close();
        window.reset();
    }
    window = std::make_unique<MainWindow>();
    window->show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(window.get(), 60'000));
    activate(*window);
}

void WindowDriver::press(const QKeySequence& keys) const
{
    activate(*window);
    QTest::keyClick(window->windowHandle(), keys[0].key(), keys[0].keyboardModifiers());
}

void WindowDriver::type(const QString& text) const
{
    activate(*window);
    QTest::keyClicks(QApplication::focusWidget(), text);
}

void WindowDriver::click(const QString& actionName) const
{
    QCoreApplication::processEvents();
    for (QToolButton* const button : window->findChildren<QToolButton*>(actionName + "Button")) {
        if (button->isVisible()) {
            return click(*button);
        }
    }
    throw std::runtime_error("no visible button for " + actionName.toStdString());
}

void WindowDriver::click(QWidget& widget)
{
    // As a user would scroll the side panel first.
    QCoreApplication::processEvents();
    for (QWidget* around = widget.parentWidget(); around != nullptr; around = around->parentWidget()) {
        if (auto* const area = qobject_cast<QScrollArea*>(around)) {
            area->ensureWidgetVisible(&widget, 0, 0);
        }
    }
    sendMouse(QTest::MouseClick, widget, widget.rect().center());
}

void WindowDriver::pick(const QStringList& menuPath) const
{
    QList<QAction*> offered = window->menuBar()->actions();
    for (const QString& text : menuPath) {
        const auto found = std::find_if(offered.begin(), offered.end(),
                                        [&](QAction* each) { return each->text().remove('&') == text; });
        if (found == offered.end() || !(*found)->isEnabled()) {
            throw std::runtime_error("no enabled menu item " + text.toStdString());
        }
        QAction* const action = *found;
        if (action->menu() == nullptr) {
            return action->trigger();
        }
        emit action->menu()->aboutToShow();
        offered = action->menu()->actions();
    }
}

void WindowDriver::pickFromButton(const QString& actionName, const QString& text) const
{
    QCoreApplication::processEvents();
    auto& button = find<QToolButton>(actionName + "Button");
    QMenu* const menu = button.defaultAction()->menu();
    const QList<QAction*> items = menu->actions();
    const auto item = std::ranges::find_if(
        items, [&](const QAction* each) { return each->text().remove('&').section('\t', 0, 0) == text; });
    if (item == items.end()) {
        throw std::runtime_error("no menu item " + text.toStdString());
    }
    // The menu opens in an event loop of its own.
    QTimer::singleShot(0, menu, [menu, item] {
        // Qt 6.8 ignores a click in a menu unless the mouse has moved there. It counts the moves anew
        // when the X server reports the pointer, so no other event may come between them.
        const QPoint centre = menu->actionGeometry(*item).center();
        for (int left = 10; left > 0; --left) {
            const QPointF point = centre - QPoint(left, 0);
            QMouseEvent move(QEvent::MouseMove, point, menu->mapToGlobal(point), {}, {}, {});
            QCoreApplication::sendEvent(menu, &move);
        }
        QTest::mouseClick(menu, Qt::LeftButton, {}, centre);
    });
    bool isPicked = false;
    const QObject listening;
    QObject::connect(*item, &QAction::triggered, &listening, [&] { isPicked = true; });
    button.showMenu();
    if (!isPicked) {
        throw std::runtime_error("the click missed the menu item " + text.toStdString());
    }
}

void WindowDriver::clickLink(const QString& labelName, const QString& text) const
{
    QCoreApplication::processEvents();
    const auto& label = find<QLabel>(labelName);
    QString hovered;
    const QObject listening;
    QObject::connect(&label, &QLabel::linkHovered, &listening, [&](const QString& link) { hovered = link; });
    for (int y = 6; y < label.height(); y += 8) {
        for (int x = 2; x < label.width(); x += 12) {
            sendMouse(QTest::MouseMove, label, {x, y});
            if (label.text().replace("&nbsp;", " ").contains("href='" + hovered + "'>" + text + '<')) {
                sendMouse(QTest::MouseClick, label, {x, y});
                return QCoreApplication::processEvents();
            }
        }
    }
    throw std::runtime_error("no link " + text.toStdString() + " in " + label.text().toStdString());
}

void WindowDriver::dragIn(const QWidget& widget, QPoint from, QPoint to)
{
    sendMouse(QTest::MousePress, widget, from);
    sendMouse(QTest::MouseMove, widget, (from + to) / 2);
    sendMouse(QTest::MouseMove, widget, to);
    sendMouse(QTest::MouseRelease, widget, to);
}

void WindowDriver::dragBetween(const QWidget& from, const QWidget& to)
{
    QCoreApplication::processEvents();
    const QWidget& top = *from.window();
    dragIn(top, from.mapTo(&top, from.rect().center()), to.mapTo(&top, to.rect().center()));
}

void WindowDriver::setParameter(const QString& id, const QString& value) const
{
    auto& box = find<QAbstractSpinBox>(id);
    box.setFocus();
    box.selectAll();
    type(value);
    press(Qt::Key_Return);
}

void WindowDriver::choose(const QString& comboName, const QString& text) const
{
    auto& list = find<QComboBox>(comboName);
    const int wanted = list.findText(text);
    if (wanted < 0) {
        throw std::runtime_error("no choice " + text.toStdString());
    }
    for (int steps = wanted - list.currentIndex(); steps != 0; steps -= steps > 0 ? 1 : -1) {
        QTest::keyClick(&list, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    }
}

void WindowDriver::answerFileDialog(const std::string& path, const QString& filter)
{
    waitUntil([] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) != nullptr; });
    auto& dialog = *static_cast<QFileDialog*>(QApplication::activeModalWidget());
    if (!filter.isEmpty()) {
        dialog.selectNameFilter(dialog.nameFilters().filter(filter).at(0));
    }
    auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
    name->setText(QString::fromStdString(path));
    // Replacing a file would be asked about in a loop of its own, inside the key press.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    QTest::keyClick(name, Qt::Key_Return);
    waitUntil([] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) == nullptr; });
}

void WindowDriver::openThroughDialog(const std::string& path) const
{
    press(Qt::CTRL | Qt::Key_O);
    answerFileDialog(path);
    waitUntilIdle();
}

void WindowDriver::openInstead(const std::string& path) const
{
    press(Qt::CTRL | Qt::Key_O);
    answerFileDialog(path);
    agreeToDiscard();
    waitUntilIdle();
}

void WindowDriver::agreeToDiscard() const
{
    find<QMessageBox>().button(QMessageBox::Discard)->click();
    waitUntil([&] { return window->findChild<QMessageBox*>() == nullptr; });
}

void WindowDriver::exportTo(const std::string& path, const QString& filter) const
{
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    answerFileDialog(path, filter);
    waitUntilIdle();
}

LanePlot& WindowDriver::lane(int index) const
{
    return find<TimelineView>().lane(index == 0 ? LaneState::kOriginal : candidate(index - 1).id)->plot();
}

QPoint WindowDriver::pointAt(double seconds, int laneIndex, double heightFromTop) const
{
    QCoreApplication::processEvents();
    const LanePlot& plot = lane(laneIndex);
    return {plot.axis().pixelOf(framesIn(seconds, workspace().timeline.sampleRate())),
            qRound(plot.height() * heightFromTop)};
}

void WindowDriver::drag(QPoint from, QPoint to, int laneIndex) const
{
    const LanePlot& plot = lane(laneIndex);
    sendMouse(QTest::MousePress, plot, from);
    sendMouse(QTest::MouseMove, plot, (from + to) / 2);
    sendMouse(QTest::MouseMove, plot, to);
    sendMouse(QTest::MouseRelease, plot, to);
}

void WindowDriver::clickAt(QPoint point, int laneIndex) const
{
    sendMouse(QTest::MouseClick, lane(laneIndex), point);
}

double WindowDriver::secondsAt(Frames position) const
{
    return secondsIn(position, workspace().timeline.sampleRate());
}

const Candidate& WindowDriver::candidate(std::size_t index) const
{
    return workspace().candidates.all().at(index);
}

std::vector<std::string_view> WindowDriver::stageIds() const
{
    std::vector<std::string_view> ids;
    for (const Step& step : workspace().candidates.treatment().steps) {
        ids.push_back(step.settings.stage().id);
    }
    return ids;
}

std::string WindowDriver::banner() const
{
    return find<Banner>().text().toStdString();
}

void WindowDriver::waitUntilIdle() const
{
    // Twice in a row, because one task starts the next through the event loop.
    int idleRounds = 0;
    waitUntil([&] {
        idleRounds = workspace().feedback.foremostTask() == nullptr ? idleRounds + 1 : 0;
        return idleRounds > 2;
    });
}

void WindowDriver::waitUntilSettled()
{
    // Several rounds, because what one piece of work posts can start the next, or ask for a new layout.
    int quietRounds = 0;
    waitUntil([&] {
        quietRounds = isWorkingInBackground() ? 0 : quietRounds + 1;
        return quietRounds > 3;
    });
}

std::string Window::saveLongRecording() const
{
    Audio longer = mix.noisy;
    for (int doubling = 0; doubling < 7; ++doubling) {
        longer.append(longer);
    }
    return saveWav(folder / "long.wav", longer, SampleFormat::Pcm16);
}

} // namespace sordino::test
