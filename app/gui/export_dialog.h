#pragma once

#include "app/gui/export_choices.h"
#include "app/gui/workspace.h"

#include <QObject>

class QFileDialog;

namespace sordino {

class ExportPanel;

/// Asks where and how to export, in one file dialog with the export settings under it. It deletes itself with
/// that dialog.
class ExportDialog : public QObject {
    Q_OBJECT

public:
    struct Question {
        QString title;
        /// Without its extension.
        QString suggestedPath;
        Product product;
        bool onlySelection;
    };

    /// The settings have the path's extension.
    using Answer =
        std::function<void(const QString& path, const ExportSettings& settings, bool onlySelection)>;

    ExportDialog(const Workspace& workspace, const Question& question, const Answer& answer);

private:
    /// The first filter with this extension, or with the closest that is offered. -1 if there is none.
    qsizetype choiceFor(const std::string& extension) const;
    ExportSettings chosenSettings() const;
    void followDestination();
    void describe();
    QString expectedLevelsText(const ExportSettings& settings) const;

    Workspace workspace_;
    QList<ExportChoices::Choice> choices_;
    ExportPanel* panel_;
    QFileDialog* dialog_;
    /// The settings, and whether only the selection is wanted. A question about replacing a file outlives the
    /// dialog.
    std::shared_ptr<std::pair<ExportSettings, bool>> chosen_ =
        std::make_shared<std::pair<ExportSettings, bool>>();
};

} // namespace sordino
