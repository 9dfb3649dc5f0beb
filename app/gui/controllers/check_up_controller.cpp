#include "app/gui/controllers/check_up_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "core/stages/level/loudness_target.h"
#include "core/stages/stage_list.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

/// Talk is mostly made to be published, and then at the usual loudness.
bool wantsLoudness(const CheckUp& result)
{
    constexpr double kCloseEnoughLu = 1;
    const bool hasTalk = result.holds == CheckUp::Holds::Talk || result.holds == CheckUp::Holds::TalkAndOther;
    return hasTalk && result.lufs && std::abs(*result.lufs - kLoudnessTarget.defaultValue) > kCloseEnoughLu;
}

/// Where it is worst, with a lead-in. A part that is all of the recording is no place to go to.
std::optional<FrameRange> placeOf(const Diagnosis& diagnosis, const Audio& audio)
{
    constexpr double kLeadInSeconds = 0.5;
    const FrameRange place =
        diagnosis.worstPart.widened(framesIn(kLeadInSeconds, audio.sampleRate())).within(audio.range());
    return diagnosis.worstPart.empty() || place == audio.range() ? std::nullopt : std::optional(place);
}

} // namespace

CheckUpController::CheckUpController(const Workspace& workspace, CheckUpPanel& panel)
    : workspace_(workspace), panel_(panel)
{
    connect(&workspace.checkUp, &CheckUpModel::changed, this, &CheckUpController::showFindings);
    connect(&workspace.document, &Document::historyChanged, this, &CheckUpController::showFindings);
    connect(&workspace.candidates, &Candidates::changed, this, &CheckUpController::showSuggestions);
}

void CheckUpController::showFindings()
{
    showSuggestions();
    const auto& result = workspace_.checkUp.result();
    if (!result) {
        const bool isComing = workspace_.checkUp.isWorking() || workspace_.document.isLoading();
        return panel_.setFindings(isComing ? tr("Checking…") : tr("The recording could not be checked."), {});
    }
    Items items;
    for (const Diagnosis& each : result->diagnoses) {
        QStringList names;
        for (const int index :
             each.microphones.size() < result->microphoneCount ? each.microphones : std::set<int>()) {
            names << QString::fromStdString(workspace_.document.microphones().at(index).name);
        }
        const QString words = Text::findings({each.finding});
        items.push_back({names.isEmpty() ? words : tr("%1 (%2)").arg(words, names.join(", "))});
        if (const auto place = placeOf(each, workspace_.document.audio())) {
            items.back().act = [this, place] { goTo(*place); };
        }
    }
    const QString holds = Text::fromCore(wordsFor(result->holds));
    panel_.setFindings(items.empty() ? tr("%1. Nothing wrong was found.").arg(holds) : holds, items);
}

void CheckUpController::showSuggestions()
{
    Items items;
    if (const auto& result = workspace_.checkUp.result()) {
        suggestEdits(*result, items);
        const Stage& loudness = stageById("loudness");
        for (const Diagnosis& each : result->diagnoses) {
            // With no lane yet, sure repairs are left for Denoise to add. Some remedies are offered as an
            // edit.
            const bool isEdit = (each.problem == Problem::Dropouts || each.problem == Problem::Bleed) &&
                                result->microphoneCount == 0;
            if (each.remedy && !isEdit && (!each.isSure || workspace_.candidates.current() != nullptr)) {
                suggestStep(*each.remedy, items);
            }
        }
        if (wantsLoudness(*result) &&
            std::ranges::count(items, Text::fromCore(loudness.name), &CheckUpPanel::Item::text) == 0) {
            suggestStep(Settings(loudness), items);
        }
    }
    panel_.setSuggestions(items);
}

void CheckUpController::suggestStep(const Settings& remedy, Items& items) const
{
    const Treatment& now = workspace_.candidates.treatment();
    Treatment changed = now;
    if (!remedy.stage().isMethod()) {
        if (!now.holds(remedy.stage()) && now.steps.size() < kMaxSteps) {
            changed.set(remedy);
            items.push_back({Text::fromCore(remedy.stage().name), [this, changed] { take(changed); }});
        }
        return;
    }
    // The remedy is a parameter of the method. It is offered while that parameter is still at its default.
    for (const Parameter& parameter : remedy.stage().parameters) {
        const double value = remedy.number(parameter);
        if (value != parameter.defaultValue && now.method() != nullptr && now.method()->has(parameter) &&
            now.method()->number(parameter) == parameter.defaultValue) {
            changed.set(Settings(*now.method()).set(parameter, value));
            const bool isChoice = parameter.kind == Parameter::Kind::Choice;
            items.push_back({Text::fromCore(isChoice ? parameter.choices[static_cast<std::size_t>(value)].name
                                                     : parameter.name),
                             [this, changed] { take(changed); }});
        }
    }
}

void CheckUpController::take(const Treatment& suggested) const
{
    workspace_.candidates.setTreatment(suggested);
    workspace_.candidates.wantLane();
}

void CheckUpController::suggestEdits(const CheckUp& result, Items& items) const
{
    const auto suggest = [&](QAction* action) {
        items.push_back({action->iconText(), [action] { action->trigger(); }});
    };
    const Candidates& candidates = workspace_.candidates;
    const bool aStepHeals =
        candidates.current() != nullptr && candidates.treatment().holds(stageById("heal"));
    if (!result.dropouts.empty() && !aStepHeals) {
        suggest(workspace_.actions.healDropouts);
    }
    if (result.microphoneCount > 0) {
        return;
    }
    if (result.find(Problem::Bleed) != nullptr) {
        suggest(workspace_.actions.channelsAreMicrophones);
    } else if (result.find(Problem::Channels) != nullptr) {
        suggest(result.invertedChannel ? workspace_.actions.flipPolarity : workspace_.actions.mixDown);
    }
}

/// It selects nothing, since Denoise would take a selection for noise.
void CheckUpController::goTo(FrameRange part) const
{
    workspace_.timeline.setVisible(part);
    workspace_.timeline.seek(part.start);
}

} // namespace sordino
