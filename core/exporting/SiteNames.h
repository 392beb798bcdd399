#pragma once

#include "core/scenario/Partition.h"

#include <QCoreApplication>
#include <QStringList>

namespace roadmend {

/// Names that a dispatcher could say, such as "#17 · II/490 km 15.2, near Hovězí".
/// It names a road's sites when one of them is first asked for, so it serves one thread. The partition must outlive it.
class SiteNames {
    Q_DECLARE_TR_FUNCTIONS(roadmend::SiteNames)
public:
    explicit SiteNames(const Partition& partition);

    QString of(int site) const;
    QStringList all() const;
    /// Without the numbers, unless two would be the same: for exports, which have a column for those.
    QStringList plain() const;
    /// For a site that the scenario does not have.
    QString describe(const Site& site) const { return numbered(site, describePlainly(site)); }
    QString describePlainly(const Site& site) const { return nameOf(site, false); }
    /// The nearest place that has a name, or null when it is so far off that it would mislead.
    const Place* placeNear(Point at) const;
    /// "II/490 km 15.2", or the road's number and name where it has no kilometres. May be empty.
    static QString roadAt(const RoadNetwork& network, LinkId link, double share);

private:
    static QString numbered(const Site& site, const QString& name);
    QString nameOf(const Site& site, bool withBearing) const;
    void nameAlike(const std::vector<int>& sites) const;

    const Partition& m_partition;
    /// From west to east.
    std::vector<const Place*> m_places;
    mutable QStringList m_names;
};

} // namespace roadmend
