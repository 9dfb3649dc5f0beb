#include "app/gui/controllers/reference_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/side_panel.h"
#include "core/io/load_recording.h"
#include "core/reference/reference.h"
#include "widgets/panels/reference_panel.h"
#include "widgets/text.h"

namespace sordino {

ReferenceController::ReferenceController(const Workspace& workspace, SidePanel& sidePanel)
    : workspace_(workspace), panel_(new ReferencePanel(workspace.actions.referenceFromFile)),
      source_(ReferencePanel::kNone), loading_(workspace.feedback), liningUp_(workspace.feedback)
{
    sidePanel.addSection(panel_);
    connect(workspace.actions.referenceFromFile, &QAction::triggered, this,
            &ReferenceController::askForReference);
    connect(panel_, &ReferencePanel::sourceChosen, this, &ReferenceController::choose);
    connect(&workspace.candidates, &Candidates::changed, this, &ReferenceController::showStatus);
    connect(&workspace.document, &Document::replaced, this, [this] {
        loading_.stop();
        fileName_.clear();
        fileAudio_.reset();
        choose(ReferencePanel::kNone);
    });
    // After Apply, less of the reference is left in the recording.
    connect(&workspace.document, &Document::audioChanged, this, &ReferenceController::lineUp);
}

void ReferenceController::askForReference()
{
    const QString folder = QFileInfo(workspace_.document.origin().path).path();
    askForFile(workspace_.window,
               {tr("Open the noise alone, recorded at the same time"), folder, recordingFilters()},
               [this](const QString& path, int /*filter*/) { loadFile(path); });
}

void ReferenceController::loadFile(const QString& path)
{
    loading_.start(
        tr("Opening the reference"),
        [this, path, store = workspace_.store](const Job& job, const BackgroundTask::Context& /*context*/) {
            return [this, path, recording = loadRecording(nativePath(path), store, job)] {
                fileName_ = QFileInfo(path).fileName();
                fileAudio_ = recording.audio;
                workspace_.feedback.warn(Feedback::words(recording.warnings));
                choose(ReferencePanel::kFile);
            };
        });
}

void ReferenceController::choose(int source)
{
    source_ = source;
    showSources();
    lineUp();
}

void ReferenceController::lineUp()
{
    liningUp_.stop();
    workspace_.actions.referenceFromFile->setEnabled(workspace_.document.isReady());
    if (source_ != ReferencePanel::kNone && workspace_.document.isReady()) {
        const auto work = [this, source = source_, file = fileAudio_, audio = workspace_.document.audio(),
                           store = workspace_.store](const Job& job,
                                                     const BackgroundTask::Context& /*context*/) {
            const auto reference = std::make_shared<const Reference>(
                source == ReferencePanel::kFile ? referenceFromAudio(audio, *file, store, job)
                                                : referenceFromChannel(audio, source, job));
            return [this, reference] { workspace_.candidates.setReference(reference); };
        };
        liningUp_.start(tr("Lining up the reference"), work, [this] { choose(ReferencePanel::kNone); });
    }
    workspace_.candidates.setReference(nullptr);
}

void ReferenceController::showSources()
{
    panel_->setSources(workspace_.document.audio().channels(), fileName_, source_);
}

void ReferenceController::showStatus()
{
    const Recipe& recipe = workspace_.candidates.recipe();
    panel_->setVisible(recipe.settings.method().needsReference);
    if (liningUp_.isRunning()) {
        return panel_->setStatus(tr("Lining up…"), {});
    }
    if (!recipe.reference) {
        return panel_->setStatus({}, Feedback::words({{MessageId::ReferenceMissing}}));
    }
    const Reference& reference = *recipe.reference;
    const double milliseconds = 1000 * secondsIn(reference.delay, reference.audio.sampleRate());
    const QString delay = Text::number(std::abs(milliseconds), 1);
    const QString status = milliseconds < 0 ? tr("It fits. The noise comes %1 ms before it.").arg(delay)
                                            : tr("It fits. The noise comes %1 ms after it.").arg(delay);
    panel_->setStatus(reference.warnings.empty() ? status : QString(), Feedback::words(reference.warnings));
}

} // namespace sordino
