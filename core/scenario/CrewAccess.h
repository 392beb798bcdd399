#pragma once

#include "core/network/DisjointSets.h"

#include <algorithm>
#include <span>
#include <utility>

namespace roadmend {

/// Opens each `pending` site once a crew that may repair it can get to one of its ends, which may let crews get to
/// more. `joined` holds the parts that open roads join, and `crewParts` where each crew stands. The sites that stay
/// closed are left in `pending`; onOpen(site) sees the others in the order of their opening.
template <class EndsOf, class MayRepair, class OnOpen>
void openWhatCrewsReach(DisjointSets& joined, std::span<const int> crewParts, std::vector<int>& pending, EndsOf endsOf,
                        MayRepair mayRepair, OnOpen onOpen)
{
    const auto tryToOpen = [&](int site) {
        const auto [a, b] = endsOf(site);
        const int setA = joined.find(a);
        const int setB = joined.find(b);
        for (int crew = 0; crew < std::ssize(crewParts); ++crew) {
            if (const int own = joined.find(crewParts[crew]); (own == setA || own == setB) && mayRepair(crew, site)) {
                joined.join(a, b);
                onOpen(site);
                return true;
            }
        }
        return false;
    };
    while (std::erase_if(pending, tryToOpen) > 0) {
    }
}

} // namespace roadmend
