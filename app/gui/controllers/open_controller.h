#pragma once

#include "app/gui/project_loader.h"

namespace sordino {

class WelcomePage;

/// Opens and closes recordings and projects: from the dialog, a drop, the recent files or the command line.
class OpenController : public QObject {
    Q_OBJECT

public:
    OpenController(const Workspace& workspace, WelcomePage& welcome, std::function<bool()> isWriting);

    void open(const QString& path);
    /// A folder is for a batch. Of several files, it asks whether they are that or microphones.
    void openAll(const QStringList& paths);

    /// If quitting would lose work, asks the user, returns false, and calls `retry` once they agree.
    bool mayQuit(const std::function<void()>& retry);

signals:
    void manyOpened(const QStringList& paths);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askForRecording();
    void askWhatTheyAre(const QStringList& paths);
    void loadTogether(const QStringList& paths);
    void load(const QString& path, std::optional<int> track);
    void showTracks();
    void remember(const QString& path);
    void showRecentFiles();

    Workspace workspace_;
    WelcomePage& welcome_;
    std::function<bool()> isWriting_;
    bool quitAgreed_ = false;
    QString lastProject_;
    UserTask loading_;
    ProjectLoader projects_;
};

} // namespace sordino
