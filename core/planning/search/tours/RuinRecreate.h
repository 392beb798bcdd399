#pragma once

#include "core/planning/search/SoftLongest.h"
#include "core/planning/search/tours/LinkedTours.h"

namespace roadmend {

/// Ruin and recreate: takes out a few strings of neighbouring groups, and puts each group back where it costs least.
class RuinRecreate {
public:
    RuinRecreate(const TourSpace& space, LinkedTours& tours, Random& random);

    /// Changes the tours, and returns the change in cost.
    double attempt(const SoftLongest& cost);
    /// Takes the last attempt back.
    void undo();
    /// Puts in the groups that no tour has.
    void complete(const SoftLongest& cost);

private:
    struct Removal {
        int group;
        int previous;
        Terminal stop;
    };
    struct Insertion {
        Millis added = never;
        int previous = none;
        Terminal stop = none;
    };

    void ruin();
    void removeString(int around, int length);
    void orderRemoved();
    void insert(int group, const SoftLongest& cost, bool everywhere);
    void consider(int previous, int group);
    int cheapestCrew(const SoftLongest& cost, bool everywhere) const;

    const TourSpace& m_space;
    const TravelTable& m_travel;
    LinkedTours& m_tours;
    Random& m_random;
    std::vector<Removal> m_removals;
    std::vector<int> m_loose;
    std::vector<int> m_ruinedCrews;
    std::vector<Millis> m_timesBefore;
    /// The best place in each crew's tour for the group in hand.
    std::vector<Insertion> m_insertions;
    const TableTime* m_onlyRow = nullptr;
};

} // namespace roadmend
