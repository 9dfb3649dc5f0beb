#pragma once

#include <QWidget>

class QLabel;

namespace sordino {

class SpectrumPlot;

/// What is known of the noise: where it came from, what is wrong with that, and its spectrum.
class NoisePanel : public QWidget {
public:
    /// `forget` is offered while it is enabled.
    explicit NoisePanel(QAction* forget);

    void setStatus(const QString& status, const QString& warning);
    SpectrumPlot& plot() const { return *plot_; }

private:
    QLabel* status_;
    QLabel* warning_;
    SpectrumPlot* plot_;
};

} // namespace sordino
