// How quickly the window answers, with an hour of 48 kHz stereo, on a real X server and sound server.

#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "core/stages/stage_list.h"
#include "tests/app/gui/sound_server.h"
#include "tests/app/gui/window_test.h"
#include "widgets/style/theme.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/timeline_model.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QTimer>

#include <iomanip>
#include <iostream>
#include <numeric>

namespace sordino::test {
namespace {

constexpr int kRate = SoundServer::kSampleRate;
constexpr int kTries = 20;

double millisecondsOf(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void report(const std::string& what, std::vector<double> milliseconds)
{
    std::sort(milliseconds.begin(), milliseconds.end());
    std::cout << std::left << std::setw(52) << what << std::right << std::fixed << std::setprecision(0)
              << std::setw(8) << milliseconds[milliseconds.size() / 2] << std::setw(8) << milliseconds.back()
              << std::setw(8) << milliseconds.size() << std::endl;
}

/// Runs the real event loop, and returns how long each turn of it kept a 1 ms timer waiting.
std::vector<double> runEventLoop(const std::function<bool()>& until)
{
    std::vector<double> turns;
    QEventLoop loop;
    QTimer tick;
    QElapsedTimer sinceTick;
    tick.setTimerType(Qt::PreciseTimer);
    QObject::connect(&tick, &QTimer::timeout, [&] {
        turns.push_back(millisecondsOf(sinceTick));
        if (until()) {
            loop.quit();
        }
        sinceTick.restart();
    });
    sinceTick.start();
    tick.start(1);
    loop.exec();
    return turns;
}

/// When the hiss first moves 6 dB from where it was before `from`. Differences of samples hide the voice.
double millisecondsUntilHissChanges(Samples heard, Frames from)
{
    constexpr Frames kStep = kRate / 500;
    for (int order = 0; order < 3; ++order) {
        std::adjacent_difference(heard.begin(), heard.end(), heard.begin());
    }
    const double before = levelDb(std::span(heard).subspan(from - 20 * kStep, 20 * kStep));
    Frames at = from;
    while (at + kStep < std::ssize(heard) &&
           std::abs(levelDb(std::span(heard).subspan(at, kStep)) - before) < 6) {
        at += kStep;
    }
    return 1000 * secondsIn(at + kStep - from, kRate);
}

class WindowBench : public testing::Test, protected SoundServer, protected WindowDriver {
protected:
    WindowBench()
    {
        const Samples speech = joined({silence(2, kRate), voice(18, kRate)});
        const Audio part = audioOf(
            kRate, {sum(speech, whiteNoise(0.02, 20, kRate)), sum(speech, whiteNoise(0.02, 20, kRate, 2))});
        Audio hour(kRate, 2);
        while (hour.seconds() < 3600) {
            hour.append(part);
        }
        saveWav(path, hour, SampleFormat::Pcm16);
        window->resize(1920, 1080);
    }

    void measureOpening()
    {
        std::cout << std::left << std::setw(52) << "milliseconds"
                  << "  median   worst   count" << std::endl;
        QElapsedTimer timer;
        timer.start();
        window->openFiles({QString::fromStdString(path)});
        runEventLoop([&] {
            return workspace().document.isOpen() &&
                   lane(0).grab({pointAt(0, 0, 0.17) + QPoint(3, 0), QSize(1, 1)})
                           .toImage()
                           .pixelColor(0, 0) == theme().waveform;
        });
        report("First waveform after opening", {millisecondsOf(timer)});
        report("Turn of the event loop while loading",
               runEventLoop([&] { return workspace().document.isReady(); }));
        report("Loaded to the end", {millisecondsOf(timer)});
    }

    void measureHearing(const std::string& what, const std::function<void(int)>& act)
    {
        std::vector<double> delays;
        for (int attempt = 0; attempt < kTries; ++attempt) {
            workspace().timeline.seek(framesIn(161.7 * attempt, kRate));
            const Frames start = sink.framesRecorded();
            runEventLoop([&] { return sink.framesRecorded() > start + kRate; });
            const Frames acted = sink.framesRecorded();
            act(attempt);
            runEventLoop([&] { return sink.framesRecorded() > acted + kRate; });
            delays.push_back(millisecondsUntilHissChanges(sink.recorded(start), acted - start));
        }
        report(what, delays);
    }

    /// From choosing the preset, which starts Denoise, and Space, until anything is heard.
    void measureFirstSound(const QString& preset)
    {
        const Frames acted = sink.framesRecorded();
        pick({"Noise", "Presets", preset});
        press(Qt::Key_Space);
        runEventLoop([&] { return candidate().playable.length() > 0; });
        const Frames ready = sink.framesRecorded();
        runEventLoop([&] { return sink.framesRecorded() > ready + kRate; });
        const Samples heard = sink.recorded(acted);
        const Frames silent =
            std::ranges::find_if(heard, [](float each) { return each != 0; }) - heard.begin();
        EXPECT_LT(silent, std::ssize(heard));
        report("First sound of " + preset.toStdString(), {1000 * secondsIn(silent, kRate)});
    }

    /// Plays the original, and counts the 10 ms blocks that do not follow on from the one before.
    void measureGapsAndStalls()
    {
        press(Qt::Key_A);
        workspace().timeline.seek(0);
        sink.listenFor(0.5);
        const Frames start = sink.framesRecorded();
        report("Turn of the event loop while rendering and playing",
               runEventLoop([&] { return sink.framesRecorded() > start + 30 * kRate; }));
        EXPECT_NE(workspace().feedback.foremostTask(), nullptr) << "the render was over too soon to tell";

        const Samples source = samplesOf(workspace().document.audio(), {0, 60 * kRate});
        std::cout << "Gaps in 30 s of playback while rendering: "
                  << gapsIn(sink.recorded(start), source).ranges().size() << std::endl;
    }

    /// From the change until the window has been painted, and until every picture is sharp again.
    static void measureRepaint(const std::string& what, const std::function<void(int)>& act)
    {
        std::vector<double> painted;
        std::vector<double> sharp;
        for (int step = 0; step < 2 * kTries; ++step) {
            QElapsedTimer timer;
            timer.start();
            act(step);
            // One round to replot, and one to paint.
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
            painted.push_back(millisecondsOf(timer));
            runEventLoop([] { return !isWorkingInBackground(); });
            QCoreApplication::processEvents();
            sharp.push_back(millisecondsOf(timer));
        }
        report(what + ", repainted", painted);
        report(what + ", sharp again", sharp);
    }

    ScratchFolder folder;
    std::string path = folder / "hour.wav";
    SinkRecorder sink;
};

TEST_F(WindowBench, AnHourThroughPodcast)
{
    measureOpening();
    QElapsedTimer timer;
    timer.start();
    runEventLoop([&] { return workspace().checkUp.result().has_value(); });
    report("Checked up, after that", {millisecondsOf(timer)});
    measureFirstSound("Podcast");
    const auto changeReduction = [&](int attempt) {
        setParameter("reduction", attempt % 2 == 0 ? "3" : "20");
    };
    measureHearing("A control change heard, for Podcast", changeReduction);

    timer.restart();
    changeReduction(0);
    runEventLoop([&] { return candidate().isComplete(); });
    report("All of Podcast rendered", {millisecondsOf(timer)});
    press(Qt::Key_M);
    measureHearing("Its last step's change heard, after that", [&](int attempt) {
        Treatment treatment = workspace().candidates.treatment();
        treatment.steps.back().settings.set("lufs", attempt % 2 == 0 ? "-32" : "-16");
        workspace().candidates.setTreatment(treatment);
    });
}

TEST_F(WindowBench, AnHourOfStereo)
{
    measureOpening();

    press(Qt::CTRL | Qt::Key_D);
    press(Qt::Key_Space);
    waitUntil([&] { return candidate().rendered.length() > 0; });
    measureHearing("A control change heard, for auto",
                   [&](int attempt) { setParameter("reduction", attempt % 2 == 0 ? "3" : "20"); });
    // A high-pass at 1000 Hz hardly changes the hiss, so a second method stands for the last step.
    Treatment longer = workspace().candidates.treatment();
    longer.steps.front().settings.set("reduction", "3");
    longer.steps.push_back({Settings(methodById("multiresolution"))});
    workspace().candidates.setTreatment(longer);
    waitUntil([&] { return candidate().rendered.length() > 0; });
    measureHearing("The last step's change heard, after auto", [&](int attempt) {
        longer.steps.back().settings.set("reduction", attempt % 2 == 0 ? "3" : "20");
        workspace().candidates.setTreatment(longer);
    });
    workspace().candidates.setTreatment(usualTreatment());
    pick({"Compare", "Add a method", "Wiener"});
    pick({"Compare", "Add a method", "Spectral subtraction"});
    press(Qt::CTRL | Qt::Key_F);
    find<QWidget>("timeline").setFocus();
    press(Qt::Key_1);
    measureHearing("An A/B switch heard",
                   [&](int attempt) { press(attempt % 2 == 0 ? Qt::Key_A : Qt::Key_B); });
    pick({"Compare", "Add a method", "Multiresolution"});
    measureGapsAndStalls();
    press(Qt::Key_Space);
    press(Qt::CTRL | Qt::Key_Delete);
    runEventLoop([&] { return workspace().feedback.foremostTask() == nullptr && !isWorkingInBackground(); });

    TimelineModel& timeline = workspace().timeline;
    measureRepaint("Zoom with four lanes",
                   [&](int step) { timeline.zoom(step < kTries ? 2 : 0.6, timeline.visible().centre()); });
    timeline.setVisible({0, 60 * kRate});
    measureRepaint("Scroll with four lanes",
                   [&](int /*step*/) { timeline.setVisible(timeline.visible().shifted(6 * kRate)); });
}

} // namespace
} // namespace sordino::test
