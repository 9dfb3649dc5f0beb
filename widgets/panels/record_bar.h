#pragma once

#include <QAction>
#include <QFrame>

class QComboBox;
class QLabel;

namespace sordino {

class LevelMeter;

/// The input and its level, and the button that starts and stops a take. It blocks nothing.
class RecordBar : public QFrame {
    Q_OBJECT

public:
    enum class Place { NewRecording, End, Selection };

    struct Input {
        QByteArray id;
        QString name;
        int channels;
    };

    explicit RecordBar(QAction* startOrStop);

    /// These emit nothing. An empty id stands for the system's default.
    void setInputs(const QList<Input>& inputs, const QByteArray& chosen, int channels);
    /// Offers the places up to `last`, and chooses that.
    void offerPlaces(Place last);
    void setRecording(bool isRecording);
    void showLevel(float leftPeak, float rightPeak, double secondsRecorded);

    bool isRecording() const { return !close_->isEnabled(); }
    Place place() const;

signals:
    void inputChosen(const QByteArray& id, int channels);
    void closed();

private:
    QComboBox* inputs_;
    QComboBox* channels_;
    QComboBox* places_;
    LevelMeter* meter_;
    /// It stays on until the next take or input, so that a glance afterwards is enough.
    QLabel* clipped_;
    QLabel* clock_;
    QAction* close_;
};

} // namespace sordino
