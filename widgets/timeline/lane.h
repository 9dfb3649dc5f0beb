#pragma once

#include "widgets/timeline/lane_state.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QProgressBar;
class QToolButton;

namespace sordino {

class PassageStrip;
class LaneCaption;
class LanePlot;
class TimelineModel;

/// The original or one candidate: a header line over its plot.
class Lane : public QWidget {
    Q_OBJECT

public:
    Lane(TimelineModel& model, int id);

    int id() const { return id_; }
    LanePlot& plot() const { return *plot_; }
    /// The x at which the header is free of the name.
    int nameEnd() const;
    void setState(const LaneState& state);

    /// Lets the user type a new name in the header.
    void editName();

signals:
    void activated();
    void menuRequested(QPoint globalPosition);
    void soundMenuRequested(sordino::Frames position, QPoint globalPosition);
    void modeMenuRequested(QPoint globalPosition);
    void removedToggled(bool shown);
    void renamed(const QString& name);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeHeader();
    void offerRemovedButton();
    void closeNameEditor();

    int id_;
    QLabel* badge_;
    QLabel* name_;
    QLineEdit* nameEditor_;
    LaneCaption* caption_;
    QProgressBar* progress_;
    QAction* showRemoved_;
    QToolButton* removedButton_ = nullptr;
    PassageStrip* strip_;
    LanePlot* plot_;
};

} // namespace sordino
