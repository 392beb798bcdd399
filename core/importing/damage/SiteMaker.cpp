#include "core/importing/damage/SiteMaker.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/scenario/SiteEdits.h"

#include <map>

namespace roadmend {

void SiteMaker::add(const DamageReport& report, std::vector<LinkStretch> stretches)
{
    const auto metresOf = [this](const LinkStretch& stretch) {
        return (stretch.high() - stretch.low()) * std::max(m_network.link(stretch.link).lengthMetres, 0.001);
    };
    double metres = 0;
    for (LinkStretch& stretch : stretches) {
        const bool isSpot = stretch.from == stretch.to;
        if (isSpot)
            stretch =
                stretchAround(m_network, stretch.link, stretch.from, std::max(report.lengthMetres, pointSiteMetres));
        if (isSpot ? report.lengthMetres > 0 : !report.isWholeLinks)
            m_measured.push_back(stretch);
        metres += metresOf(stretch);
    }
    for (const LinkStretch& stretch : stretches) {
        const double share = metresOf(stretch) / metres;
        Site& site = m_sites.emplace_back();
        placeSite(site, stretch);
        site.kind = m_source.kind.empty() ? report.kind : m_source.kind;
        site.access = report.access.value_or(m_source.access.value_or(Access::Impassable));
        site.accessIsAssumed = !report.access && !m_source.access;
        site.timeIsAssumed = true;
        site.cost = share * report.cost;
        site.volume = share * report.volume;
        site.note = report.note;
        m_source.catalogue.resolve(site);
        site.timeIsAssumed = !report.time;
        // Water goes from all its stretches at once, while work is divided among them.
        if (report.time && site.access == Access::Clears)
            site.readyAt = *report.time;
        else
            site.repairTime = std::llround(share * static_cast<double>(report.time.value_or(0)));
    }
}

void SiteMaker::shareLinkTime(std::span<Site* const> sites, double damagedMetres) const
{
    const double seconds =
        std::min(limits::seconds,
                 std::round(toSeconds(m_source.fixedRepairTime.value_or(usualRepairTime)) +
                            toSeconds(m_source.repairTimePerKm.value_or(usualRepairTimePerKm)) * damagedMetres / 1000));
    double all = 0;
    for (const Site* site : sites)
        all += site->to - site->from;
    double passed = 0;
    for (Site* site : sites) {
        const double before = std::round(seconds * passed / all);
        passed += site->to - site->from;
        if (site->access == Access::Clears)
            site->readyAt = fromSeconds(seconds);
        else
            site->repairTime = fromSeconds(std::round(seconds * passed / all) - before);
        site->timeIsAssumed = !m_source.fixedRepairTime && !m_source.repairTimePerKm;
    }
}

void SiteMaker::finish(ImportedDamage& damage)
{
    std::map<LinkId, double> damagedMetres;
    std::ranges::sort(m_measured, {},
                      [](const LinkStretch& stretch) { return std::pair(stretch.link, stretch.low()); });
    LinkStretch reached{none, 0, 0};
    for (const LinkStretch& stretch : m_measured) {
        const double from = stretch.link == reached.link ? std::max(reached.to, stretch.low()) : stretch.low();
        reached = {stretch.link, 0, std::max(from, stretch.high())};
        const double metres = (reached.to - from) * m_network.link(stretch.link).lengthMetres;
        damagedMetres[stretch.link] += metres;
        damage.damagedMetres += metres;
    }

    damage.sites = mergeSites(m_network, std::move(m_sites));
    std::map<LinkId, std::vector<Site*>> untimed;
    int fromCatalogue = 0;
    int usual = 0;
    const bool timeIsGiven = m_source.fixedRepairTime || m_source.repairTimePerKm;
    for (Site& site : damage.sites) {
        site.repairTime = std::min(site.repairTime, fromSeconds(limits::seconds));
        site.cost = std::min(site.cost, limits::amount);
        if (site.timeIsAssumed && !timeIsGiven && m_source.catalogue.find(site.kind)) {
            m_source.catalogue.resolve(site);
            ++fromCatalogue;
        } else if (site.timeIsAssumed) {
            untimed[site.link].push_back(&site);
            usual += timeIsGiven ? 0 : 1;
        }
    }
    for (const auto& [link, sites] : untimed)
        shareLinkTime(sites, damagedMetres[link]);
    if (fromCatalogue > 0)
        damage.warnings.append(FileText::tr("%n site(s) take the time that the catalogue assumes for their kind.",
                                            nullptr, fromCatalogue));
    if (usual > 0)
        damage.warnings.append(
            FileText::tr("%n site(s) have no kind and no repair time. They are assumed to take %1 h for each "
                         "link, plus %2 h for each damaged kilometre.",
                         nullptr, usual)
                .arg(toHours(usualRepairTime))
                .arg(toHours(usualRepairTimePerKm)));
}

} // namespace roadmend
