#pragma once

#include "core/formats/json/JsonKeys.h"
#include "core/importing/roads/Roads.h"

namespace roadmend {

/// Changes whenever a link's id, length or position does, but not with the order of the lines in the file.
QString fingerprintOf(const RoadNetwork& network);

/// Finds the links that a scenario's sites mean: by id, or by position once the road file has changed.
class LinkMatcher {
public:
    LinkMatcher(const Roads& roads, const std::optional<QString>& savedFingerprint);

    /// `none` for a site that no longer fits any road. Throws FileError for an id that never did.
    LinkId match(JsonKeys& site);
    /// What was matched by position, and what was not matched at all.
    QStringList warnings() const;

private:
    enum class RoadState { Unknown, Same, Changed };

    const Roads& m_roads;
    RoadState m_state = RoadState::Unknown;
    QStringList m_moved;
    QStringList m_reshaped;
    QStringList m_lost;
};

} // namespace roadmend
