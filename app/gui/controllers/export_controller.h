#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/delivery/deliver.h"

namespace sordino {

/// Writes B to a file, or the original while there is no B: all or the selection, the result or what was
/// removed.
class ExportController : public QObject {
    Q_OBJECT

public:
    explicit ExportController(const Workspace& workspace);

    bool isExporting() const { return writing_.isRunning(); }

private:
    struct Scope {
        Product product;
        bool onlySelection;
    };

    /// What will be written, in words.
    QString subject(Scope scope) const;
    void updateActions();
    void askForTarget(Scope scope);
    void writeAsAnswered(Scope scope, const QString& path, const ExportSettings& settings);
    void write(Scope scope, const QString& path, const ExportSettings& settings);

    Workspace workspace_;
    /// Where this recording was last exported to.
    QString lastFolder_;
    UserTask writing_;
};

} // namespace sordino
