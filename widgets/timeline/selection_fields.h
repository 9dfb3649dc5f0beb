#pragma once

#include "core/audio/frame_range.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace sordino {

class TimelineModel;

/// The selection's start and end, to read and to type, and its length. It shows while there is a selection,
/// or while one is being typed.
class SelectionFields : public QWidget {
    Q_OBJECT

public:
    explicit SelectionFields(TimelineModel& model);

    /// Takes the keyboard. With no selection, it offers all from the playhead on.
    void beginTyping();

signals:
    void misread(const QString& text);
    /// Enter or Esc has ended the typing.
    void focusReleased();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLineEdit* makeField(const char* name, const QString& description);
    void take(QLineEdit& field);
    void showSelection();

    TimelineModel& model_;
    QLineEdit* start_;
    QLineEdit* end_;
    QLabel* extent_;
};

} // namespace sordino
