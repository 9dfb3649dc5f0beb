#pragma once

#include <QFrame>

class QLabel;

namespace sordino {

/// Offers back the work of a run that died. It blocks nothing.
class RecoveryBar : public QFrame {
    Q_OBJECT

public:
    RecoveryBar();

    /// `others` is how many more are waiting.
    void offer(const QString& recordingName, bool isTake, int others);

signals:
    void accepted();
    void discarded();

private:
    QLabel* text_;
};

} // namespace sordino
