#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

class ResultsTable;

/// Saves the comparison: its table as CSV, and its view as PNG.
class ReportController : public QObject {
    Q_OBJECT

public:
    ReportController(const Workspace& workspace, const ResultsTable& table, QWidget& view);

private:
    /// `content` runs on a worker thread.
    void askAndSave(const QString& title, const QString& filter, const QString& suffix,
                    const std::function<std::string()>& content);
    std::string tableAsCsv() const;

    Workspace workspace_;
    const ResultsTable& table_;
    UserTask saving_;
};

} // namespace sordino
