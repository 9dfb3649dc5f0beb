#include "app/gui/controllers/journal_controller.h"

#include "app/gui/discard_question.h"
#include "app/gui/file_path.h"
#include "app/gui/models/work.h"
#include "app/wording/wording.h"
#include "core/document/journal.h"
#include "widgets/panels/recovery_bar.h"

namespace sordino {

JournalController::JournalController(const Workspace& workspace, RecoveryBar& bar)
    : workspace_(workspace), bar_(bar), journal_(std::make_shared<Journal>()), loader_(workspace)
{
    // Queued, because one edit sends several signals, and the models agree only after the last.
    connect(&workspace.work, &Work::changed, this, &JournalController::follow, Qt::QueuedConnection);
    connect(&bar, &RecoveryBar::accepted, this, [this] {
        DiscardQuestion::beforeReplacingDocument(workspace_,
                                                 [this, offer = offers_.front()] { recover(offer); });
    });
    connect(&bar, &RecoveryBar::discarded, this, [this] {
        retire(offers_.front().journal);
        offers_.erase(offers_.begin());
        showOffer();
    });
    lookForAbandonedWork();
}

JournalController::~JournalController()
{
    if (!workspace_.work.isUnsaved()) {
        writing_.cancel();
        retire(journal_);
    }
}

void JournalController::follow()
{
    const auto wanted =
        workspace_.work.isUnsaved() ? std::optional(workspace_.work.snapshot()) : std::nullopt;
    if (std::exchange(kept_, wanted) == wanted) {
        return;
    }
    writing_.startWhenFree([this, wanted, journal = journal_](
                               const BackgroundTask::Context& context) -> BackgroundTask::Change {
        try {
            wanted ? journal->keep(*wanted, {context.stop}) : journal->clear();
            return [this] { hasWarned_ = false; };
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
            offers.push_back({journal, shownPath(journal->subject()), journal->projectPath()});
        }
        return [this, offers] {
            offers_ = offers;
            showOffer();
        };
    });
}

void JournalController::showOffer()
{
    offers_.empty() ? bar_.hide() : bar_.offer(offers_.front().name, static_cast<int>(offers_.size()) - 1);
}

void JournalController::recover(const Offer& offer)
{
    loader_.load(offer.project, [this, offer](const Project& project, bool /*isRelinked*/) {
        // This run adopts the recovered journal, because it may hold the only copy of a recording.
        writing_.cancel();
        retire(std::exchange(journal_, offer.journal));
        kept_ = project;
        std::erase_if(offers_, [&](const Offer& each) { return each.journal == offer.journal; });
        showOffer();
        workspace_.work.restore(project, {});
    });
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
