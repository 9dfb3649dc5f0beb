#pragma once

#include "core/document/revision.h"

namespace sordino {

/// The revisions that Undo and Redo move among. There is no limit to their number.
class History {
public:
    /// With all the revisions that led to `latest`.
    explicit History(const RevisionPointer& latest);

    const std::vector<RevisionPointer>& revisions() const { return revisions_; }
    std::size_t position() const { return position_; }
    const RevisionPointer& current() const { return revisions_[position_]; }

    bool canUndo() const { return position_ > 0; }
    bool canRedo() const { return position_ + 1 < revisions_.size(); }

    /// `next` is a child of current(). What could be redone is dropped.
    void add(RevisionPointer next);

    /// Returns how the frames have moved on the way, in order.
    std::vector<Splice> goTo(std::size_t position);

private:
    std::vector<RevisionPointer> revisions_;
    std::size_t position_ = 0;
};

} // namespace sordino
