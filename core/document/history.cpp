#include "core/document/history.h"

namespace sordino {

History::History(const RevisionPointer& latest)
{
    for (RevisionPointer revision = latest; revision; revision = revision->parent) {
        revisions_.push_back(revision);
    }
    std::ranges::reverse(revisions_);
    position_ = revisions_.size() - 1;
}

void History::add(RevisionPointer next)
{
    assert(next->parent == current());
    revisions_.resize(++position_);
    revisions_.push_back(std::move(next));
}

std::vector<Splice> History::goTo(std::size_t position)
{
    assert(position < revisions_.size());
    std::vector<Splice> moves;
    for (; position_ > position; --position_) {
        const std::vector<Splice>& splices = current()->splices;
        std::transform(splices.rbegin(), splices.rend(), std::back_inserter(moves),
                       std::mem_fn(&Splice::reversed));
    }
    while (position_ < position) {
        ++position_;
        std::ranges::copy(current()->splices, std::back_inserter(moves));
    }
    return moves;
}

} // namespace sordino
