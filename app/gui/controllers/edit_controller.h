#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/document/edit.h"

class QAction;

namespace sordino {

class EditForm;

/// The Edit menu's changes to the sound.
class EditController : public QObject {
    Q_OBJECT

public:
    EditController(const Workspace& workspace, EditForm& form);

private:
    /// Makes the edit from the values of a form, for the selection as it is by then.
    using EditMaker = std::function<std::optional<Edit>(const std::vector<double>&)>;

    struct Clip {
        RevisionPointer from;
        FrameRange range;
    };

    void connectClipboard();
    void connectHealing();
    void connectForms();
    template <typename Kind>
    void connectToSelection(QAction* action);
    void showForm(const QString& title, const std::vector<Parameter>& parameters, const EditMaker& make);
    void askForResponse();

    /// With the usual crossfades, and in the selected channels.
    void carryOut(Edit edit);
    void warnOfLostPicture();
    void commit(const Edit& edit, const Audio& audio);
    FrameRange selectionOrAll() const;
    void updateActions();

    Workspace workspace_;
    EditForm& form_;
    /// It outlasts the document, so that sound can be pasted into another recording.
    std::optional<Clip> clipboard_;
    UserTask editing_;
};

} // namespace sordino
