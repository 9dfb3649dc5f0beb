#include "app/gui/controllers/profile_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/document/profile_file.h"
#include "core/noise/find_noise.h"

namespace sordino {

ProfileController::ProfileController(const Workspace& workspace)
    : workspace_(workspace), saving_(workspace.feedback)
{
    connect(workspace.actions.loadProfile, &QAction::triggered, this, &ProfileController::askForProfile);
    connect(workspace.actions.saveProfile, &QAction::triggered, this, &ProfileController::askForTarget);
    connect(&workspace.document, &Document::audioChanged, this, [this] {
        workspace_.actions.loadProfile->setEnabled(workspace_.document.isReady());
        workspace_.actions.saveProfile->setEnabled(workspace_.document.isReady());
    });
}

void ProfileController::askForProfile()
{
    const QString folder = QFileInfo(workspace_.document.path()).path();
    askForFile(workspace_.window, {tr("Load a noise profile"), folder, {profileFilter()}},
               [this](const QString& path, int /*filter*/) {
                   workspace_.noise.useExternal(
                       QFileInfo(path).fileName(),
                       [file = nativePath(path)](const Job& /*job*/) { return loadProfile(file); });
               });
}

void ProfileController::askForTarget()
{
    const QFileInfo source(workspace_.document.path());
    const QString suggestion = source.dir().filePath(tr("%1-noise").arg(source.completeBaseName()) + ".json");
    askForFile(workspace_.window, {tr("Save the noise profile"), suggestion, {profileFilter()}, "json"},
               [this](const QString& path, int /*filter*/) { save(path); });
}

void ProfileController::save(const QString& path)
{
    saving_.start(
        tr("Saving the noise profile"),
        [this, path, audio = workspace_.document.audio(), estimator = workspace_.noise.estimators().profile](
            const Job& job, const BackgroundTask::Context& /*context*/) {
            saveProfile(nativePath(path), noiseToSave(audio, estimator(audio, job), job.stop).track,
                        IfExists::Replace);
            return [this, path] {
                workspace_.feedback.note(
                    tr("Saved the noise profile to “%1”.").arg(QDir::toNativeSeparators(path)));
            };
        });
}

} // namespace sordino
