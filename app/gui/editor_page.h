#pragma once

#include "app/gui/workspace.h"

#include <QSplitter>

namespace sordino {

class BlindTestBar;
class EditForm;
class ResultsTable;
class SidePanel;
class SpectrumPlot;
class TimelineView;

/// The window's contents while a recording is open. It remembers where its dividers stand.
class EditorPage : public QSplitter {
public:
    explicit EditorPage(const Workspace& workspace);

    TimelineView& timeline() const { return *timeline_; }
    EditForm& editForm() const { return *editForm_; }
    SidePanel& sidePanel() const { return *sidePanel_; }
    ResultsTable& results() const { return *results_; }
    SpectrumPlot& spectrum() const { return *spectrum_; }
    BlindTestBar& blindTestBar() const { return *blindTestBar_; }

    /// The lanes and the table, without the side panel.
    QWidget& comparison() const { return *widget(0); }

private:
    void showWhatApplies(const Workspace& workspace);

    TimelineView* timeline_;
    EditForm* editForm_;
    SidePanel* sidePanel_;
    ResultsTable* results_;
    SpectrumPlot* spectrum_;
    BlindTestBar* blindTestBar_;
    QWidget* listeningAids_;
};

} // namespace sordino
