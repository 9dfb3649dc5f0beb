#pragma once

#include "app/gui/project_loader.h"

namespace sordino {

class Journal;
class RecoveryBar;

/// Keeps unsaved work in a journal, and offers back what a dead run left in its own.
class JournalController : public QObject {
    Q_OBJECT

public:
    JournalController(const Workspace& workspace, RecoveryBar& bar);
    ~JournalController() override;

private:
    struct Offer {
        std::shared_ptr<Journal> journal;
        QString name;
        bool isTake;
    };

    void follow();
    void lookForAbandonedWork();
    void showOffer();
    void recover(const Offer& offer);
    void recoverTake(const Offer& offer);
    void withdraw(const Offer& offer);
    void retire(const std::shared_ptr<Journal>& journal);

    Workspace workspace_;
    RecoveryBar& bar_;
    std::shared_ptr<Journal> journal_;
    /// What the journal was last asked to hold.
    std::optional<Project> kept_;
    bool hasWarned_ = false;
    std::vector<Offer> offers_;
    /// The journals of takes that `journal_` does not hold yet.
    std::vector<std::shared_ptr<Journal>> takes_;
    ProjectLoader loader_;
    UserTask loadingTake_;
    BackgroundTask writing_;
    BackgroundTask tidying_;
};

} // namespace sordino
