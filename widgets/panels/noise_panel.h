#pragma once

#include <QWidget>

class QLabel;

namespace sordino {

/// What is known of the noise: where it came from, and what is wrong with that.
class NoisePanel : public QWidget {
public:
    /// `forget` is offered while it is enabled.
    explicit NoisePanel(QAction* forget);

    void setStatus(const QString& status, const QString& warning);
    /// It comes and goes, so it is for the owner to put where it moves no control.
    QLabel* warning() const { return warning_; }

private:
    QLabel* status_;
    QLabel* warning_;
};

} // namespace sordino
