#include "core/audio/rope.h"

namespace sordino {

/// A leaf has a block, and any other node has two children.
struct Rope::Node {
    Frames frames = 0;
    int height = 1;
    std::shared_ptr<const Block> block = {};
    Frames offset = 0;
    Rope left = {};
    Rope right = {};
};

Rope::Rope(std::shared_ptr<const Block> block, Frames offset, Frames length)
    : root_(length > 0 ? std::make_shared<const Node>(Node{length, 1, std::move(block), offset}) : nullptr)
{
}

Rope::Rope(const Rope& left, const Rope& right)
    : root_(std::make_shared<const Node>(Node{
          left.frames() + right.frames(), 1 + std::max(left.height(), right.height()), {}, 0, left, right}))
{
}

Frames Rope::frames() const
{
    return root_ ? root_->frames : 0;
}

int Rope::height() const
{
    return root_ ? root_->height : 0;
}

/// The single and double rotations of an AVL tree.
Rope Rope::balanced(const Rope& left, const Rope& right)
{
    if (left.height() > right.height() + 1) {
        const Rope& outer = left.root_->left;
        const Rope& inner = left.root_->right;
        return outer.height() >= inner.height()
                   ? Rope(outer, Rope(inner, right))
                   : Rope(Rope(outer, inner.root_->left), Rope(inner.root_->right, right));
    }
    if (right.height() > left.height() + 1) {
        const Rope& outer = right.root_->right;
        const Rope& inner = right.root_->left;
        return outer.height() >= inner.height()
                   ? Rope(Rope(left, inner), outer)
                   : Rope(Rope(left, inner.root_->left), Rope(inner.root_->right, outer));
    }
    return {left, right};
}

// NOLINTBEGIN(misc-no-recursion): no deeper than the tree is high
Rope Rope::followedBy(const Rope& other) const
{
    if (!root_ || !other.root_) {
        return root_ ? *this : other;
    }
    if (height() > other.height() + 1) {
        return balanced(root_->left, root_->right.followedBy(other));
    }
    if (other.height() > height() + 1) {
        return balanced(followedBy(other.root_->left), other.root_->right);
    }
    return {*this, other};
}

Rope Rope::slice(FrameRange range) const
{
    range = range.within({0, frames()});
    if (range.empty() || range.length() == frames()) {
        return range.empty() ? Rope() : *this;
    }
    if (root_->block) {
        return {root_->block, root_->offset + range.start, range.length()};
    }
    return root_->left.slice(range).followedBy(root_->right.slice(range.shifted(-root_->left.frames())));
}

void Rope::visitFrom(Frames start, FrameRange range, const std::function<void(const Piece&)>& visit) const
{
    const FrameRange shared = range.within({start, start + frames()});
    if (shared.empty()) {
        return;
    }
    if (root_->block) {
        return visit({shared, root_->block, root_->offset + shared.start - start});
    }
    root_->left.visitFrom(start, range, visit);
    root_->right.visitFrom(start + root_->left.frames(), range, visit);
}
// NOLINTEND(misc-no-recursion)

void Rope::forEachPiece(FrameRange range, const std::function<void(const Piece&)>& visit) const
{
    visitFrom(0, range, visit);
}

} // namespace sordino
