#pragma once

#include "core/document/revision.h"
#include "core/stages/denoise/passages.h"

#include <QObject>

#include <map>

namespace sordino {

class Candidates;
class Document;

/// Sets passages of B to one of Auto's modes, so that it can be undone. These choices belong to a lane, not
/// to the document, so each is kept with the revision at which it was made, and is undone before that one is.
class PassageHistory : public QObject {
    Q_OBJECT

public:
    PassageHistory(const Document& document, Candidates& candidates);

    /// There must be a B.
    void set(FrameRange range, AutoMode mode);

    /// The mode set by the step that undo() or redo() would take. None if the next step is the document's.
    std::optional<AutoMode> toUndo() const;
    std::optional<AutoMode> toRedo() const;
    void undo();
    void redo();

signals:
    void changed();

private:
    struct Choice {
        int candidateId;
        AutoMode mode;
        ModeRanges before;
        ModeRanges after;
    };

    struct Choices {
        std::vector<Choice> done;
        std::vector<Choice> undone;
    };

    std::optional<AutoMode> lastOf(std::vector<Choice> Choices::*list) const;
    void giveTo(int candidateId, const ModeRanges& modes);
    void forgetRemovedLanes();

    const Document& document_;
    Candidates& candidates_;
    std::map<std::weak_ptr<const Revision>, Choices, std::owner_less<>> choices_;
};

} // namespace sordino
