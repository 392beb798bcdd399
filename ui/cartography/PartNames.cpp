#include "ui/cartography/PartNames.h"

#include "ui/cartography/Wording.h"

#include <map>

namespace roadmend {

PartNames::PartNames(const Partition& partition)
    : m_names(partition.reachablePartCount() + partition.partCount(Reach::OutOfReach))
{
    std::map<QString, std::vector<PartId>> partsByName;
    for (PartId part = 0; part < m_names.size(); ++part) {
        m_names[part] = Wording::partName(partition, part);
        partsByName[m_names[part]].push_back(part);
    }
    for (const auto& [name, parts] : partsByName)
        if (parts.size() > 1)
            tellApart(partition, parts);
}

void PartNames::tellApart(const Partition& partition, std::vector<PartId> alike)
{
    const auto pointOf = [&](PartId part) { return partition.cut().node(partition.parts()[part].firstNode); };
    const auto eastward = [&](PartId part) { return pointOf(part).x; };
    const auto southward = [&](PartId part) { return -pointOf(part).y; };
    const auto extent = [&](const auto& along) {
        const auto [first, last] = std::ranges::minmax(alike, {}, along);
        return along(last) - along(first);
    };
    const bool westToEast = extent(eastward) > extent(southward);
    std::ranges::stable_sort(alike, {}, [&](PartId part) { return westToEast ? eastward(part) : southward(part); });
    for (int place = 1; const PartId part : alike) {
        QString& name = m_names[part];
        if (place == 1)
            name = (westToEast ? tr("%1 (west)") : tr("%1 (north)")).arg(name);
        else if (part == alike.back())
            name = (westToEast ? tr("%1 (east)") : tr("%1 (south)")).arg(name);
        else
            name = (westToEast ? tr("%1 (no. %2 from the west)") : tr("%1 (no. %2 from the north)"))
                       .arg(name, QString::number(place));
        ++place;
    }
}

} // namespace roadmend
