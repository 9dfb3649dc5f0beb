#include "app/gui/controllers/report_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/base/system/staged_file.h"
#include "core/io/csv.h"
#include "widgets/panels/results_table.h"
#include "widgets/text.h"

#include <QBuffer>

namespace sordino {
namespace {

std::string asPng(const QImage& image)
{
    QBuffer bytes;
    image.save(&bytes, "PNG");
    return bytes.data().toStdString();
}

/// In the words of `--set`.
std::string settingsText(const Settings& settings)
{
    std::string text;
    for (const Parameter& parameter : settings.stage().parameters) {
        text += (text.empty() ? "" : " ") + std::string(parameter.id) + '=' +
                parameter.text(settings.number(parameter));
    }
    return text;
}

/// In the words of `--stage`.
std::string stagesText(const Treatment& treatment)
{
    std::string text;
    for (const auto& [settings, isOn, marks, skipped] : treatment.steps) {
        if (isOn) {
            std::string values = settingsText(settings);
            std::ranges::replace(values, ' ', ',');
            text += (text.empty() ? "" : " ") + std::string(settings.stage().id) + ':' + values;
        }
    }
    return text;
}

} // namespace

ReportController::ReportController(const Workspace& workspace, const ResultsTable& table, QWidget& view)
    : workspace_(workspace), table_(table), saving_(workspace.feedback)
{
    connect(workspace.actions.saveTable, &QAction::triggered, this, [this] {
        askAndSave(tr("Save the table"), tr("CSV (*.csv)"), "csv", [text = tableAsCsv()] { return text; });
    });
    connect(workspace.actions.savePicture, &QAction::triggered, this, [this, &view] {
        askAndSave(tr("Save the view"), tr("PNG (*.png)"), "png",
                   [image = view.grab().toImage()] { return asPng(image); });
    });
    connect(&workspace.candidates, &Candidates::changed, this, [this] {
        const Candidates& candidates = workspace_.candidates;
        workspace_.actions.saveTable->setEnabled(!candidates.all().empty() && !candidates.isBlind());
        workspace_.actions.savePicture->setEnabled(workspace_.document.isOpen());
    });
}

void ReportController::askAndSave(const QString& title, const QString& filter, const QString& suffix,
                                  const std::function<std::string()>& content)
{
    const QFileInfo source(workspace_.document.path());
    const QString suggestion =
        source.dir().filePath(tr("%1-comparison").arg(source.completeBaseName()) + '.' + suffix);
    askForFile(
        workspace_.window, {title, suggestion, {filter}, suffix},
        [this, content](const QString& path, int /*filter*/) {
            saving_.start(tr("Saving"), [this, path, content](const Job& /*job*/,
                                                              const BackgroundTask::Context& /*context*/) {
                writeFile(nativePath(path), content(), IfExists::Replace);
                return [this, path] {
                    workspace_.feedback.note(tr("Saved “%1”.").arg(QDir::toNativeSeparators(path)));
                };
            });
        });
}

std::string ReportController::tableAsCsv() const
{
    const auto columns = figureColumns(workspace_.document.clean().has_value());
    std::vector<std::vector<CsvCell>> rows{
        {tr("Candidate").toStdString(), tr("Method").toStdString(), tr("Settings").toStdString()}};
    for (const FigureColumn& column : columns) {
        const QString title = Text::fromCore(column.title);
        rows.front().emplace_back(
            (column.unit.empty() ? title : tr("%1 [%2]").arg(title, Text::fromCore(column.unit)))
                .toStdString());
    }
    // Last, so that the columns before it keep their places for those who read the file.
    rows.front().emplace_back(tr("Steps").toStdString());
    for (const int id : table_.shownOrder()) {
        const Candidate& candidate = *workspace_.candidates.find(id);
        const Settings* const method = candidate.treatment.method();
        rows.push_back({workspace_.candidates.nameOf(candidate).toStdString(),
                        method != nullptr ? std::string(method->stage().id) : "",
                        method != nullptr ? settingsText(*method) : ""});
        for (const FigureColumn& column : columns) {
            rows.back().emplace_back(candidate.figures.value_or(ResultFigures()).*column.figure);
        }
        rows.back().emplace_back(stagesText(candidate.treatment));
    }
    return csvText(rows);
}

} // namespace sordino
