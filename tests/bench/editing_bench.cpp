// Cut, paste and undo, and the window's memory, with three hours of 48 kHz stereo and five candidates.

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "tests/app/gui/window_test.h"
#include "widgets/timeline/timeline_model.h"

#include <QElapsedTimer>
#include <QTest>

#include <sys/resource.h>

#include <iostream>

namespace sordino::test {
namespace {

class EditingBench : public Window {
protected:
    /// From the key until the window has been painted.
    double millisecondsFor(const QKeySequence& keys) const
    {
        const RevisionPointer before = workspace().document.revision();
        QElapsedTimer timer;
        timer.start();
        press(keys);
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
        const double milliseconds = static_cast<double>(timer.nsecsElapsed()) / 1e6;
        EXPECT_NE(workspace().document.revision(), before);
        QTest::qWait(300);
        return milliseconds;
    }

    static void printPeakMemory(const char* when)
    {
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        std::cout << "Peak memory " << when << ": " << usage.ru_maxrss / 1024 << " MB" << std::endl;
    }
};

TEST_F(EditingBench, ThreeHoursOfStereo)
{
    constexpr int kRate = 48000;
    const Samples speech = joined({silence(2, kRate), voice(18, kRate)});
    const Audio part = audioOf(
        kRate, {sum(speech, whiteNoise(0.02, 20, kRate)), sum(speech, whiteNoise(0.02, 20, kRate, 2))});
    Audio hours(kRate, 2);
    while (hours.seconds() < 3 * 3600) {
        hours.append(part);
    }
    window->resize(1920, 1080);
    window->openFiles({QString::fromStdString(saveWav(input, hours, SampleFormat::Pcm16))});
    const auto waitForWork = [&] {
        while (!workspace().document.isReady() || workspace().feedback.foremostTask() != nullptr ||
               isWorkingInBackground()) {
            QTest::qWait(500);
        }
    };
    waitForWork();
    press(Qt::CTRL | Qt::Key_K);
    QTest::qWait(500);
    waitForWork();
    ASSERT_EQ(workspace().candidates.all().size(), 5);
    EXPECT_TRUE(std::ranges::all_of(workspace().candidates.all(), &Candidate::isComplete));
    printPeakMemory("with five candidates rendered");

    std::map<std::string, std::vector<double>> times;
    for (int attempt = 0; attempt < 10; ++attempt) {
        workspace().timeline.select(
            FrameRange{0, framesIn(3600, kRate)}.shifted(framesIn(431.3 * attempt, kRate)));
        times["Cut an hour"].push_back(millisecondsFor(Qt::CTRL | Qt::Key_X));
        workspace().timeline.seek(framesIn(617.7 * attempt, kRate));
        times["Paste it"].push_back(millisecondsFor(Qt::CTRL | Qt::Key_V));
        times["Undo"].push_back(millisecondsFor(Qt::CTRL | Qt::Key_Z));
        times["Redo"].push_back(millisecondsFor(Qt::CTRL | Qt::SHIFT | Qt::Key_Z));
    }
    for (auto& [what, milliseconds] : times) {
        std::ranges::sort(milliseconds);
        std::cout << what << ": median " << std::lround(milliseconds[milliseconds.size() / 2])
                  << " ms, worst " << std::lround(milliseconds.back()) << " ms" << std::endl;
    }
    printPeakMemory("after the edits");
}

} // namespace
} // namespace sordino::test
