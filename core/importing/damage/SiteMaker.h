#pragma once

#include "core/importing/damage/DamageImport.h"
#include "core/network/LinkStretch.h"

namespace roadmend {

/// What one row or feature says about its damage, apart from where it is.
struct DamageReport {
    std::string kind;
    std::optional<Millis> time;
    std::optional<Access> access;
    double cost = 0;
    double volume = 0;
    /// Of damage that is reported as a point.
    double lengthMetres = 0;
    std::string note;
    /// It names whole links, so their length says nothing about that of the damage.
    bool isWholeLinks = false;
};

/// Turns reports into sites, with the times and access that the user, the catalogue or the usual values give.
class SiteMaker {
public:
    SiteMaker(const DamageSource& source, const RoadNetwork& network) : m_source(source), m_network(network) {}

    /// The stretches share the report's time, cost and volume by length.
    void add(const DamageReport& report, std::vector<LinkStretch> stretches);
    /// Where damage overlaps, a stretch counts once.
    void finish(ImportedDamage& damage);

private:
    void shareLinkTime(std::span<Site* const> sites, double damagedMetres) const;

    const DamageSource& m_source;
    const RoadNetwork& m_network;
    std::vector<Site> m_sites;
    std::vector<LinkStretch> m_measured;
};

} // namespace roadmend
