#include "core/response/Matching.h"

namespace roadmend {

std::vector<int> matchCrews(const Scenario& from, const Scenario& to)
{
    std::vector<int> matches(from.crews.size(), none);
    std::vector<bool> taken(to.crews.size());
    const auto matchWhere = [&](auto isSame) {
        for (int crew = 0; crew < std::ssize(from.crews); ++crew) {
            for (int other = 0; matches[crew] == none && other < std::ssize(to.crews); ++other) {
                if (!taken[other] && isSame(crew, other)) {
                    matches[crew] = other;
                    taken[other] = true;
                }
            }
        }
    };
    matchWhere([&](int crew, int other) { return from.crews[crew].name == to.crews[other].name; });
    matchWhere([&](int crew, int other) { return crew == other && from.crews[crew].base == to.crews[other].base; });
    return matches;
}

SitesByGround::SitesByGround(const Scenario& scenario) : m_scenario(scenario)
{
    for (int site = 0; site < std::ssize(scenario.sites); ++site)
        m_sites.emplace(scenario.sites[site].link, site);
}

std::vector<int> SitesByGround::on(LinkId link) const
{
    std::vector<int> sites;
    for (auto [entry, end] = m_sites.equal_range(link); entry != end; ++entry)
        sites.push_back(entry->second);
    return sites;
}

int SitesByGround::at(const LinkStretch& stretch) const
{
    int found = none;
    double most = sameShare;
    for (const int index : on(stretch.link)) {
        const Site& site = m_scenario.sites[index];
        if (const double shared = std::min(site.to, stretch.high()) - std::max(site.from, stretch.low());
            shared > most) {
            most = shared;
            found = index;
        }
    }
    return found;
}

} // namespace roadmend
