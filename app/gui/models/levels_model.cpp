#include "app/gui/models/levels_model.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"

namespace sordino {

LevelsModel::LevelsModel(const Document& document, const Candidates& candidates, const CheckUpModel& checkUp)
    : document_(document), candidates_(candidates), checkUp_(checkUp)
{
    connect(&candidates, &Candidates::changed, this, &LevelsModel::follow);
    connect(&document, &Document::microphonesChanged, this, &LevelsModel::follow);
    connect(&checkUp, &CheckUpModel::changed, this, &LevelsModel::follow);
    connect(&document, &Document::audioChanged, this, &LevelsModel::follow);
}

void LevelsModel::follow()
{
    const Candidate* const candidate = candidates_.current();
    std::optional<Audio> audio;
    // The user waits for the check-up, which therefore goes first.
    if (document_.isReady() && (candidate != nullptr ? candidate->isComplete() : !checkUp_.isWorking())) {
        audio = candidate != nullptr ? candidate->result : document_.audio();
    }
    if (std::exchange(mixedAs_, document_.microphones()) == document_.microphones() && audio == measured_) {
        return;
    }
    destroyInBackground(std::make_shared<const std::optional<Audio>>(std::exchange(measured_, audio)));
    levels_.reset();
    measuring_.cancel();
    if (audio) {
        // On one thread, to leave the others to the renderer.
        measuring_.start([this, audio, microphones = mixedAs_, speakers = document_.revision()->speakers()](
                             const BackgroundTask::Context& context) {
            return [this,
                    levels = programmeLevelsOf(mixOf(*audio, microphones), speakers, {context.stop, {}, 1})] {
                levels_ = levels;
                emit changed();
            };
        });
    }
    emit changed();
}

} // namespace sordino
