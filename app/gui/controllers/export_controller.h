#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/audio/sample_format.h"

namespace sordino {

/// Writes B as a WAV file, or the original while there is no B.
class ExportController : public QObject {
    Q_OBJECT

public:
    explicit ExportController(const Workspace& workspace);

    bool isExporting() const { return writing_.isRunning(); }

private:
    /// What will be written, in words.
    QString subject() const;
    void updateAction();
    void askForTarget();
    void write(const QString& path, SampleFormat format);

    Workspace workspace_;
    /// Where this recording was last exported to.
    QString lastFolder_;
    UserTask writing_;
};

} // namespace sordino
