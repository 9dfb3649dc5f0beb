#pragma once

#include "core/microphones/microphone.h"

#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QLineEdit;

namespace sordino {

/// Each microphone's name, level, mute and solo, and where its file lies in time. It is hidden while there
/// are none.
class MicrophonesPanel : public QWidget {
    Q_OBJECT

public:
    struct Offset {
        double seconds;
        /// How it came about.
        QString words;
        bool canChange;
    };

    MicrophonesPanel();

    /// `offsets` has an entry for each microphone. Emits nothing.
    void setMicrophones(const Microphones& microphones, const std::vector<std::optional<Offset>>& offsets);

signals:
    void edited(const sordino::Microphones& microphones);
    void offsetTyped(int microphone, double seconds);

private:
    struct Row {
        QWidget* whole;
        QLineEdit* name;
        QDoubleSpinBox* level;
        QAction* mute;
        QAction* solo;
        QDoubleSpinBox* offset;
        QLabel* offsetWords;
    };

    Row makeRow(int index);
    void takeRow(int index);

    Microphones microphones_;
    std::vector<Row> rows_;
};

} // namespace sordino
