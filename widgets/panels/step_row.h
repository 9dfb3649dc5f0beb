#pragma once

#include "core/chain/treatment.h"

#include <QFrame>

class QCheckBox;
class QLabel;
class QMenu;

namespace sordino {

class StageForm;

/// One step of a chain: its grip, switch and menu, and what it found, over controls that fold away.
/// Its object name is its stage's id, or "denoise" for any method, followed by "Step".
class StepRow : public QFrame {
    Q_OBJECT

public:
    explicit StepRow(const Step& step);

    const Step& step() const { return step_; }
    /// Whether setStep() takes this: a step of the same stage, or any method in place of a method.
    bool canShow(const Step& step) const;
    /// The height of the first line.
    int headHeight() const;

    // These emit nothing.
    void setStep(const Step& step);
    void setInUse(bool inUse);
    void setFindings(const QString& text);
    /// Its menu offers to leave each of them out.
    void setMicrophones(const QStringList& names);
    void setHeardAlone(bool alone);
    void setMovable(bool up, bool down);
    void setUnfolded(bool unfolded);

    /// Its switch takes the keyboard.
    void takeFocus();

signals:
    void edited();
    void switchedOn();
    void rebuilt();
    /// By -1 or 1 places.
    void moveWanted(int places);
    void removalWanted();
    void hearAloneWanted(bool alone);
    /// The grip is held at this height on the screen, and is let go.
    void dragged(int globalY);
    void dropped();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeMenuButton(const QString& title);
    void offerMicrophones();

    Step step_;
    bool isInUse_ = true;
    QStringList microphoneNames_;
    QLabel* grip_;
    QCheckBox* switch_;
    /// Always one line, so that nothing moves when they come. Until then it has the trade's word for the
    /// step.
    QLabel* findings_;
    StageForm* form_;
    QAction* unfold_;
    QAction* hearAlone_ = nullptr;
    QMenu* microphones_ = nullptr;
    QAction* moveUp_ = nullptr;
    QAction* moveDown_ = nullptr;
};

} // namespace sordino
