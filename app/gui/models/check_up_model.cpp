#include "app/gui/models/check_up_model.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"

namespace sordino {
namespace {

void removeSteps(const Stage& stage, Treatment& treatment)
{
    std::erase_if(treatment.steps, [&](const Step& step) { return &step.stage() == &stage; });
}

} // namespace

CheckUpModel::CheckUpModel(const Document& document, Candidates& candidates)
    : document_(document), candidates_(candidates)
{
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &CheckUpModel::examine);
    connect(&document, &Document::replaced, this, &CheckUpModel::takeBackRepairs);
    connect(&document, &Document::audioChanged, this, &CheckUpModel::invalidate);
    connect(&candidates, &Candidates::changed, this, [this] {
        if (std::exchange(hadLanes_, !candidates_.all().empty()) && !hadLanes_) {
            takeBackRepairs();
        }
        noteOwnSteps();
    });
}

void CheckUpModel::addSureRepairs()
{
    repairsAreWanted_ = !result_;
    if (!result_) {
        return noteOwnSteps();
    }
    Treatment treatment = candidates_.treatment();
    for (const Settings& repair : result_->addSureRepairsTo(treatment)) {
        if (ownSteps_.contains(&repair.stage())) {
            removeSteps(repair.stage(), treatment);
        } else {
            added_.push_back(repair);
        }
    }
    ownSteps_.clear();
    candidates_.setTreatment(treatment);
}

void CheckUpModel::noteOwnSteps()
{
    if (repairsAreWanted_) {
        for (const Step& step : candidates_.treatment().steps) {
            ownSteps_.insert(&step.stage());
        }
    }
}

void CheckUpModel::invalidate()
{
    // Edits come in runs, and each would start the work anew.
    constexpr std::chrono::milliseconds kAfterEdit(400);
    examining_.cancel();
    delay_.stop();
    result_.reset();
    if (document_.isReady() && document_.revision()->parent) {
        delay_.start(kAfterEdit);
    } else if (document_.isReady()) {
        examine();
    }
    emit changed();
}

void CheckUpModel::examine()
{
    examining_.start(
        [this, recording = document_.analysis()](const BackgroundTask::Context& context) {
            return [this, result = checkUp(*recording, {context.stop})] {
                result_ = result;
                if (repairsAreWanted_) {
                    addSureRepairs();
                }
                emit changed();
            };
        },
        [this](const std::exception& /*failure*/) { emit changed(); });
}

void CheckUpModel::takeBackRepairs()
{
    repairsAreWanted_ = false;
    ownSteps_.clear();
    const Treatment own = withoutAddedRepairs(candidates_.treatment());
    added_.clear();
    candidates_.setTreatment(own);
}

Treatment CheckUpModel::withoutAddedRepairs(Treatment treatment) const
{
    for (const Settings& repair : added_) {
        removeSteps(repair.stage(), treatment);
    }
    return treatment;
}

} // namespace sordino
