#pragma once

#include "core/scenario/SiteCatalogue.h"

namespace roadmend {

// Each of these keeps the sites in order and free of overlaps.

/// Damage that is closer than this along one link is one site.
constexpr double sameSiteMetres = 50;
/// The length of a site that is known only by a point, and the least that a drawing makes.
constexpr double pointSiteMetres = 20;

/// A stretch of `metres` centred on the share, moved inwards at the link's ends.
LinkStretch stretchAround(const RoadNetwork& network, LinkId link, double share, double metres = pointSiteMetres);
/// Gives the site the stretch, either way round, with shares rounded as files hold them.
void placeSite(Site& site, const LinkStretch& stretch);

/// One site over both, on one link: with the work and cost of both, the worse access and the later start.
Site combinedSite(const Site& first, const Site& second);
/// Combines the sites that overlap, and those of one kind that are less than `gapMetres` apart. Sorts them by position.
std::vector<Site> mergeSites(const RoadNetwork& network, std::vector<Site> sites, double gapMetres = sameSiteMetres);

/// A new site that overlaps known ones is newer word of the same damage: it takes their ground and their id.
/// New sites that overlap each other are combined.
void addSites(Scenario& scenario, const RoadNetwork& network, std::vector<Site> added);
/// Takes indices into Scenario::sites, in any order.
void removeSites(Scenario& scenario, std::span<const int> sites);
/// Moves the site's ends as far as its neighbours allow. Does nothing when no length would be left.
void resizeSite(Scenario& scenario, int site, double from, double to);
/// Makes the site cover its whole link, and combines the link's other sites with it. Returns its new index.
int closeWholeLink(Scenario& scenario, int site);
void closeWholeLinks(Scenario& scenario, std::span<const int> sites);

/// The time of the repair or, for a site that clears by itself, the time until it does.
void giveTime(Site& site, Millis time);
void giveAccess(Site& site, Access access);
/// The catalogue then gives the time and the access, except those that the planner gave the site.
void giveKind(Site& site, const std::string& kind, const SiteCatalogue& catalogue);

} // namespace roadmend
