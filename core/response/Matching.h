#pragma once

#include "core/scenario/Scenario.h"

#include <map>

namespace roadmend {

// Edits renumber crews and sites. These find them again in another state of the same scenario.

/// For each crew of `from`, its index in `to` or `none`: by name, or else by position and base.
std::vector<int> matchCrews(const Scenario& from, const Scenario& to);

/// Finds a scenario's sites by their ground. The scenario must outlive it, and keep its sites.
class SitesByGround {
public:
    explicit SitesByGround(const Scenario& scenario);

    /// The site that overlaps the stretch the most, or `none`.
    int at(const LinkStretch& stretch) const;
    std::vector<int> on(LinkId link) const;

private:
    const Scenario& m_scenario;
    std::multimap<LinkId, int> m_sites;
};

} // namespace roadmend
