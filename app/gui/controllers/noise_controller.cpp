#include "app/gui/controllers/noise_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/audio/block_store.h"
#include "core/chain/method_report.h"
#include "core/document/profile_file.h"
#include "widgets/panels/noise_panel.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

QString shortWarningFor(std::optional<MessageId> verdict)
{
    if (verdict == MessageId::RegionTooShort) {
        return NoiseController::tr("too short");
    }
    if (verdict == MessageId::RegionSilent) {
        return NoiseController::tr("silent");
    }
    return verdict ? NoiseController::tr("speech or music?") : QString();
}

} // namespace

NoiseController::NoiseController(const Workspace& workspace, NoisePanel& panel)
    : workspace_(workspace), panel_(panel)
{
    const Actions& actions = workspace.actions;
    connect(actions.useAsNoise, &QAction::triggered, this, &NoiseController::markSelection);
    connect(actions.removeRegion, &QAction::triggered, this, &NoiseController::removeRegionAtPlayhead);
    connect(actions.noiseFromFile, &QAction::triggered, this, &NoiseController::askForNoiseFile);
    connect(actions.forgetNoise, &QAction::triggered, this, &NoiseController::forget);
    connect(&workspace.timeline, &TimelineModel::regionsEdited, this,
            [this](const std::vector<FrameRange>& regions) {
                workspace_.document.editRegions(regions);
                showNoise();
            });
    connect(&workspace.noise, &NoiseModel::changed, this, &NoiseController::showNoise);
    connect(&workspace.noise, &NoiseModel::aborted, this, &NoiseController::showNoise);
    connect(&workspace.candidates, &Candidates::changed, this, &NoiseController::showStatus);
}

void NoiseController::markSelection()
{
    const FrameRange selection = workspace_.timeline.selection();
    if (selection.empty()) {
        return workspace_.feedback.note(tr("First drag over a part that holds only noise, such as a pause."));
    }
    std::vector<FrameRange> regions = workspace_.document.regions();
    regions.push_back(selection);
    workspace_.timeline.select({});
    workspace_.document.editRegions(regions);
}

void NoiseController::removeRegionAtPlayhead()
{
    std::vector<FrameRange> regions = workspace_.document.regions();
    if (std::erase_if(regions, [&](FrameRange each) {
            return each.widened(1).contains(workspace_.timeline.playhead());
        }) == 0) {
        return workspace_.feedback.note(tr("First move the playhead into the noise region that should go."));
    }
    workspace_.document.editRegions(regions);
}

void NoiseController::askForNoiseFile()
{
    const QString folder = QFileInfo(workspace_.document.path()).path();
    askForFile(workspace_.window, {tr("Open a recording of the noise alone"), folder, recordingFilters()},
               [this](const QString& path, int /*filter*/) {
                   workspace_.noise.useExternal(
                       QFileInfo(path).fileName(),
                       [file = nativePath(path), store = workspace_.store](const Job& job) {
                           return noiseFromFile(file, store, job);
                       });
               });
}

void NoiseController::forget()
{
    workspace_.document.editRegions({});
    if (!workspace_.noise.externalName().isEmpty()) {
        workspace_.noise.dropExternal();
    }
}

void NoiseController::showNoise()
{
    const NoiseModel& noise = workspace_.noise;
    const auto& regions = workspace_.document.regions();
    std::vector<NoiseMark> marks;
    for (std::size_t index = 0; index < regions.size() && noise.externalName().isEmpty(); ++index) {
        const bool judged = index < noise.regionVerdicts().size();
        marks.push_back(
            {regions[index], judged ? shortWarningFor(noise.regionVerdicts()[index]) : QString()});
    }
    // A region that is being dragged stays under the mouse.
    if (!workspace_.timeline.isDragging()) {
        workspace_.timeline.showRegions(marks);
    }

    const auto& estimate = noise.estimate();
    const bool inPauses = estimate && estimate->source == NoiseEstimate::Source::Pauses;
    workspace_.timeline.showListened(inPauses ? estimate->listened : std::vector<FrameRange>());
    showStatus();
    updateActions();
}

void NoiseController::showStatus()
{
    const auto& estimate = workspace_.noise.estimate();
    Messages remarks = estimate ? estimate->warnings : Messages();
    if (const Candidate* const current = workspace_.candidates.current(); current != nullptr) {
        remarks = withLittleChange(remarks, current->littleChange);
    }
    panel_.setStatus(status(), Feedback::words(remarks));
}

QString NoiseController::status() const
{
    const NoiseModel& noise = workspace_.noise;
    const auto& estimate = noise.estimate();
    if (!estimate) {
        return noise.isWorking() ? tr("Listening…")
                                 : tr("Denoise finds it by itself. To show it the way, drag over a pause.");
    }
    if (estimate->isSilent()) {
        return tr("None found");
    }
    const QString level = tr("%1 dBFS").arg(Text::number(estimate->levelDb(), 0));
    if (!noise.externalName().isEmpty()) {
        return tr("From “%1”, %2").arg(noise.externalName(), level);
    }
    if (estimate->source == NoiseEstimate::Source::Regions) {
        const auto count = estimate->listened.size();
        return count == 1 ? tr("From your region, %1").arg(level)
                          : tr("From your %n regions, %1", nullptr, static_cast<int>(count)).arg(level);
    }
    return estimate->source == NoiseEstimate::Source::Pauses ? tr("Found in the pauses, %1").arg(level)
                                                             : tr("Found under the sound, %1").arg(level);
}

void NoiseController::updateActions()
{
    const Actions& actions = workspace_.actions;
    const bool ready = workspace_.document.isReady();
    const bool marked = !workspace_.document.regions().empty();
    actions.useAsNoise->setEnabled(ready);
    actions.noiseFromFile->setEnabled(ready);
    actions.removeRegion->setEnabled(marked);
    actions.forgetNoise->setEnabled(marked || !workspace_.noise.externalName().isEmpty());
}

} // namespace sordino
