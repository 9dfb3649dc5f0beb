#pragma once

#include "app/gui/workspace.h"
#include "core/check_up/check_up.h"
#include "widgets/panels/check_up_panel.h"

namespace sordino {

/// Shows the check-up, and carries out what it suggests.
class CheckUpController : public QObject {
    Q_OBJECT

public:
    CheckUpController(const Workspace& workspace, CheckUpPanel& panel);

private:
    using Items = std::vector<CheckUpPanel::Item>;

    void showFindings();
    void showSuggestions();
    void suggestStep(const Settings& remedy, Items& items) const;
    void take(const Treatment& suggested) const;
    void suggestEdits(const CheckUp& result, Items& items) const;
    void goTo(FrameRange part) const;

    Workspace workspace_;
    CheckUpPanel& panel_;
};

} // namespace sordino
