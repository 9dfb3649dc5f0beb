#include "app/gui/controllers/compare_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "core/chain/comparing.h"
#include "core/chain/method_report.h"
#include "core/io/load_recording.h"
#include "core/measure/clean_version.h"
#include "core/measure/loudness.h"
#include "core/stages/denoise/auto_parameters.h"
#include "widgets/panels/results_table.h"

namespace sordino {

CompareController::CompareController(const Workspace& workspace, ResultsTable& table)
    : workspace_(workspace), table_(table), loading_(workspace.feedback)
{
    Candidates* const candidates = &workspace.candidates;
    connect(workspace.actions.compare, &QAction::triggered, this, &CompareController::compare);
    connect(workspace.actions.loadClean, &QAction::triggered, this, &CompareController::askForCleanVersion);
    connect(&table, &ResultsTable::chosen, candidates, &Candidates::setCurrent);
    connect(candidates, &Candidates::changed, this, &CompareController::showResults);
    connect(candidates, &Candidates::changed, this, &CompareController::measureNext, Qt::QueuedConnection);
    connect(candidates, &Candidates::invalidated, this, [this](int id) {
        if (id == measuredId_) {
            measuring_.cancel();
        }
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        loading_.stop();
        otherModeIsWanted_ = false;
    });
    connect(&workspace.checkUp, &CheckUpModel::changed, this, &CompareController::addOtherMode);
    connect(&workspace.document, &Document::cleanChanged, this, [this] {
        measuring_.cancel();
        workspace_.candidates.forgetFigures();
    });
}

/// The lanes that are there stay as they are; the usual methods that are missing join them.
void CompareController::compare()
{
    Candidates& candidates = workspace_.candidates;
    candidates.wantLane();
    const std::size_t before = candidates.all().size();
    for (const Stage* const method : usualComparison(candidates.reference() != nullptr)) {
        const auto usesIt = [&](const Candidate& each) {
            return each.treatment.method() != nullptr && &each.treatment.method()->stage() == method;
        };
        if (!candidates.isFull() && std::none_of(candidates.all().begin(), candidates.all().end(), usesIt)) {
            candidates.add(candidates.treatment().withMethod(*method));
        }
    }
    otherModeIsWanted_ = true;
    addOtherMode();
    candidates.resume();
    if (candidates.all().size() == before && candidates.current()->isComplete()) {
        workspace_.feedback.note(
            candidates.isFull()
                ? tr("All nine lanes are in use. Remove one to make room.")
                : tr("The usual methods are all here. For others, see Compare, Add a method."));
    }
}

/// Adds a lane of Auto in the mode that the first Auto lane does not mostly use. For Automatic, that mode is
/// known only once the check-up is done.
void CompareController::addOtherMode()
{
    const auto& checkUp = workspace_.checkUp.result();
    if (!checkUp || !std::exchange(otherModeIsWanted_, false)) {
        return;
    }
    Candidates& candidates = workspace_.candidates;
    const auto modeOf = [&](const Candidate& each) -> std::optional<AutoMode> {
        if (each.treatment.method() == nullptr || !each.treatment.method()->has(kAutoMode)) {
            return std::nullopt;
        }
        const auto content = each.treatment.method()->choice<AutoMode>(kAutoMode);
        return content != AutoMode::Automatic ? content : checkUp->usualMode;
    };
    const auto first = std::ranges::find_if(candidates.all(),
                                            [&](const Candidate& each) { return modeOf(each).has_value(); });
    if (first == candidates.all().end() || candidates.isFull() || candidates.isBlind()) {
        return;
    }
    const AutoMode other = modeOf(*first) == AutoMode::VoiceOnly ? AutoMode::AllSounds : AutoMode::VoiceOnly;
    if (std::ranges::count(candidates.all(), other, modeOf) == 0) {
        Treatment treatment{first->treatment.forAnyRecording().steps, first->treatment.range};
        treatment.set(Settings(*treatment.method()).set(kAutoMode, static_cast<double>(other)));
        candidates.add(treatment);
    }
}

void CompareController::askForCleanVersion()
{
    const auto load = [this](const QString& path, int /*filter*/) {
        loading_.start(tr("Opening"), [this, file = nativePath(path), store = workspace_.store,
                                       audio = workspace_.document.audio(),
                                       name = workspace_.document.path().toStdString()](
                                          const Job& job, const BackgroundTask::Context& /*context*/) {
            const Recording clean = loadRecording(file, store, job);
            requireCleanVersion(clean.audio, file.string(), audio, name);
            return [this, clean] {
                workspace_.document.setClean(clean.audio);
                workspace_.feedback.note(
                    tr("The table now shows each result’s true SNR against the clean version."));
            };
        });
    };
    const QString folder = QFileInfo(workspace_.document.path()).path();
    askForFile(workspace_.window, {tr("Open the same recording without noise"), folder, recordingFilters()},
               load);
}

void CompareController::measureNext()
{
    const auto& all = workspace_.candidates.all();
    const auto next = std::find_if(all.begin(), all.end(), [](const Candidate& each) {
        return each.treated && each.isComplete() && !each.figures;
    });
    if (measuring_.isRunning() || next == all.end()) {
        return;
    }
    measuredId_ = next->id;
    measuring_.start([this, id = next->id, treated = *next->treated, result = next->result,
                      clean = workspace_.document.clean()](const BackgroundTask::Context& context) {
        const FrameRange range = treated.range();
        return
            [this, id, remark = remarkOnLittleChange(treated, {context.stop}),
             figures = figuresOf(treated, result, clean, {context.stop}),
             change = loudnessChangeDb(treated.original().slice(range), result.slice(range), context.stop)] {
                workspace_.candidates.setFigures(id, figures, change, remark);
            };
    });
}

void CompareController::showResults()
{
    const Candidates& candidates = workspace_.candidates;
    std::vector<ResultRow> rows;
    for (const Candidate& candidate : candidates.all()) {
        rows.push_back({candidate.id, candidates.nameOf(candidate), candidate.figures,
                        &candidate == candidates.current()});
    }
    table_.setResults(figureColumns(workspace_.document.clean().has_value()), rows);

    const bool open = workspace_.document.isReady() && !candidates.isBlind();
    workspace_.actions.compare->setEnabled(open);
    workspace_.actions.loadClean->setEnabled(open);
}

} // namespace sordino
