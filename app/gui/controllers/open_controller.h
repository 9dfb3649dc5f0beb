#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

class WelcomePage;

/// Opens and closes recordings: from the dialog, a drop, the recent files or the command line.
class OpenController : public QObject {
    Q_OBJECT

public:
    OpenController(const Workspace& workspace, WelcomePage& welcome, std::function<bool()> isExporting);

    void open(const QString& path);

    /// If quitting would lose work, asks the user, returns false, and calls `retry` once they agree.
    bool mayQuit(const std::function<void()>& retry);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askForRecording();
    void load(const QString& path);
    void remember(const QString& path);
    void showRecentFiles();

    Workspace workspace_;
    WelcomePage& welcome_;
    std::function<bool()> isExporting_;
    bool quitAgreed_ = false;
    UserTask loading_;
};

} // namespace sordino
