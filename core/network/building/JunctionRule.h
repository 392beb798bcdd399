#pragma once

namespace roadmend {

/// Where lines are joined. Each rule includes the one before it.
enum class JunctionRule {
    Ends,      ///< End to end only.
    Touching,  ///< Also at shared vertices, and where an end touches another line.
    Crossings, ///< Also wherever two lines cross on one level.
};

} // namespace roadmend
