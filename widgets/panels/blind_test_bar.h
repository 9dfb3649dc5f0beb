#pragma once

#include <QFrame>

class QButtonGroup;

namespace sordino {

/// Stands in for the lanes and the table during a blind test: nameless candidates to hear, and to pick from.
class BlindTestBar : public QFrame {
    Q_OBJECT

public:
    BlindTestBar();

    /// `heardIndex` is -1 while the original is heard.
    void setCandidates(int count, int heardIndex);

signals:
    void heard(int index);
    void picked();
    void abandoned();

private:
    QButtonGroup* numbers_;
    QAction* pick_;
};

} // namespace sordino
