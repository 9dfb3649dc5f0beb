#include "app/gui/controllers/preset_controller.h"

#include "app/gui/actions.h"
#include "app/gui/captions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "app/gui/models/export_model.h"
#include "app/gui/side_panel.h"
#include "widgets/panels/preset_name_row.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QMenu>

namespace sordino {
namespace {

QStringList presetFilters()
{
    return {PresetController::tr("Presets (*.json)")};
}

} // namespace

PresetController::PresetController(const Workspace& workspace, SidePanel& sidePanel)
    : workspace_(workspace), listing_{everydayPresets(), {}}, nameRow_(new PresetNameRow),
      activeName_(makeParagraph({}, "muted")), changing_(workspace.feedback)
{
    const Actions& actions = workspace.actions;
    activeName_->setObjectName("activePreset");
    sidePanel.addUnderHeading(activeName_);
    sidePanel.addUnderHeading(nameRow_);
    connect(actions.savePreset, &QAction::triggered, nameRow_, &PresetNameRow::ask);
    connect(nameRow_, &PresetNameRow::named, this, &PresetController::save);
    connect(actions.openPresetFile, &QAction::triggered, this, &PresetController::askForFileToOpen);
    connect(actions.writePresetFile, &QAction::triggered, this, &PresetController::askForFileToWrite);
    // The command line and other windows share the folder.
    connect(actions.presets, &QMenu::aboutToShow, this, &PresetController::refresh);
    connect(&workspace.document, &Document::replaced, this, [this] {
        workspace_.actions.presets->setEnabled(workspace_.document.isOpen());
        if (!workspace_.actions.keepSteps->isChecked()) {
            active_.reset();
            workspace_.candidates.setTreatment(usualTreatment());
        }
        refresh();
    });
    connect(&workspace.candidates, &Candidates::changed, this, &PresetController::showActive);
    fillMenu();
}

void PresetController::use(const Preset& preset)
{
    Treatment treatment = workspace_.candidates.treatment();
    const ModeRanges chosen = chosenModesOf(std::exchange(treatment.steps, preset.steps));
    setChosenModes(treatment.steps, chosen);
    // The export settings that one preset brought go with it.
    if (preset.exportSettings != ExportSettings() ||
        (active_ && active_->exportSettings == workspace_.exporting.settings())) {
        workspace_.exporting.set(preset.exportSettings);
    }
    active_ = preset;
    workspace_.candidates.setTreatment(treatment);
    if (preset.restores && workspace_.candidates.current() != nullptr) {
        workspace_.checkUp.addSureRepairs();
    }
    workspace_.candidates.wantLane();
    showActive();
}

void PresetController::showActive()
{
    constexpr int kMostNameWidth = 200;
    const std::vector<Step> steps = workspace_.candidates.treatment().forAnyRecording().steps;
    const std::vector<Step> own = workspace_.checkUp.withoutAddedRepairs({steps}).steps;
    const auto matches = [&](const Preset& preset) { return preset.steps == steps || preset.steps == own; };
    // Finds the preset by its steps, since a project does not store its name. The default steps get no name.
    if (const auto found = std::ranges::find_if(listing_.presets, matches);
        found != listing_.presets.end() && !(active_ && matches(*active_)) && own != usualTreatment().steps) {
        active_ = *found;
    }
    activeName_->setVisible(active_.has_value());
    if (active_) {
        const QString name = activeName_->fontMetrics().elidedText(Captions::nameOf(*active_),
                                                                   Qt::ElideMiddle, kMostNameWidth);
        activeName_->setText((matches(*active_) ? tr("Preset: %1") : tr("Preset: %1, changed")).arg(name));
    }
}

Preset PresetController::presentSettingsAs(const QString& name) const
{
    Preset preset{name.toStdString(), workspace_.candidates.treatment().steps};
    // A type alone is only that of the last plain export.
    if (const ExportSettings& settings = workspace_.exporting.settings();
        settings != ExportSettings{.extension = settings.extension}) {
        preset.exportSettings = settings;
    }
    return preset;
}

void PresetController::save(const QString& name, bool replacing)
{
    const Preset preset = presentSettingsAs(name);
    change([library = library_, preset,
            replacing] { library.save(preset, replacing ? IfExists::Replace : IfExists::Refuse); },
           tr("Saved the preset “%1”.").arg(name));
}

void PresetController::remove(const QString& name)
{
    change([library = library_, name] { library.remove(name.toStdString()); },
           tr("Deleted the preset “%1”.").arg(name));
}

void PresetController::askForFileToOpen()
{
    askForFile(workspace_.window, {tr("Use a preset from a file"), {}, presetFilters()},
               [this](const QString& path, int /*filter*/) {
                   changing_.start(
                       tr("Reading the preset"),
                       [this, path](const Job& /*job*/, const BackgroundTask::Context& /*context*/) {
                           return [this, preset = loadPreset(nativePath(path))] { use(preset); };
                       });
               });
}

void PresetController::askForFileToWrite()
{
    askForFile(workspace_.window,
               {tr("Write these settings to a file"), tr("preset") + ".json", presetFilters(), "json"},
               [this](const QString& path, int /*filter*/) {
                   const Preset preset = presentSettingsAs(QFileInfo(path).completeBaseName());
                   change([path, preset] { savePreset(nativePath(path), preset, IfExists::Replace); },
                          tr("Wrote the settings to “%1”.").arg(QDir::toNativeSeparators(path)));
               });
}

void PresetController::change(const std::function<void()>& work, const QString& done)
{
    refreshing_.cancel();
    changing_.start(tr("Saving"), [this, work, done, library = library_](
                                      const Job& /*job*/, const BackgroundTask::Context& /*context*/) {
        work();
        return [this, done, listing = library.list()] {
            listing_ = listing;
            fillMenu();
            showActive();
            nameRow_->hide();
            workspace_.feedback.note(done);
        };
    });
}

void PresetController::refresh()
{
    refreshing_.start([this, library = library_](const BackgroundTask::Context& /*context*/) {
        return [this, listing = library.list()] {
            if (listing.presets != listing_.presets || listing.warnings != listing_.warnings) {
                listing_ = listing;
                fillMenu();
            }
        };
    });
}

void PresetController::showOnlyWith(const Stage& method, QAction& item) const
{
    const auto update = [this, &method, &item] {
        item.setVisible(workspace_.candidates.treatment().holds(method));
    };
    connect(&workspace_.candidates, &Candidates::changed, &item, update);
    update();
}

void PresetController::fillMenu()
{
    const Actions& actions = workspace_.actions;
    QMenu& menu = *actions.presets;
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>());
    auto* deletion = new QMenu(tr("&Delete"), &menu);

    menu.setToolTipsVisible(true);
    QStringList ownNames;
    for (const Preset& preset : listing_.presets) {
        const QString name = Captions::nameOf(preset);
        const QString shown =
            Text::withoutMnemonic(menu.fontMetrics().elidedText(name, Qt::ElideMiddle, 400));
        if (!preset.isBuiltIn() && ownNames.isEmpty()) {
            menu.addSeparator();
        }
        QAction* const item = menu.addAction(shown, this, [this, preset] { use(preset); });
        item->setToolTip(preset.isBuiltIn() ? Text::fromCore(preset.summary) : Text::plainTip(name));
        if (preset.isBuiltIn() && Treatment{preset.steps}.needsReference()) {
            showOnlyWith(preset.steps.front().stage(), *item);
        }
        if (!preset.isBuiltIn()) {
            ownNames.append(name);
            deletion->addAction(shown, this, [this, name] { remove(name); });
        }
    }
    if (!listing_.warnings.empty()) {
        menu.addAction(tr("Some presets cannot be read. Why?"), this,
                       [this] { workspace_.feedback.warn(Feedback::words(listing_.warnings)); });
    }
    deletion->setEnabled(!ownNames.isEmpty());
    menu.addSeparator();
    menu.addAction(actions.keepSteps);
    menu.addActions(
        {actions.savePreset, deletion->menuAction(), actions.openPresetFile, actions.writePresetFile});
    nameRow_->setTakenNames(ownNames);
}

} // namespace sordino
