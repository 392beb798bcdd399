#pragma once

#include "core/network/building/RoadLines.h"

namespace roadmend {

struct LineSegment {
    int line = none;
    /// It runs from this vertex of the line to the next.
    int vertex = 0;

    auto operator<=>(const LineSegment&) const = default;
};

/// Finds the segments of lines by position. It is quick for lines of any length, as it indexes short runs of them.
class SegmentIndex {
public:
    explicit SegmentIndex(const RoadLines& lines);
    ~SegmentIndex();

    /// Replaces `found` with the segments whose bounds meet `area`, in ascending order.
    void find(const Box& area, std::vector<LineSegment>& found) const;

private:
    struct Tree;
    const RoadLines& m_lines;
    std::unique_ptr<const Tree> m_tree;
};

} // namespace roadmend
