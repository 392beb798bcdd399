#include "core/planning/Reconnecting.h"

#include "core/network/DisjointSets.h"
#include "core/planning/Replay.h"

#include <unordered_map>

namespace roadmend {
namespace {

std::vector<int> sitesByOpening(const PlanFigures& figures)
{
    std::vector<int> sites;
    for (int site = 0; site < std::ssize(figures.siteOpens); ++site)
        if (figures.siteOpens[site] < never)
            sites.push_back(site);
    std::ranges::stable_sort(sites, {},
                             [&](int site) { return std::pair(figures.siteOpens[site], figures.repairOfSite[site]); });
    return sites;
}

/// Opens the sites in turn. Home parts have the lowest ids, and a set is named by its lowest member.
void joinParts(const Partition& partition, DisjointSets& joined, PlanFigures& figures)
{
    const std::vector<Part>& parts = partition.parts();
    const int homeCount = partition.partCount(Reach::Home);
    std::vector<std::vector<PartId>> waiting(parts.size());
    for (PartId part = homeCount; part < partition.reachablePartCount(); ++part)
        waiting[part] = {part};
    std::vector<bool> holdsRequired(parts.size());
    for (std::size_t part = 0; part < parts.size(); ++part)
        holdsRequired[part] = parts[part].required;
    for (PartId home = 1; partition.hasGateways() && home < homeCount; ++home)
        joined.join(0, home);

    for (const int site : sitesByOpening(figures)) {
        const auto [from, to] = partition.partsAt(partition.scenario().sites[site]);
        const auto [kept, merged] = std::minmax({joined.find(from), joined.find(to)});
        if (!joined.join(kept, merged))
            continue;
        if (holdsRequired[kept] && holdsRequired[merged])
            figures.finish = std::max(figures.finish, figures.siteOpens[site]);
        holdsRequired[kept] = holdsRequired[kept] || holdsRequired[merged];
        if (kept >= homeCount) {
            waiting[kept].insert(waiting[kept].end(), waiting[merged].begin(), waiting[merged].end());
            continue;
        }
        for (const PartId part : waiting[merged])
            figures.reconnections[part] = {figures.siteOpens[site], site};
        if (const int repair = figures.repairOfSite[site]; repair != none)
            figures.repairs[repair].reconnects = waiting[merged];
    }
}

void countWaiting(const Partition& partition, PlanFigures& figures)
{
    for (PartId id = 0; id < partition.reachablePartCount(); ++id) {
        const Part& part = partition.parts()[id];
        const Reconnection& reconnection = figures.reconnections[id];
        if (!reconnection.happens())
            continue;
        figures.peopleReconnected += part.people;
        if (const int repair = figures.repairOfSite[reconnection.site]; repair != none)
            figures.repairs[repair].people += part.people;
        if (part.required && part.people > 0) {
            figures.personHours += part.people * toHours(reconnection.at);
            figures.peopleJoined = std::max(figures.peopleJoined, reconnection.at);
        }
    }
    const std::vector<Place>& places = partition.scenario().places;
    for (int place = 0; place < std::ssize(places); ++place)
        if (const std::optional<Millis> due = places[place].dueAt)
            if (const Reconnection& reconnection = figures.reconnections[partition.partOfPlace(place)];
                reconnection.happens())
                figures.late += std::max<Millis>(0, reconnection.at - *due);
}

} // namespace

void findReconnections(const Partition& partition, PlanFigures& figures)
{
    figures.reconnections.assign(partition.parts().size(), {});
    DisjointSets joined(static_cast<int>(partition.parts().size()));
    joinParts(partition, joined, figures);
}

void reconnect(const Partition& partition, PlanFigures& figures)
{
    const std::vector<Part>& parts = partition.parts();
    figures.reconnections.resize(parts.size());
    DisjointSets joined(static_cast<int>(parts.size()));
    joinParts(partition, joined, figures);
    countWaiting(partition, figures);

    std::unordered_map<int, int> setOfRegion;
    for (PartId part = 0; part < partition.reachablePartCount(); ++part) {
        if (!parts[part].required)
            continue;
        const int regionsSet = setOfRegion.emplace(parts[part].region, joined.find(part)).first->second;
        if (joined.find(part) != regionsSet && !partition.scenario().goal.budget)
            throw BrokenRule("a required part is not joined");
        if (parts[part].reach == Reach::CutOff && !figures.reconnections[part].happens())
            figures.leftCutOff.push_back(part);
    }
}

} // namespace roadmend
