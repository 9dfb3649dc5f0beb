#include "app/gui/controllers/journal_controller.h"

#include "app/gui/discard_question.h"
#include "app/gui/file_path.h"
#include "app/gui/models/work.h"
#include "app/wording/wording.h"
#include "core/document/journal.h"
#include "core/document/revision.h"
#include "widgets/panels/recovery_bar.h"

namespace sordino {

JournalController::JournalController(const Workspace& workspace, RecoveryBar& bar)
    : workspace_(workspace), bar_(bar), journal_(std::make_shared<Journal>()), loader_(workspace),
      loadingTake_(workspace.feedback)
{
    // Queued, because one edit sends several signals, and the models agree only after the last.
    connect(&workspace.work, &Work::changed, this, &JournalController::follow, Qt::QueuedConnection);
    connect(&bar, &RecoveryBar::accepted, this, [this] {
        DiscardQuestion::beforeReplacingDocument(workspace_, [this, offer = offers_.front()] {
            offer.isTake ? recoverTake(offer) : recover(offer);
        });
    });
    connect(&bar, &RecoveryBar::discarded, this, [this] {
        retire(offers_.front().journal);
        offers_.erase(offers_.begin());
        showOffer();
    });
    connect(&workspace.work, &Work::takeAdded, this,
            [this](const std::shared_ptr<Journal>& take) { takes_.push_back(take); });
    connect(&workspace.work, &Work::takeStranded, this, [this](const std::shared_ptr<Journal>& take) {
        offers_.insert(offers_.begin(), {take, {}, true});
        showOffer();
    });
    lookForAbandonedWork();
}

JournalController::~JournalController()
{
    if (!workspace_.work.isUnsaved()) {
        writing_.cancel();
        retire(journal_);
        std::ranges::for_each(takes_, std::bind_front(&JournalController::retire, this));
    }
}

void JournalController::follow()
{
    const auto wanted =
        workspace_.work.isUnsaved() ? std::optional(workspace_.work.snapshot()) : std::nullopt;
    if (std::exchange(kept_, wanted) == wanted) {
        return;
    }
    writing_.startWhenFree([this, wanted, journal = journal_, takes = takes_](
                               const BackgroundTask::Context& context) -> BackgroundTask::Change {
        try {
            wanted ? journal->keep(*wanted, {context.stop}) : journal->clear();
            std::ranges::for_each(takes, &Journal::clear);
            return [this, takes] {
                hasWarned_ = false;
                std::ranges::for_each(takes, [this](const auto& each) { std::erase(takes_, each); });
            };
        } catch (const std::exception& failure) {
            return [this, message = messageFor(failure)] {
                if (!std::exchange(hasWarned_, true)) {
                    workspace_.feedback.warn(tr("Your work would not survive a crash, so save it often.") +
                                             ' ' + Feedback::words({message}));
                }
            };
        }
    });
}

void JournalController::lookForAbandonedWork()
{
    tidying_.start([this](const BackgroundTask::Context& /*context*/) {
        std::vector<Offer> offers;
        for (const auto& journal : Journal::abandonedIn()) {
            offers.push_back({journal, shownPath(journal->subject()), journal->takePath().has_value()});
        }
        return [this, offers] {
            offers_.insert(offers_.end(), offers.begin(), offers.end());
            showOffer();
        };
    });
}

void JournalController::showOffer()
{
    offers_.empty()
        ? bar_.hide()
        : bar_.offer(offers_.front().name, offers_.front().isTake, static_cast<int>(offers_.size()) - 1);
}

void JournalController::recover(const Offer& offer)
{
    loader_.load(offer.journal->projectPath(), [this, offer](const Project& project, bool /*isRelinked*/) {
        // This run adopts the recovered journal, because it may hold the only copy of a recording.
        writing_.cancel();
        retire(std::exchange(journal_, offer.journal));
        kept_ = project;
        withdraw(offer);
        workspace_.work.restore(project, {});
    });
}

void JournalController::recoverTake(const Offer& offer)
{
    loadingTake_.start(tr("Opening"), [this, offer, store = workspace_.store](
                                          const Job& job, const BackgroundTask::Context& /*context*/) {
        return [this, offer, take = firstRevision(offer.journal->loadTake(store, job))] {
            takes_.push_back(offer.journal);
            withdraw(offer);
            workspace_.work.restore({take}, {});
        };
    });
}

void JournalController::withdraw(const Offer& offer)
{
    std::erase_if(offers_, [&](const Offer& each) { return each.journal == offer.journal; });
    showOffer();
}

/// Clears the journal in the background. Once started, that finishes even if `tidying_` is restarted or gone.
void JournalController::retire(const std::shared_ptr<Journal>& journal)
{
    tidying_.start([journal](const BackgroundTask::Context& /*context*/) {
        journal->clear();
        return [] {};
    });
}

} // namespace sordino
