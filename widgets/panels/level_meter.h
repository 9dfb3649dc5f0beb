#pragma once

#include <QWidget>

#include <array>

namespace sordino {

/// The peak level of what is being played, left over right, and the highest as a figure.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    LevelMeter();

    /// Amplitudes since the last call, which should come about 30 times a second.
    void showPeaks(float left, float right);
    /// Empties the bars. The figure stays.
    void fall();
    void clearFigure();
    QString figure() const;

    QSize sizeHint() const override;

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    std::array<double, 2> levelsDb_{};
    float highest_ = 0;
};

} // namespace sordino
