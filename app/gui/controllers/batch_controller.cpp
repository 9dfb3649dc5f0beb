#include "app/gui/controllers/batch_controller.h"

#include "app/gui/actions.h"
#include "app/gui/captions.h"
#include "app/gui/export_choices.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/export_model.h"
#include "app/gui/models/noise_model.h"
#include "app/wording/wording.h"
#include "core/document/profile_file.h"
#include "widgets/panels/batch_dialog.h"
#include "widgets/panels/export_panel.h"
#include "widgets/panels/tag_dialog.h"

namespace sordino {

BatchController::BatchController(const Workspace& workspace) : workspace_(workspace)
{
    connect(workspace.actions.batch, &QAction::triggered, this, [this] { add({}); });
}

void BatchController::add(const QStringList& paths)
{
    if (dialog_ == nullptr) {
        makeDialog();
    }
    dialog_->show();
    dialog_->raise();
    dialog_->activateWindow();
    if (isRunning()) {
        return paths.isEmpty() ? void()
                               : dialog_->setSummary(tr("Files can be added once this run has ended."));
    }
    listing_.remove_if([](const BackgroundTask& task) { return !task.isRunning(); });
    listing_.emplace_back().start([this, paths, results = nativePath(dialog_->choices().folder)](
                                      const BackgroundTask::Context& /*context*/) {
        std::vector<BatchInput> inputs;
        Messages troubles;
        for (const QString& path : paths) {
            try {
                std::ranges::copy(recordingsIn(nativePath(path), results), std::back_inserter(inputs));
            } catch (const Error& error) {
                troubles.push_back(error.message());
            }
        }
        return [this, inputs, troubles, presets = PresetLibrary().list().presets] {
            presets_ = presets;
            std::erase_if(presets_,
                          [](const Preset& each) { return Treatment{each.steps}.needsReference(); });
            QStringList names{tr("The steps that are set in the window")};
            for (const Preset& preset : presets_) {
                names.append(Captions::nameOf(preset));
            }
            dialog_->setPresets(names);
            dialog_->setSummary(Feedback::words(troubles).replace('\n', ' '));
            enqueue(inputs);
        };
    });
}

void BatchController::makeDialog()
{
    dialog_ = new BatchDialog(&workspace_.window);
    connect(dialog_, &BatchDialog::pathsDropped, this, &BatchController::add);
    connect(dialog_, &BatchDialog::removalWanted, this, &BatchController::remove);
    connect(dialog_, &BatchDialog::profileWanted, this, &BatchController::askForProfile);
    connect(dialog_, &BatchDialog::filesWanted, this, [this] {
        askForPaths(*dialog_, {tr("Add recordings"), {}, recordingFilters()}, QFileDialog::ExistingFiles,
                    [this](const QStringList& paths) { add(paths); });
    });
    connect(dialog_, &BatchDialog::folderWanted, this, [this] {
        askForPaths(*dialog_, {tr("Add a folder of recordings"), {}, {}}, QFileDialog::Directory,
                    [this](const QStringList& paths) { add(paths); });
    });
    connect(dialog_, &BatchDialog::targetWanted, this, [this] {
        askForPaths(*dialog_, {tr("Write the results to"), dialog_->choices().folder, {}},
                    QFileDialog::Directory,
                    [this](const QStringList& paths) { dialog_->setFolder(paths.value(0)); });
    });
    connect(dialog_, &BatchDialog::startOrStopWanted, this,
            [this] { isRunning() ? finish(tr("Stopped. No unfinished file was left.")) : start(); });
    connectExportPanel();
}

void BatchController::connectExportPanel()
{
    ExportPanel& panel = dialog_->exportPanel();
    const auto describe = [this, &panel] {
        const FileType* const type = fileTypeOf(nativePath("a." + dialog_->choices().extension));
        // What a destination asks of the channels, and so of the bit rate, depends on each file.
        ExportSettings shown = completed(panel.settings(), 2, type);
        shown.channels = panel.settings().channels;
        shown.bitRate =
            shown.bitRate == completed(panel.settings(), 1, type).bitRate ? shown.bitRate : std::nullopt;
        panel.describe(ExportChoices::describe(type, shown), {});
    };
    const auto show = [this, &panel, describe](const ExportSettings& settings) {
        panel.setSettings(settings);
        dialog_->setExtension(QString::fromStdString(completed(settings, 1).extension));
        describe();
    };
    connect(&panel, &ExportPanel::changed, this, describe);
    connect(dialog_, &BatchDialog::typeChosen, this, describe);
    connect(&panel, &ExportPanel::destinationChosen, this, [&panel, show] { show(panel.settings()); });
    // The export settings that one preset brought go with it.
    connect(dialog_, &BatchDialog::presetChosen, this,
            [this, show, brought = ExportSettings()](int index) mutable {
                const ExportSettings own = index > 0 ? presets_[index - 1].exportSettings : ExportSettings();
                if (own != std::exchange(brought, own)) {
                    show(own);
                }
            });
    connect(&panel, &ExportPanel::tagsWanted, this, [this, &panel, describe] {
        auto* tags = new TagDialog(panel.settings().tags, dialog_);
        connect(tags, &QDialog::accepted, this, [&panel, describe, tags] {
            ExportSettings settings = panel.settings();
            for (const auto& [name, value] : tags->changes()) {
                settings.tags[name] = value;
            }
            std::erase_if(settings.tags, [](const auto& tag) { return tag.second.empty(); });
            panel.setSettings(settings);
            describe();
        });
        tags->open();
    });
    show(workspace_.exporting.remembered());
}

void BatchController::enqueue(const std::vector<BatchInput>& inputs)
{
    for (const BatchInput& input : inputs) {
        if (isRunning() || std::ranges::count(queue_, input.path, &BatchInput::path) > 0) {
            continue;
        }
        queue_.push_back(input);
        dialog_->addRow(shownPath(input.subfolder / input.path.filename()), shownPath(input.path));
        if (dialog_->choices().folder.isEmpty()) {
            const QString above =
                shownPath(input.path).chopped(shownPath(input.subfolder / input.path.filename()).size());
            dialog_->setFolder(above + tr("denoised"));
        }
    }
}

void BatchController::remove(QList<int> rows)
{
    std::sort(rows.begin(), rows.end(), std::greater());
    for (const int row : rows) {
        queue_.erase(queue_.begin() + row);
        dialog_->removeRow(row);
    }
}

void BatchController::askForProfile()
{
    dialog_->setProfileName(QFileInfo(profilePath_).fileName());
    askForFile(*dialog_, {tr("Load a noise profile"), QFileInfo(profilePath_).path(), {profileFilter()}},
               [this](const QString& path, int /*filter*/) {
                   profilePath_ = path;
                   dialog_->setProfileName(QFileInfo(path).fileName());
               });
}

void BatchController::start()
{
    const BatchDialog::Choices choices = dialog_->choices();
    const Preset* const preset = choices.preset > 0 ? &presets_[choices.preset - 1] : nullptr;
    const Treatment treatment =
        preset != nullptr ? Treatment{preset->steps} : workspace_.candidates.treatment().forAnyRecording();
    if (treatment.needsReference()) {
        return dialog_->setSummary(tr("This method needs a reference for each file. Choose another."));
    }
    if (choices.noise == BatchDialog::Noise::OfOpenRecording && !workspace_.document.isReady()) {
        return dialog_->setSummary(tr("First open the recording whose noise should serve for all."));
    }
    for (int row = 0; row < std::ssize(queue_); ++row) {
        dialog_->setOutcome(row, tr("Waiting"));
    }
    ended_ = failed_ = 0;
    dialog_->setSummary({});
    dialog_->setRunning(true);
    const Batch batch{queue_,
                      nativePath(choices.folder),
                      fileTypeOf(nativePath("a." + choices.extension)),
                      choices.replaces ? IfExists::Replace : IfExists::Refuse,
                      treatment,
                      choices.restores || (preset != nullptr && preset->restores),
                      dialog_->exportPanel().settings()};
    running_.start(
        [this, batch, noise = noiseSource(),
         store = workspace_.store](const BackgroundTask::Context& context) {
            run(batch, noise, store, context);
            return [this] { finish(tr("Written: %1. Failed: %2.").arg(ended_ - failed_).arg(failed_)); };
        },
        [this](const std::exception& failure) { finish(Feedback::words({messageFor(failure)})); });
}

BatchController::NoiseSource BatchController::noiseSource() const
{
    return [kind = dialog_->choices().noise, profile = nativePath(profilePath_),
            audio = workspace_.document.audio(), estimator = workspace_.noise.estimators().profile](
               const Job& job) -> std::optional<NoiseEstimate> {
        if (kind == BatchDialog::Noise::OfOpenRecording) {
            return NoiseEstimate{NoiseTrack(profileOfMedianLevel(estimator(audio, job).track))};
        }
        return kind == BatchDialog::Noise::OfProfile ? std::optional(loadProfile(profile)) : std::nullopt;
    };
}

void BatchController::run(const Batch& batch, const NoiseSource& noise, const BlockStore& store,
                          const BackgroundTask::Context& context)
{
    const ProfileEstimator estimator = [shared = noise({context.stop})](const Audio& audio, const Job& job) {
        return shared ? NoiseEstimate{shared->track, NoiseEstimate::Source::File}
                      : estimateNoise(audio, {}, job);
    };
    const auto targets = batchTargets(batch.inputs, madeFolder(batch.folder), batch.type);
    for (int row = 0; row < std::ssize(targets); ++row) {
        const auto report = [&, percent = -1](double share) mutable {
            if (std::exchange(percent, static_cast<int>(share * 100)) != static_cast<int>(share * 100)) {
                context.post([this, row, share] { showProgress(row, share); });
            }
        };
        const std::filesystem::path target =
            batch.settings.split ? inFolderOfItsName(targets[row]) : targets[row];
        QString outcome;
        Severity severity = Severity::Note;
        try {
            const TreatedFile file =
                treatFile({.input = batch.inputs[row].path,
                           .output = {target, batch.ifExists, batch.settings},
                           .restores = batch.restores},
                          batch.treatment.steps, {estimator}, store, {context.stop, report});
            QStringList lines{batch.settings.split
                                  ? tr("Written to the folder “%1”. Files: %2.")
                                        .arg(shownPath(target.stem()), QString::number(file.files.size()))
                                  : tr("Written as “%1”.").arg(shownPath(target.filename())),
                              ExportChoices::verdictsOn(file.files), Feedback::words(file.warnings)};
            lines.removeAll(QString());
            outcome = lines.join('\n');
            severity = file.warnings.empty() && ExportChoices::allPass(file.files) ? Severity::Note
                                                                                   : Severity::Warning;
        } catch (const std::exception& failure) {
            throwIfStopped(context.stop);
            outcome = Feedback::words({messageFor(failure)});
            severity = Severity::Error;
        }
        context.post([this, row, outcome, severity] { showOutcome(row, outcome, severity); });
    }
}

void BatchController::showProgress(int row, double shareDone)
{
    dialog_->setOutcome(row, tr("Denoising, %1%").arg(static_cast<int>(shareDone * 100)));
    dialog_->setProgress((row + shareDone) / static_cast<double>(queue_.size()));
}

void BatchController::showOutcome(int row, const QString& text, Severity severity)
{
    ++ended_;
    failed_ += severity == Severity::Error ? 1 : 0;
    dialog_->setOutcome(row, text, severity);
}

void BatchController::finish(const QString& summary)
{
    running_.cancel();
    for (int row = ended_; row < std::ssize(queue_); ++row) {
        dialog_->setOutcome(row, {});
    }
    dialog_->setRunning(false);
    dialog_->setSummary(summary);
    if (dialog_->isHidden()) {
        workspace_.feedback.note(tr("The batch has ended.") + ' ' + summary);
    }
}

} // namespace sordino
