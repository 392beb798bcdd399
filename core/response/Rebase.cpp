#include "core/response/Rebase.h"

#include "core/response/Matching.h"
#include "core/response/Replanning.h"

namespace roadmend {
namespace {

/// One item in the three scenarios.
template <typename Item>
struct Versions {
    const Item& base;
    const Item& edited;
    const Item& advanced;

    /// For what the planner decides.
    template <typename Field>
    void preferEdit(Item& result, Field field) const
    {
        if (edited.*field == base.*field)
            result.*field = advanced.*field;
    }

    /// For what the field reports.
    template <typename Field>
    void preferNews(Item& result, Field field) const
    {
        if (advanced.*field != base.*field)
            result.*field = advanced.*field;
    }
};

class Rebaser {
public:
    explicit Rebaser(const Versions<Scenario>& all)
        : m_all(all),
          m_passed(all.advanced.past.elapsed - all.base.past.elapsed),
          m_result(all.edited),
          m_crewOfBase(matchCrews(all.base, all.edited)),
          m_crewOfAdvanced(matchCrews(all.advanced, all.edited))
    {
    }

    Scenario run()
    {
        moveClock(m_result, m_passed);
        m_all.preferEdit(m_result, &Scenario::clock);
        m_all.preferEdit(m_result, &Scenario::zones);
        m_all.preferEdit(m_result, &Scenario::places);
        m_result.past = {m_all.advanced.past.elapsed, m_all.advanced.past.personHours + (m_all.edited.past.personHours -
                                                                                         m_all.base.past.personHours)};
        if (std::optional<double>& budget = m_result.goal.budget;
            budget && m_all.base.goal.budget && m_all.advanced.goal.budget)
            budget = std::max(0.0, *m_all.advanced.goal.budget + (*budget - *m_all.base.goal.budget));
        joinCrews();
        joinSites();
        return std::move(m_result);
    }

private:
    void joinCrews()
    {
        for (Crew& crew : m_result.crews)
            crew.availableFrom = crew.availableFrom == 0 ? 0 : std::max<Millis>(0, crew.availableFrom - m_passed);
        const std::vector<int> advancedOfBase = matchCrews(m_all.base, m_all.advanced);
        for (std::size_t index = 0; index < m_crewOfBase.size(); ++index) {
            if (m_crewOfBase[index] == none || advancedOfBase[index] == none)
                continue;
            const Versions<Crew> crew{m_all.base.crews[index], m_all.edited.crews[m_crewOfBase[index]],
                                      m_all.advanced.crews[advancedOfBase[index]]};
            Crew& result = m_result.crews[m_crewOfBase[index]];
            crew.preferEdit(result, &Crew::base);
            crew.preferEdit(result, &Crew::shift);
            crew.preferEdit(result, &Crew::availableFrom);
            crew.preferNews(result, &Crew::start);
            crew.preferNews(result, &Crew::outOfService);
        }
    }

    /// With its crews numbered as in the result.
    static Site renumbered(Site site, const std::vector<int>& crewOf)
    {
        site.pinnedCrew = site.pinnedCrew == none ? none : crewOf[site.pinnedCrew];
        site.underWay = site.underWay && site.pinnedCrew != none;
        if (site.order && crewOf[site.order->crew] != none)
            site.order->crew = crewOf[site.order->crew];
        else
            site.order.reset();
        return site;
    }

    static Site joined(const Versions<Site>& site)
    {
        Site result = site.edited;
        const bool isAsBefore = site.edited.access == site.base.access && site.edited.stretch() == site.base.stretch();
        if (site.advanced.access != site.base.access)
            return isAsBefore ? site.advanced : result;
        if (site.edited.needsCrew() != site.base.needsCrew() || site.edited.access == Access::Destroyed)
            return result;
        site.preferNews(result, &Site::repairTime);
        site.preferNews(result, &Site::readyAt);
        site.preferNews(result, &Site::timeIsAssumed);
        site.preferNews(result, &Site::order);
        if (site.advanced.underWay != site.base.underWay || site.advanced.pinnedCrew != site.base.pinnedCrew) {
            result.pinnedCrew = site.advanced.pinnedCrew;
            result.underWay = site.advanced.underWay;
        }
        return result;
    }

    void joinSites()
    {
        const SitesByGround inBase(m_all.base);
        const SitesByGround inEdited(m_all.edited);
        const SitesByGround inAdvanced(m_all.advanced);
        std::vector<Site> sites;
        for (const Site& edited : m_all.edited.sites) {
            const int before = inBase.at(edited.stretch());
            if (before == none) {
                sites.push_back(edited);
                continue;
            }
            const Site base = renumbered(m_all.base.sites[before], m_crewOfBase);
            if (const int after = inAdvanced.at(base.stretch()); after != none) {
                sites.push_back(joined({base, edited, renumbered(m_all.advanced.sites[after], m_crewOfAdvanced)}));
            } else if (edited.from < base.from || edited.to > base.to) {
                Site& beyond = sites.emplace_back(edited);
                beyond.pinnedCrew = none;
                beyond.underWay = false;
                beyond.order.reset();
            }
        }
        for (const Site& site : m_all.advanced.sites)
            if (inBase.at(site.stretch()) == none && inEdited.at(site.stretch()) == none)
                sites.push_back(renumbered(site, m_crewOfAdvanced));
        m_result.sites = std::move(sites);
    }

    Versions<Scenario> m_all;
    Millis m_passed;
    Scenario m_result;
    std::vector<int> m_crewOfBase;
    std::vector<int> m_crewOfAdvanced;
};

} // namespace

Scenario rebased(const Scenario& base, const Scenario& edited, const Scenario& advanced)
{
    return edited == base ? advanced : Rebaser({base, edited, advanced}).run();
}

} // namespace roadmend
