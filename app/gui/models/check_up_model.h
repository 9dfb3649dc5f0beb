#pragma once

#include "core/check_up/check_up.h"
#include "widgets/background_task.h"

#include <QTimer>

#include <set>

namespace sordino {

class Candidates;
class Document;

/// The check-up of the document, which runs in the background whenever its audio has changed.
class CheckUpModel : public QObject {
    Q_OBJECT

public:
    CheckUpModel(const Document& document, Candidates& candidates);

    /// Empty until it is done, and if it failed.
    const std::optional<CheckUp>& result() const { return result_; }
    bool isWorking() const { return delay_.isActive() || examining_.isRunning(); }

    /// Adds the sure repairs to B, now or as soon as they are known. They are for this recording alone, and
    /// so are taken out again when the lanes are gone.
    void addSureRepairs();
    Treatment withoutAddedRepairs(Treatment treatment) const;

signals:
    void changed();

private:
    void invalidate();
    void examine();
    void noteOwnSteps();
    void takeBackRepairs();

    const Document& document_;
    Candidates& candidates_;
    std::optional<CheckUp> result_;
    bool repairsAreWanted_ = false;
    bool hadLanes_ = false;
    std::vector<Settings> added_;
    /// The stages that B has had while the check-up was running. One that the user removed is not added back.
    std::set<const Stage*> ownSteps_;
    QTimer delay_;
    BackgroundTask examining_;
};

} // namespace sordino
