#pragma once

#include "core/formats/json/JsonKeys.h"
#include "core/importing/roads/Roads.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

/// Changes whenever a link's id, length or position does, but not with the order of the lines in the file.
QString fingerprintOf(const RoadNetwork& network);

/// Finds the stretches that a scenario's sites mean: by id, or by their ground once the road file has changed.
class SiteLocator {
public:
    SiteLocator(const Roads& roads, const std::optional<QString>& savedFingerprint);
    /// For sites from roads that may have been any.
    explicit SiteLocator(const Roads& roads) : m_roads(roads), m_state(RoadState::Changed) {}

    struct Located {
        /// None for a site that no longer fits any road, and several where its road was split.
        std::vector<Site> sites;
        bool byGround = false;
    };

    /// Reads the keys that say where `site` is, apart from its shares. Throws FileError for an id that never fitted.
    Located locate(JsonKeys& keys, Site site);
    /// What was found by its ground, and what was not found at all.
    QStringList warnings() const;

private:
    enum class RoadState { Unknown, Same, Changed };

    const Roads& m_roads;
    RoadState m_state = RoadState::Unknown;
    int m_moved = 0;
    QStringList m_reshaped;
    QStringList m_lost;
};

} // namespace roadmend
