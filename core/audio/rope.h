#pragma once

#include "core/audio/frame_range.h"

#include <functional>
#include <memory>

namespace sordino {

class Block;

/// The frames `range` of a recording are the block's frames from `offset` on.
struct Piece {
    FrameRange range;
    std::shared_ptr<const Block> block;
    Frames offset = 0;

    bool operator==(const Piece&) const = default;
};

/// A sequence of pieces as an immutable, balanced tree (Boehm, Atkinson and Plass 1995). Slicing and joining
/// share all but O(log n) nodes, so a history of n edits needs O(n log n) memory and not O(n²).
class Rope {
public:
    Rope() = default;
    /// `length` frames of `block`, from `offset` on.
    Rope(std::shared_ptr<const Block> block, Frames offset, Frames length);

    Frames frames() const;
    Rope slice(FrameRange range) const;
    Rope followedBy(const Rope& other) const;
    /// In order, and each cut to `range`.
    void forEachPiece(FrameRange range, const std::function<void(const Piece&)>& visit) const;
    bool isCopyOf(const Rope& other) const { return root_ == other.root_; }

private:
    struct Node;

    /// Neither is empty, and their heights differ by at most one.
    Rope(const Rope& left, const Rope& right);

    /// The same for heights that differ by up to two.
    static Rope balanced(const Rope& left, const Rope& right);
    int height() const;
    void visitFrom(Frames start, FrameRange range, const std::function<void(const Piece&)>& visit) const;

    std::shared_ptr<const Node> root_;
};

} // namespace sordino
