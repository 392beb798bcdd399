#pragma once

#include "core/importing/Records.h"
#include "core/importing/damage/DamageImport.h"
#include "core/network/LinkStretch.h"

namespace roadmend {

/// Where one row's damage lies.
struct RowPlace {
    std::vector<LinkStretch> stretches;
    /// Why there are none; empty where that is nothing to report.
    QString reason;
    bool isWholeLinks = false;
};

/// Finds each row's stretches by its shape, or else by road and kilometre, or else by link id.
class RowPlaces {
public:
    RowPlaces(const Records& records, const DamageSource& source, const Roads& roads);

    RowPlace placeOf(int row);
    /// What the row goes by in a message.
    QString nameOf(int row) const;
    QStringList warnings() const;

private:
    RowPlace byShape(int row);
    RowPlace betweenEnds(Point from, Point to) const;
    RowPlace byKilometre(int row);
    std::optional<RoadKilometre> kilometreOf(int row) const;

    const Records& m_records;
    const Roads& m_roads;
    const RoadNetwork& m_network;
    double m_reachMetres;
    QStringList m_ids;
    QStringList m_numbers;
    QStringList m_kms;
    QStringList m_toKms;
    double m_kmPerUnit = 1;
    QStringList m_contradicting;
    QStringList m_cutShort;
};

} // namespace roadmend
