#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

/// Saves the work as a project.
class SaveController : public QObject {
    Q_OBJECT

public:
    explicit SaveController(const Workspace& workspace);

private:
    void save(const std::function<void()>& onSaved);
    void askForPath(const std::function<void()>& onSaved);
    void write(const QString& path, const std::function<void()>& onSaved);

    Workspace workspace_;
    UserTask saving_;
    /// Counts the documents, so that a save that ends late is not taken for the next one's.
    int documentNumber_ = 0;
};

} // namespace sordino
