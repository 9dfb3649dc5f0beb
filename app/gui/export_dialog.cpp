#include "app/gui/export_dialog.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/export_model.h"
#include "app/gui/models/feedback.h"
#include "app/gui/models/levels_model.h"
#include "widgets/panels/export_panel.h"
#include "widgets/timeline/timeline_model.h"

#include <QLineEdit>

namespace sordino {

ExportDialog::ExportDialog(const Workspace& workspace, const Question& question, const Answer& answer)
    : workspace_(workspace), choices_(ExportChoices::forSource(workspace.document.source(),
                                                               workspace.document.revision()->fitsPicture &&
                                                                   question.product == Product::Result)),
      panel_(new ExportPanel)
{
    // What was removed is for listening to, and not for handing in.
    const ExportSettings settings =
        question.product == Product::Result ? workspace.exporting.settings() : ExportSettings();
    if (!workspace.document.microphones().empty()) {
        panel_->offerStems();
    }
    if (workspace.document.source().info.isLossy && choices_.front().extension == "wav") {
        panel_->noteLossySource();
    }
    panel_->setSettings(settings);
    if (!workspace.timeline.selection().empty()) {
        panel_->offerSelection(question.onlySelection);
    }
    QStringList filters;
    std::ranges::transform(choices_, std::back_inserter(filters), &ExportChoices::Choice::filter);
    const ExportChoices::Choice& first =
        choices_[std::max<qsizetype>(choiceFor(completed(settings, 1).extension), 0)];
    dialog_ = &askForFile(workspace.window,
                          {question.title, question.suggestedPath + '.' + first.extension, filters,
                           choices_.front().extension, panel_},
                          [answer, chosen = chosen_](const QString& path, int /*filter*/) {
                              answer(path, chosen->first, chosen->second);
                          });
    dialog_->selectNameFilter(first.filter);
    setParent(dialog_);

    connect(panel_, &ExportPanel::destinationChosen, this, &ExportDialog::followDestination);
    connect(panel_, &ExportPanel::changed, this, &ExportDialog::describe);
    connect(panel_, &ExportPanel::tagsWanted, workspace.actions.editTags, &QAction::trigger);
    connect(dialog_, &QFileDialog::filterSelected, this, &ExportDialog::describe);
    connect(dialog_->findChild<QLineEdit*>("fileNameEdit"), &QLineEdit::textChanged, this,
            &ExportDialog::describe);
    connect(&workspace.levels, &LevelsModel::changed, this, &ExportDialog::describe);
    connect(dialog_, &QFileDialog::filesSelected, this, &ExportDialog::describe);
    describe();
}

qsizetype ExportDialog::choiceFor(const std::string& extension) const
{
    for (const QString& wanted :
         {QString::fromStdString(extension), QString(extension == "mp4" ? "m4a" : "")}) {
        if (const auto found = std::ranges::find(choices_, wanted, &ExportChoices::Choice::extension);
            found != choices_.end()) {
            return found - choices_.begin();
        }
    }
    return -1;
}

ExportSettings ExportDialog::chosenSettings() const
{
    const auto& choice =
        choices_[std::max<qsizetype>(dialog_->nameFilters().indexOf(dialog_->selectedNameFilter()), 0)];
    const FileType* const typed =
        fileTypeOf(nativePath(dialog_->findChild<QLineEdit*>("fileNameEdit")->text()));
    ExportSettings settings = panel_->settings();
    settings.extension = typed != nullptr ? std::string(typed->extension) : choice.extension.toStdString();
    if (choice.format != workspace_.document.source().info.format) {
        settings.format = choice.format;
    }
    return settings;
}

void ExportDialog::followDestination()
{
    dialog_->selectNameFilter(
        choices_[std::max<qsizetype>(choiceFor(completed(panel_->settings(), 1).extension), 0)].filter);
}

void ExportDialog::describe()
{
    const Audio& audio = workspace_.document.audio();
    const int channels = workspace_.document.revision()->channelsOfMix();
    *chosen_ = {chosenSettings(), panel_->wantsSelection()};
    const FileType* const type = fileTypeOf("a." + chosen_->first.extension);
    ExportSettings settings = completed(chosen_->first, channels, type);
    settings.format = settings.format.value_or(workspace_.document.source().info.format);
    settings.sampleRate = settings.sampleRate.value_or(audio.sampleRate());
    settings.channels = settings.channels.value_or(channels);
    panel_->describe(ExportChoices::describe(type, settings), expectedLevelsText(settings));
}

QString ExportDialog::expectedLevelsText(const ExportSettings& settings) const
{
    const auto& levels = workspace_.levels.levels();
    if (!settings.destination || !levels || panel_->wantsSelection() ||
        settings.split == Split::Microphones) {
        return {};
    }
    QStringList figures;
    bool isNoisy = false;
    for (const Judgement& each :
         expectedLevels(*levels, specificationOf(*settings.destination, settings.channels.value_or(1)))) {
        figures << Feedback::words(each);
        isNoisy = isNoisy || (each.requirement.figure == &figure::kNoiseFloor && !each.passes());
    }
    const QString remedy = workspace_.candidates.current() != nullptr
                               ? tr("The export will raise Reduction for that.")
                               : tr("Click Denoise first.");
    return figures.isEmpty()
               ? QString()
               : tr("It will have about: %1.").arg(figures.join("; ")) + (isNoisy ? ' ' + remedy : QString());
}

} // namespace sordino
