#pragma once

#include "app/gui/workspace.h"

#include <QMainWindow>

namespace sordino {

/// Puts the models, views and controllers together, and holds no logic of its own.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Several, or a folder, go to the batch queue.
    void openFiles(const QStringList& paths);
    const Workspace& workspace() const;

signals:
    /// It holds no work, and a new window would be in the language that the user has chosen.
    void replacementWanted();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    struct Models;
    struct Views;
    struct Controllers;

    void rememberGeometry();
    void showDocument();
    void showTitle();
    void showAbout();

    std::unique_ptr<Models> models_;
    std::unique_ptr<Views> views_;
    std::unique_ptr<Controllers> controllers_;
};

} // namespace sordino
