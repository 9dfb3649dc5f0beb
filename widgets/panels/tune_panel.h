#pragma once

#include <QWidget>

class QToolButton;

namespace sordino {

/// Offers Tune, and afterwards to keep what it found.
class TunePanel : public QWidget {
public:
    TunePanel(QAction* tune, QAction* savePreset);

    void offerSaving(bool offered);

private:
    QToolButton* save_;
};

} // namespace sordino
