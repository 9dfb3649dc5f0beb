#pragma once

#include "widgets/panels/severity.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QTableWidget;

namespace sordino {

class ExportPanel;

/// A queue of files, what to do with them, and how each has fared. It blocks nothing.
class BatchDialog : public QDialog {
    Q_OBJECT

public:
    enum class Noise { OfEachFile, OfOpenRecording, OfProfile };

    struct Choices {
        /// An index into the names of setPresets().
        int preset;
        Noise noise;
        QString folder;
        /// Empty for the type of each input.
        QString extension;
        bool replaces;
        bool restores;
    };

    explicit BatchDialog(QWidget* parent);

    Choices choices() const;
    ExportPanel& exportPanel() const { return *export_; }
    /// Chooses it, or the type of each input if it is not in the list.
    void setExtension(const QString& extension);
    void setPresets(const QStringList& names);
    /// Also chooses it. With no name, the choice goes back to the noise of each file.
    void setProfileName(const QString& name);
    void setFolder(const QString& folder);

    void addRow(const QString& name, const QString& path);
    void removeRow(int row);
    void setOutcome(int row, const QString& text, Severity severity = Severity::Note);

    void setRunning(bool running);
    void setProgress(double shareDone);
    void setSummary(const QString& text);

signals:
    void pathsDropped(const QStringList& paths);
    void filesWanted();
    void folderWanted();
    void presetChosen(int index);
    void typeChosen();
    void profileWanted();
    void targetWanted();
    void removalWanted(const QList<int>& rows);
    void startOrStopWanted();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* makeQueueButtons();
    QWidget* makeSettings();
    void updateButtons();

    QTableWidget* queue_;
    QComboBox* presets_;
    QComboBox* noise_;
    QComboBox* types_;
    ExportPanel* export_;
    QLineEdit* folder_;
    QCheckBox* restore_;
    QCheckBox* replace_;
    QPushButton* remove_ = nullptr;
    QPushButton* start_;
    QProgressBar* progress_;
    QLabel* summary_;
    QList<QWidget*> idleOnly_;
    bool running_ = false;
};

} // namespace sordino
