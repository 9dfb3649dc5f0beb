#pragma once

#include <QWidget>

#include <array>

namespace sordino {

/// The peak level of what is being played, left over right.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    LevelMeter();

    /// Amplitudes since the last call, which should come about 30 times a second.
    void showPeaks(float left, float right);
    void reset();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::array<double, 2> levelsDb_{};
};

} // namespace sordino
