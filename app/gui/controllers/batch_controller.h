#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/delivery/treat_file.h"
#include "core/document/preset.h"
#include "core/io/batch_plan.h"
#include "widgets/panels/severity.h"

#include <list>

namespace sordino {

class BatchDialog;

/// Denoises a queue of files, one after the other, while the window stays free for other work.
class BatchController : public QObject {
    Q_OBJECT

public:
    explicit BatchController(const Workspace& workspace);

    /// Shows the queue with these files, and the recordings in these folders, added.
    void add(const QStringList& paths);
    bool isRunning() const { return running_.isRunning(); }

private:
    struct Batch {
        std::vector<BatchInput> inputs;
        std::filesystem::path folder;
        /// Null for the type of each input.
        const FileType* type;
        IfExists ifExists;
        Treatment treatment;
        bool restores;
        ExportSettings settings;
    };
    /// Gives nothing if the noise is to be found in each file.
    using NoiseSource = std::function<std::optional<NoiseEstimate>(const Job&)>;

    void makeDialog();
    void connectExportPanel();
    void enqueue(const std::vector<BatchInput>& inputs);
    void remove(QList<int> rows);
    void askForProfile();

    void start();
    NoiseSource noiseSource() const;
    /// On the worker thread.
    void run(const Batch& batch, const NoiseSource& noise, const BlockStore& store,
             const BackgroundTask::Context& context);
    void showProgress(int row, double shareDone);
    void showOutcome(int row, const QString& text, Severity severity);
    void finish(const QString& summary);

    Workspace workspace_;
    BatchDialog* dialog_ = nullptr;
    std::vector<BatchInput> queue_;
    std::vector<Preset> presets_;
    QString profilePath_;
    /// Rows that have their outcome in this run, and how many of those failed.
    int ended_ = 0;
    int failed_ = 0;
    std::list<BackgroundTask> listing_;
    BackgroundTask running_;
};

} // namespace sordino
