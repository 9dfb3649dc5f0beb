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

    void openFile(const QString& path);
    const Workspace& workspace() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    struct Models;
    struct Views;
    struct Controllers;

    void showDocument();
    void showAbout();

    std::unique_ptr<Models> models_;
    std::unique_ptr<Views> views_;
    std::unique_ptr<Controllers> controllers_;
};

} // namespace sordino
